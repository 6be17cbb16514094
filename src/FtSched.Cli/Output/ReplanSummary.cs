using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Results;
using FtSched.Planning;

namespace FtSched.Cli.Output;

internal static class ReplanSummary
{
    public static void Print(ReplanResult result, Problem problem, string outputPath)
    {
        var (labels, report) = (problem.Labels, result.Report);
        foreach (var change in result.Changes.OrderByDescending(change => change.ChangesDay))
        {
            string before = Place(labels, change.Before, change.TeamBefore) ?? "not planned";
            string after = Place(labels, change.After, change.TeamAfter)
                ?? (report.Outsourced.Contains(change.InterventionId) ? "outsourced" : "cancelled");
            ScoreLines.Print(change.ChangesDay ? "moved" : "same day", labels.Intervention(change.InterventionId));
            ScoreLines.Print("", $"{before} -> {after}");
        }

        int moved = result.Changes.Count(change => change.ChangesDay), inPlace = result.Changes.Length - moved;
        ScoreLines.Print("changes", $"{moved} of {problem.Interventions.Length} interventions change day, "
            + $"and {inPlace} only their time or team");
        ScoreLines.Print(
            "affected", result.AffectedTechnicians.IsEmpty ? "nobody" : labels.Technicians(result.AffectedTechnicians));
        ScoreLines.Print("old score", $"{result.OldScore.Total}, so the change is "
            + $"{report.Score.Total - result.OldScore.Total:+0;-0;0}");
        ScoreLines.Print(report.Score, report.Outsourced.Length, report.OutsourcingCost, problem);
        ScoreLines.Print("schedule", outputPath);
    }

    public static void PrintJson(ReplanResult result, int fromDay, string outputPath) => JsonOutput.Print(json =>
    {
        ReplanJson.Write(json, result);
        json.WriteNumber("fromDay", fromDay);
        json.WriteString("schedule", outputPath);
    });

    private static string? Place(Labels labels, Assignment? place, ImmutableArray<int> team) =>
        place is { } at ? $"{labels.Day(at.Day)} at {labels.Start(at.Start)} ({labels.Technicians(team)})" : null;
}
