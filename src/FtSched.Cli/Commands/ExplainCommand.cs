using System.CommandLine;
using FtSched.Checking;
using FtSched.Cli.Output;
using FtSched.Planning;

namespace FtSched.Cli.Commands;

internal static class ExplainCommand
{
    public static Command Create()
    {
        var (problem, schedule, json) = (Options.Problem(), Options.Schedule(), Options.Json());
        var intervention = new Option<string>("--intervention")
        {
            Description = "Explain this one, instead of the ending times.",
            HelpName = "id",
        };
        var command = new Command("explain", "Say what sets the ending times, or why an intervention is where it is.")
        {
            problem, schedule, intervention, json,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(problem);
            var loaded = Files.ReadProblem(path);
            var given = Files.ReadSchedule(Files.FindSchedule(path, parsed.GetValue(schedule)), loaded);
            int? id = parsed.GetValue(intervention) is { } text ? UserWords.Intervention(loaded, text) : null;
            var report = Checker.Check(loaded, given);
            if (!report.IsValid)
            {
                Console.Error.WriteLine(
                    $"ftsched: The schedule is invalid; see 'ftsched check'. {report.Violations[0]}");
                return ExitCode.InvalidSchedule;
            }

            var summary = new ExplainSummary(loaded, new Explainer(loaded, given), parsed.GetValue(json));
            if (id is null)
                summary.PrintEndingTimes(report.Score);
            else
                summary.PrintIntervention(id.Value, given);
            return ExitCode.Done;
        });
        return command;
    }
}
