using System.CommandLine;
using System.CommandLine.Help;
using FtSched.Solving;

namespace FtSched.Cli.Commands;

/// <summary>The root command, which is the challenge's own form: <c>ftsched -t SECONDS -n NAME</c>.</summary>
internal static class ChallengeCommand
{
    public static Command Create()
    {
        var name = new Option<string>("-n", "--name")
        {
            Description = "Solve ./data/NAME/, and write the schedule there.",
        };
        var time = Options.Time("Wall time for the whole process; 10 by default.");
        var (seed, threads, moves, noHeader) = (Options.Seed(), Options.Threads(), Options.Moves(), Options.NoHeader());

        // A RootCommand would take its name from the assembly.
        var command = new Command("ftsched", "Schedules field technicians and their interventions.")
        {
            name, time, seed, threads, moves, noHeader, new HelpOption(), new VersionOption(),
        };
        command.SetAction(parsed =>
        {
            string folder = FindData(
                parsed.GetValue(name) ?? throw new UsageException("Give -n NAME or a command. See 'ftsched --help'."));
            return new SolveJob(folder, folder, Solver.Default)
            {
                Time = parsed.GetValue(time),
                Seed = parsed.GetValue(seed),
                Threads = parsed.GetValue(threads),
                Moves = parsed.GetValue(moves),
                WritesHeader = !parsed.GetValue(noHeader),
            }.Run();
        });
        return command;
    }

    private static string FindData(string name)
    {
        string[] places =
            [Path.Combine("data", name), Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "..", "data", name))];
        return Array.Find(places, Directory.Exists)
            ?? throw new UsageException(
                $"There is no problem '{name}': neither '{places[0]}' nor '{places[1]}' is a folder.");
    }
}
