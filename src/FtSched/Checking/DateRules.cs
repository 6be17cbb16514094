using FtSched.Model;

namespace FtSched.Checking;

/// <summary>Work starts within a window and is done by the last date, and its parts make a whole.</summary>
internal sealed class DateRules(Problem problem, Dictionary<int, DayTeams> days, List<Violation> violations)
{
    private Labels Labels => problem.Labels;

    public void Check(ScheduledIntervention item)
    {
        if (item.Next is not null || item.Length != item.Intervention.Duration)
            CheckParts(item);
        bool isOutOfRange = item.Day < 1 || item.Day > Limits.MaxDays + Limits.MaxInterventions;
        if (problem.Timetable is not { } timetable || isOutOfRange)
            return;
        var (date, clock) = (timetable.DateOf(item.Day), timetable.StartOf(item.Time));
        var windows = item.Intervention.Windows;
        bool Admits(Period window) => window.Has(date) && !(clock < window.From || clock > window.Until);
        if (!windows.IsEmpty && !windows.Any(Admits))
        {
            string start = $"{Labels.Day(item.Day)} at {Labels.Start(item.Time)}";
            string allowed = string.Join(" or ", windows.Take(3));
            Report(ViolationKind.OutsideWindow, item, $"starts on {start}, and not within {allowed}");
        }

        if (item.Last.Day > timetable.LastDay)
        {
            string last = Labels.Day(item.Last.Day);
            Report(ViolationKind.AfterLastDate, item.Last, $"is done on {last}, after the last date");
        }
    }

    /// <summary>Null if it is on time.</summary>
    public LateWork? Lateness(ScheduledIntervention item) =>
        item.Intervention.Due is { } due && item.Last.End - problem.Timetable!.DueTime(due) is > 0 and var units
            ? new LateWork(item.Id, units)
            : null;

    private void CheckParts(ScheduledIntervention first)
    {
        long total = first.Parts.Sum(part => (long)part.Length), duration = first.Intervention.Duration;
        if (total != duration || first.Parts.Any(part => part.Length < 1))
        {
            string given = Labels.Duration(total);
            Report(ViolationKind.BrokenParts, first, $"takes {Labels.Duration(duration)}, but is given {given}");
        }
        foreach (var part in first.Parts.Where(part => part.Next is not null))
        {
            var next = part.Next!;
            string nextDay = Labels.Day(part.Day + 1);
            if (next.Day != part.Day + 1)
                Report(ViolationKind.BrokenParts, next, $"is not continued on {nextDay}");
            else if (!days.MembersOf(part.Day, part.Team).Intersect(days.MembersOf(next.Day, next.Team)).Any())
                Report(ViolationKind.BrokenParts, next, $"goes on on {nextDay} with nobody from the day before");
        }
    }

    private void Report(ViolationKind kind, ScheduledIntervention item, string fault) =>
        violations.Add(new(kind, $"Intervention {Labels.Title(item.Id)} {fault}.")
        {
            InterventionIds = [item.Id],
            Day = item.Day,
            Team = item.Team,
        });
}
