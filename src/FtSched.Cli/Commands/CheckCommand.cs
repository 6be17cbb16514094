using System.CommandLine;
using FtSched.Checking;
using FtSched.Cli.Output;

namespace FtSched.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create()
    {
        var problem = Options.Problem();
        var schedule = Options.Schedule();
        var json = Options.Json();
        var command = new Command("check", "Judge a schedule: its score, or every rule that it breaks.")
        {
            problem, schedule, json,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(problem);
            var loaded = Files.ReadProblem(path);
            var planned = Files.ReadSchedule(Files.FindSchedule(path, parsed.GetValue(schedule)), loaded);
            var report = Checker.Check(loaded, planned);
            if (parsed.GetValue(json))
                CheckSummary.PrintJson(report);
            else
                CheckSummary.Print(report, loaded, planned);
            return report.IsValid ? ExitCode.Done : ExitCode.InvalidSchedule;
        });
        return command;
    }
}
