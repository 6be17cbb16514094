using System.CommandLine;
using FtSched.Solving;

namespace FtSched.Cli.Commands;

internal static class SolveCommand
{
    public static Command Create()
    {
        var problem = Options.Problem();
        var time = Options.Time("Wall time for the whole process; 10 by default.");
        var output = new Option<string>("-o", "--output")
        {
            Description = "A folder, or an .xlsx or .json file; by default, in or beside the problem.",
        };
        var algorithm = new Option<string>("--algorithm")
        {
            Description = $"One of {Algorithms.Names}; the first by default.",
        };
        var start = new Option<string>("--start")
        {
            Description = "A valid schedule to improve on.",
            HelpName = "schedule",
        };
        var report = new Option<string>("--report") { Description = "Also write the report.", HelpName = "file.html" };
        var calendars = new Option<string>("--calendars")
        {
            Description = "Also write a calendar file for each technician.",
            HelpName = "folder",
        };
        var (seed, threads, moves) = (Options.Seed(), Options.Threads(), Options.Moves());
        var (noHeader, json) = (Options.NoHeader(), Options.Json());
        var now = Options.Now();
        var command = new Command("solve", "Make a schedule.")
        {
            problem, time, output, seed, threads, moves, algorithm, start, now, report, calendars, noHeader, json,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(problem);
            var solver = Algorithms.Find(parsed.GetValue(algorithm) ?? Solver.Default.Name);
            return new SolveJob(path, parsed.GetValue(output), solver)
            {
                Time = parsed.GetValue(time),
                Seed = parsed.GetValue(seed),
                Threads = parsed.GetValue(threads),
                Moves = parsed.GetValue(moves),
                StartPath = parsed.GetValue(start),
                Now = parsed.GetValue(now),
                Handouts = new(parsed.GetValue(report), parsed.GetValue(calendars)),
                WritesHeader = !parsed.GetValue(noHeader),
                PrintsJson = parsed.GetValue(json),
            }.Run();
        });
        return command;
    }
}
