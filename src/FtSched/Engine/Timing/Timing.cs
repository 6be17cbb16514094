namespace FtSched.Engine;

/// <summary>When work can start. Whatever lays out a team's day does so with a <see cref="TeamClock"/> from here.</summary>
internal sealed class Timing
{
    /// <summary>Later than any time.</summary>
    public const int Never = int.MaxValue;

    private readonly WorkLimits[] limits;

    public Timing(Days days, int[] durations, Constraints constraints)
    {
        Days = days;
        limits = constraints.Work;
        Visits = [.. durations.Zip(limits, (duration, work) =>
            new Visit(duration, work.Time ?? 0, work.Time ?? days.Length - duration, work.FirstDay))];
    }

    public Days Days { get; }

    public Visit[] Visits { get; }

    /// <summary>A team at the start of its day.</summary>
    public TeamClock Begin(int day) => new(this, day);

    /// <summary>The first start from a time on, on any day, for a team that has nothing else to do.</summary>
    public int FirstStart(int work, int ready)
    {
        var (day, time) = Math.DivRem(Math.Max(ready, Days.Start(limits[work].FirstDay)), Days.Length);
        var visit = Visits[work];
        return time <= visit.Closes ? Days.Start(day) + Math.Max(time, visit.Opens) : Days.End(day) + visit.Opens;
    }

    /// <summary>The end of its last day, or <see cref="Never"/>.</summary>
    public int LatestEnd(int work) => limits[work].LastDay is { } day ? Days.End(day) : Never;

    /// <summary>The end of its last window, or <see cref="Never"/>.</summary>
    public int LastChance(int work) =>
        limits[work].LastDay is { } day ? Days.Start(day) + Visits[work].Closes + Visits[work].Duration : Never;

    /// <summary>The first start among a team's work that moves none of it. The work itself may be in the list.</summary>
    public int? FirstGap(int work, int day, ReadOnlySpan<int> others, int[] starts, int ready, int due)
    {
        var clock = Begin(day);
        foreach (int other in others)
        {
            if (other == work)
                continue;
            if (clock.Fit(work, ready, Math.Min(due, starts[other])) is { } start)
                return start;
            clock.Do(other, starts[other]);
        }

        return clock.Fit(work, ready, due);
    }

    /// <summary>
    /// Keeps a team's work as near to its starts as the order allows: pulled forward to end within the day, then pushed
    /// on so that none overlaps. What does not fit stays past the end of the day.
    /// </summary>
    public void Pack(int day, ReadOnlySpan<int> work, int[] starts)
    {
        int end = Days.End(day);
        for (int place = work.Length - 1; place >= 0; place--)
            end = starts[work[place]] = Math.Min(starts[work[place]], end - Visits[work[place]].Duration);
        var clock = Begin(day);
        foreach (int each in work)
            clock.Do(each, starts[each] = Math.Max(starts[each], clock.Arrival(each)));
    }
}
