using System.CommandLine;
using System.Text.Json;
using System.Text.RegularExpressions;
using FtSched.Cli.Output;
using FtSched.Model;
using FtSched.Office;
using FtSched.Office.Records;
using FtSched.Office.Results;
using FtSched.Office.Tables;
using FtSched.Planning;

namespace FtSched.Cli.Commands;

internal static partial class RollCommand
{
    public static Command Create()
    {
        var (problem, schedule) = (Options.Problem(), Options.Schedule());
        var to = new Option<string>("--to")
        {
            Description = "The new first date; a week on by default.",
            HelpName = "date",
        };
        var last = new Option<string>("--last-date") { Description = "By default it moves as far.", HelpName = "date" };
        var budget = Options.Number("--budget", "The new budget; by default, what is left.", 0, Limits.MaxCost);
        var handOver = new Option<bool>("--hand-over") { Description = "Take outsourced work as done, and paid for." };
        var output = new Option<string>("-o", "--output")
        {
            Description = "The new problem; by default named after its date.",
        };
        var (history, force, json) = (HistoryOption(), Options.Force(), Options.Json());
        var command = new Command("roll", "Start the next period, and move finished work into the history.")
        {
            problem, schedule, to, last, budget, handOver, history, output, force, json,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(problem);
            var plan = PlanInput.Read(path, parsed.GetValue(schedule), out _);
            var first = UserWords.Date("--to", parsed.GetValue(to)) ?? plan.Problem.Calendar!.FirstDate.AddDays(7);
            var result = Files.Explained(() => plan.Roll(new()
            {
                FirstDate = first,
                LastDate = UserWords.Date("--last-date", parsed.GetValue(last)),
                Budget = parsed.GetValue(budget),
                HandsOverOutsourced = parsed.GetValue(handOver),
            }));
            string historyPath = parsed.GetValue(history) ?? DefaultHistory(path);
            var earlier = ReadHistory(historyPath, isRewritten: true);
            var target = new PlanTarget(
                path,
                parsed.GetValue(output)
                    ?? PlanTarget.Beside(path, name => $"{Dated().Replace(name, "")}-{OutputTable.Text(first)}"),
                parsed.GetValue(force));
            if (Files.AreSame(historyPath, target.ProblemPath) || Files.AreSame(historyPath, target.SchedulePath))
            {
                throw new UsageException(
                    $"'{historyPath}' cannot hold both the history and the new plan. Choose another.");
            }

            // The history comes first, so that no failure leaves work in neither file.
            WriteHistory(historyPath, earlier, result.History);
            target.Write(result.Plan);
            if (parsed.GetValue(json))
                JsonOutput.Print(writer => Write(writer, plan, result, target, historyPath));
            else
                Print(plan, result, target, historyPath);
            return ExitCode.Done;
        });
        return command;
    }

    public static Option<string> HistoryOption() => new("--history")
    {
        Description = "The history, as .xlsx, .csv or .json; by default, NAME-history beside the problem.",
        HelpName = "file",
    };

    /// <summary>The same for every period of a plan.</summary>
    public static string DefaultHistory(string problemPath) =>
        PlanTarget.Beside(problemPath, name => $"{Dated().Replace(name, "")}-history") is var path
        && PlanTarget.HasMacros(path)
            ? Path.ChangeExtension(path, ".xlsx")
            : path + (Directory.Exists(problemPath) ? ".csv" : "");

    public static List<HistoryEntry> ReadHistory(string path, bool isRewritten)
    {
        Files.Explained(() => HistoryFile.FormOf(path));
        return File.Exists(path) ? Files.Explained(() => HistoryFile.Read(path, isRewritten)) : [];
    }

    // Rolling one period again replaces its entries, while an id that is used again on another date adds one.
    private static void WriteHistory(string path, List<HistoryEntry> earlier, IReadOnlyList<HistoryEntry> added)
    {
        static (string, DateOnly?) Key(HistoryEntry entry) =>
            (entry.Reference, entry.Record.Stints.LastOrDefault()?.Date);
        var replaced = added.Select(Key).ToHashSet();
        byte[] content = Files.Explained(() => HistoryFile.Write(
            [.. earlier.Where(entry => !replaced.Contains(Key(entry))), .. added], HistoryFile.FormOf(path)));
        Replacing.Prepare(path);
        Replacing.WriteFile(path, file => Office.Disk.Replace(file, content));
    }

    private static void Print(WorkPlan old, RollResult result, PlanTarget target, string historyPath)
    {
        var timed = result.History.Where(entry => entry is { RealDuration: not null, PlannedDuration: not null })
            .ToList();
        if (timed.Count > 0)
        {
            var planned = TimeSpan.FromTicks(timed.Sum(entry => entry.PlannedDuration!.Value.Ticks));
            var real = TimeSpan.FromTicks(timed.Sum(entry => entry.RealDuration!.Value.Ticks));
            TextTable.Print(2, ["id", "title", "planned", "real"], timed
                .Select(entry => Row(entry.Reference, entry.Name, entry.PlannedDuration, entry.RealDuration))
                .Append(Row("total", null, planned, real)));
        }

        NewsSummary.Print(result.Lapsed, old.Problem.Labels);
        ScoreLines.Print("finished", $"{result.History.Length} interventions, of which "
            + $"{result.History.Count(entry => entry.Record.Status == WorkStatus.Cancelled)} cancelled, "
            + $"{result.History.Count(entry => entry.Record.IsUnconfirmed)} unconfirmed "
            + $"and {timed.Count} with real times");
        ScoreLines.Print("left",
            $"{result.Plan.Problem.Interventions.Length} interventions, from {result.Plan.Problem.Labels.Day(1)}");
        ScoreLines.Print("history", Replacing.PathOf(historyPath));
        target.Print();
        if (!result.Plan.Check().IsValid)
            ScoreLines.Print("next", $"ftsched replan \"{target.ProblemPath}\" \"{target.SchedulePath}\" --from-day 1");

        static string[] Row(string id, string? title, TimeSpan? planned, TimeSpan? real) =>
            [id, title ?? "", RecordText.Write(planned)!, RecordText.Write(real)!];
    }

    private static void Write(
        Utf8JsonWriter json, WorkPlan old, RollResult result, PlanTarget target, string historyPath)
    {
        json.WriteString("firstDate", OutputTable.Text(result.Plan.Problem.Calendar!.FirstDate));
        json.WriteNumber("left", result.Plan.Problem.Interventions.Length);
        json.WriteBoolean("valid", result.Plan.Check().IsValid);
        json.WriteObjects("finished", result.History, entry =>
        {
            json.WriteString("id", entry.Reference);
            json.WriteEnum("status", entry.Record.Status);
            json.WriteBoolean("unconfirmed", entry.Record.IsUnconfirmed);
            json.WriteIfKnown("plannedSeconds", (long?)entry.PlannedDuration?.TotalSeconds);
            json.WriteIfKnown("realSeconds", (long?)entry.RealDuration?.TotalSeconds);
        });
        NewsSummary.Write(json, result.Lapsed, old.Problem.Labels);
        json.WriteString("history", Replacing.PathOf(historyPath));
        target.WritePaths(json);
    }

    [GeneratedRegex("(-booked)*(-[0-9]{4}-[0-9]{2}-[0-9]{2})?(-booked)*$")]
    private static partial Regex Dated();
}
