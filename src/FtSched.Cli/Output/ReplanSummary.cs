using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Results;
using FtSched.Planning;

namespace FtSched.Cli.Output;

internal sealed class ReplanSummary(Problem problem, Schedule old, ReplanResult result, ReplanOptions options)
{
    private readonly Leftovers leftovers = old.Leftovers;

    // Made on another core, while the schedule is written.
    private readonly Task<Briefing> briefing =
        Task.Run(() => new WorkPlan(problem, result.Schedule).BriefingSince(new(problem, old), result.Schedule.Now));

    private int FirstDay => problem.Timetable is { } timetable && result.Schedule.Now is { } now
        ? Math.Max(options.FromDay, timetable.DayOnOrAfter(DateOnly.FromDateTime(now)))
        : options.FromDay;

    private Briefing Briefing => briefing.GetAwaiter().GetResult();

    private int[] Unconfirmed => [.. result.Schedule.Records
        .Where(each => each.Value is { IsUnconfirmed: true, Status: not WorkStatus.NotDone }).Select(each => each.Key)
            .Order()];

    public void Print(string outputPath)
    {
        using var lines = new BufferedOutput();
        var (labels, report) = (problem.Labels, result.Report);
        foreach (var change in result.Changes.OrderByDescending(change => change.ChangesDay))
        {
            string before = Place(labels, change.Before, change.TeamBefore) ?? "not planned";
            string after = Place(labels, change.After, change.TeamAfter)
                ?? (report.Outsourced.Contains(change.InterventionId) ? "outsourced" : "cancelled");
            ScoreLines.Print(change.ChangesDay ? "moved" : "same day", labels.Intervention(change.InterventionId));
            ScoreLines.Print("", $"{before} -> {after}");
        }

        foreach (var work in leftovers.CancelledFrom(FirstDay))
            ScoreLines.Print("cancelled", labels.Cancelled(work));
        foreach (int id in options.New.Where(report.Outsourced.Contains))
            ScoreLines.Print("outsourced", labels.Intervention(id));

        NewsSummary.Print(result.Lapsed, labels);
        NewsSummary.Print(Briefing);
        if (Unconfirmed.Length is > 0 and var assumed)
        {
            string subject = assumed == 1 ? "1 intervention is" : $"{assumed} interventions are";
            ScoreLines.Print("unconfirmed", $"{subject} taken as begun or done, without a report");
        }

        int moved = result.Changes.Count(change => change.ChangesDay), inPlace = result.Changes.Length - moved;
        ScoreLines.Print("changes", $"{moved} of {problem.Interventions.Length} interventions change day, "
            + $"and {inPlace} only their time or team");
        int[] affected = ReplanJson.Affected(result, leftovers, FirstDay);
        ScoreLines.Print("affected", affected is [] ? "nobody" : labels.Technicians(affected));
        ScoreLines.Print("old score", $"{result.OldScore.Total} for the old times in today's problem, so the change is "
            + $"{report.Score.Total - result.OldScore.Total:+0;-0;0}");
        ScoreLines.Print(report, problem, result.Schedule);
        ScoreLines.Print("schedule", outputPath);
    }

    public void PrintJson(string outputPath) => JsonOutput.Print(json =>
    {
        ReplanJson.Write(json, result, leftovers, FirstDay);
        json.WriteNumber("fromDay", FirstDay);
        json.WriteIds("unconfirmed", Unconfirmed);
        NewsSummary.Write(json, result.Lapsed, problem.Labels);
        NewsSummary.Write(json, Briefing);
        json.WriteString("schedule", outputPath);
    });

    private static string? Place(Labels labels, Assignment? place, ImmutableArray<int> team) =>
        place is { } at ? $"{labels.Day(at.Day)} at {labels.Start(at.Start)} ({labels.Technicians(team)})" : null;
}
