using System.CommandLine;
using FtSched.Checking;
using FtSched.Cli.Output;

namespace FtSched.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create()
    {
        var problem = Options.Problem();
        var schedule = new Argument<string?>("schedule")
        {
            Description = "A folder with tech_teams and interv_dates; the problem's by default.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var json = Options.Json();
        var command = new Command("check", "Judge a schedule: its score, or every rule that it breaks.")
        {
            problem, schedule, json,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(problem);
            var loaded = Files.ReadProblem(path);
            var report = Checker.Check(loaded, Files.ReadSchedule(parsed.GetValue(schedule) ?? path));
            if (parsed.GetValue(json))
                CheckSummary.PrintJson(report);
            else
                CheckSummary.Print(report, loaded);
            return report.IsValid ? ExitCode.Done : ExitCode.InvalidSchedule;
        });
        return command;
    }
}
