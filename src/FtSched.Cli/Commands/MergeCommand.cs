using System.CommandLine;
using System.Text.Json;
using FtSched.Cli.Output;
using FtSched.Office.Results;
using FtSched.Planning;

namespace FtSched.Cli.Commands;

internal static class MergeCommand
{
    public static Command Create()
    {
        var (problem, schedule) = (Options.Problem(), Options.Schedule());
        var export = new Argument<string>("export") { Description = "A table of interventions, or a whole problem." };
        var keepGone = new Option<bool>("--keep-gone")
        {
            Description = "Do not cancel open work that the export lacks.",
        };
        var output = new Option<string>("-o", "--output")
        {
            Description = "The merged problem. Without it, a preview.",
        };
        var (now, history, force, json) = (Options.Now(), RollCommand.HistoryOption(), Options.Force(), Options.Json());
        var command = new Command("merge", "Show what a new export adds, changes and drops, and merge it by id.")
        {
            problem, export, schedule, now, keepGone, history, output, force, json,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(problem);
            var plan = PlanInput.Read(path, parsed.GetValue(schedule), out var reading);
            if (parsed.GetValue(history) is { } named && !File.Exists(named))
                throw new UsageException($"There is no history '{named}'. Correct its name, or leave out --history.");
            var finished = RollCommand
                .ReadHistory(parsed.GetValue(history) ?? RollCommand.DefaultHistory(path), isRewritten: false)
                .Select(entry => entry.Reference).ToHashSet(StringComparer.OrdinalIgnoreCase);
            var rows = Files.ReadExport(parsed.GetRequiredValue(export), reading, finished.Contains);
            var result = Files.Explained(() => plan.Merge(rows.Work, new()
            {
                Now = UserWords.Moment("--now", parsed.GetValue(now), plan.Problem),
                CancelsGone = !parsed.GetValue(keepGone),
                IsInHistory = finished.Contains,
                OuterPredecessors = rows.OuterPredecessors,
            }));
            var target =
                parsed.GetValue(output) is { } given ? new PlanTarget(path, given, parsed.GetValue(force)) : null;
            target?.Write(new(result.Plan.Problem, PlanInput.KeepingHistory(result.Plan.Schedule, plan.Schedule)));
            if (parsed.GetValue(json))
                JsonOutput.Print(writer => Write(writer, result, target));
            else
                Print(result, target, parsed.GetValue(keepGone));
            return ExitCode.Done;
        });
        return command;
    }

    private static void Print(MergeResult result, PlanTarget? target, bool keepsGone)
    {
        var labels = result.Plan.Problem.Labels;
        foreach (int id in result.New)
            ScoreLines.Print("new", labels.Title(id));
        foreach (var change in result.Changed)
            ScoreLines.Print("changed", $"{labels.Title(change.InterventionId)}: {string.Join(", ", change.Fields)}");
        foreach (int id in result.Gone)
            ScoreLines.Print("gone", $"{labels.Title(id)}, which {(keepsGone ? "stays" : "is cancelled")}");
        ScoreLines.Print("in all",
            $"{result.New.Length} new, {result.Changed.Length} changed, {result.Gone.Length} gone, "
            + $"and {result.InHistory.Length} in the history already");
        if (target is null)
        {
            ScoreLines.Print("preview", "nothing was written; add -o with a name for the merged problem");
            return;
        }

        target.Print();
        string[] open = [.. result.New.Except(result.Plan.Records.Keys).Select(labels.Reference)];
        ScoreLines.Print("next", $"ftsched replan \"{target.ProblemPath}\" \"{target.SchedulePath}\" --now now"
            + (open is [] ? "" : $" --new \"{string.Join(',', open)}\""));
    }

    private static void Write(Utf8JsonWriter json, MergeResult result, PlanTarget? target)
    {
        var labels = result.Plan.Problem.Labels;
        json.WriteTexts("new", result.New.Select(labels.Reference));
        json.WriteObjects("changed", result.Changed, change =>
        {
            json.WriteString("id", labels.Reference(change.InterventionId));
            json.WriteTexts("fields", change.Fields);
        });
        json.WriteTexts("gone", result.Gone.Select(labels.Reference));
        json.WriteTexts("inHistory", result.InHistory);
        target?.WritePaths(json);
    }
}
