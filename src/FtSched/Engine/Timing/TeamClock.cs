namespace FtSched.Engine;

/// <summary>Follows a team through its day, one intervention after the other.</summary>
internal struct TeamClock(Timing timing, int day)
{
    private readonly int dayStart = timing.Days.Start(day);
    private int free = timing.Days.Start(day);

    public readonly int TimeLeft => timing.Days.End(day) - free;

    /// <summary>When the team can be at some work.</summary>
    public readonly int Arrival(int work) => free;

    /// <summary>The start if the work came next and ended by a time; null if it cannot.</summary>
    public readonly int? Fit(int work, int ready, int due = Timing.Never)
    {
        ref var visit = ref timing.Visits[work];
        int start = Math.Max(ready, Math.Max(Arrival(work), dayStart + visit.Opens));
        return day >= visit.FirstDay && start <= dayStart + visit.Closes && start + visit.Duration <= due ? start : null;
    }

    /// <summary>As near to a wanted start as the work's window allows, and never before the team is there.</summary>
    public readonly int Nearest(int work, int wanted)
    {
        ref var visit = ref timing.Visits[work];
        return Math.Max(Arrival(work), Math.Max(dayStart + visit.Opens, Math.Min(wanted, dayStart + visit.Closes)));
    }

    public void Do(int work, int start) => free = start + timing.Visits[work].Duration;
}
