using FtSched.Exact.Refuting;

namespace FtSched.Exact.Patterns;

/// <summary>How finely patterns tell the days up to a deadline apart. The finer, the stronger and the slower.</summary>
internal enum Detail
{
    /// <summary>
    /// Days differ by the deadlines that have passed. Teams made for urgent work must last their day.
    /// </summary>
    ByDeadline,

    /// <summary>Days also differ by what chains and windows allow, and by who is there, and when.</summary>
    ByDay,
}

/// <summary>The work that is due within a period, and the kind of each of its days.</summary>
internal sealed class Layout(Workforce workforce, Detail detail, Windows windows, Period period)
{
    public Due[] Work { get; } = [.. windows.Within(period).Where(due => workforce.Needs[due.Intervention].Length > 0)];

    public int DayCount => workforce.Instance.Days.Until(period.To);

    public DayKind KindOf(int day)
    {
        var instance = workforce.Instance;
        int[] dues = new int[instance.Count];
        foreach (var (own, end, _) in Work)
        {
            int due = (int)instance.Days.PartBefore(Relaxed(end), day);
            dues[own] = detail == Detail.ByDay ? WithinWindows(own, day, due) : due;
        }

        ulong present = workforce.PresentOn(day);
        return detail == Detail.ByDay
            ? new(dues, present, present & workforce.Partnered, workforce.HoursOn(day))
            : new(dues, workforce.Everyone, 0, []);
    }

    /// <summary>Each kind, with who is present on each of its days.</summary>
    public List<(DayKind Kind, List<ulong> Days)> Kinds()
    {
        List<(DayKind Kind, List<ulong> Days)> kinds = [];
        for (int day = 0; day < DayCount; day++)
        {
            var kind = KindOf(day);
            if (kinds.Find(other => other.Kind.IsSameAs(kind)).Days is not { } days)
                kinds.Add((kind, days = []));
            days.Add(workforce.PresentOn(day));
        }

        return kinds;
    }

    /// <summary>The latest end by a time into a day that its windows and its chain allow; 0 if there is none.</summary>
    private int WithinWindows(int intervention, int day, int due)
    {
        var instance = workforce.Instance;
        var visit = instance.Timing.Visits[intervention];
        int ready = instance.EarliestStart[intervention] - instance.Days.Start(day), latest = 0;
        foreach (var window in visit.Choices ?? [visit.Starts])
        {
            int start = Math.Min(window.Closes, due - visit.Duration);
            if (window.Has(day) && start >= Math.Max(ready, window.Opens))
                latest = Math.Max(latest, start + visit.Duration);
        }

        return latest;
    }

    private int Relaxed(int end) =>
        detail == Detail.ByDay ? end : Math.Min(period.To, windows.Deadlines[windows.PriorityEnding(end)]);
}
