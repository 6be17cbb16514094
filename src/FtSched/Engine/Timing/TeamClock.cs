using System.Runtime.CompilerServices;

namespace FtSched.Engine;

/// <summary>Follows a team through its day: it drives, waits for a window or a member, works, and goes home.</summary>
internal struct TeamClock(Timing timing, Shift shift, int place, int free)
{
    private readonly bool drives = timing.Roads.Exist;

    public readonly int Place => place;

    /// <summary>What it has driven since this clock was made.</summary>
    public long Metres { get; private set; }

    public readonly int TimeLeft => shift.Closes - free;

    /// <summary>The drive back to the meeting place.</summary>
    public readonly Hop Return => timing.Roads.Between(place, shift.Meeting);

    public readonly bool IsBackInTime => After(Return.Time) <= shift.Closes;

    /// <summary>When the team can be at some work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Arrival(int work) => drives ? After(DriveTo(work).Time) : free;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Hop DriveTo(int work) =>
        timing.Visits[work].Place is var to && to == Roads.Anywhere ? default : timing.Roads.Between(place, to);

    /// <summary>The start if the work came next and ended by a time; null if it cannot.</summary>
    public readonly int? Fit(int work, int ready, int due = Timing.Never)
    {
        ref var visit = ref timing.Visits[work];
        int dayStart = timing.Days.Start(shift.Day), start = Math.Max(ready, Arrival(work));
        while (visit.FirstStart(shift.Day, start - dayStart) is var time && time != Timing.Never)
        {
            start = shift.Pauses is null
                ? dayStart + time
                : Pause.FirstFree(shift.Pauses, dayStart + time, visit.Duration);
            if (start == dayStart + time)
                return start + visit.Duration <= due ? start : null;
        }

        return null;
    }

    /// <summary>The same, if the team can also get home afterwards.</summary>
    public readonly int? FitLast(int work, int ready, int due = Timing.Never)
    {
        if (Fit(work, ready, due) is not { } start)
            return null;
        var after = this;
        after.Do(work, start);
        return after.IsBackInTime ? start : null;
    }

    /// <summary>As near to a wanted start as the work's window allows, and never before the team is there.</summary>
    public readonly int Nearest(int work, int wanted)
    {
        var (window, dayStart) = (timing.Visits[work].Starts, timing.Days.Start(shift.Day));
        return Math.Max(Arrival(work), Math.Max(dayStart + window.Opens, Math.Min(wanted, dayStart + window.Closes)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Do(int work, int start) => Finish(work, start + timing.Visits[work].Duration);

    /// <summary>As <see cref="Do"/>, for a caller who knows the end. Without travel it looks nothing up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Finish(int work, int end)
    {
        free = end;
        if (!drives || timing.Visits[work].Place is not (var there and not Roads.Anywhere))
            return;
        Metres += timing.Roads.Between(place, there).Metres;
        place = there;
    }

    /// <summary>Does some work at the starts that it has, less one piece. False if they do not hold.</summary>
    public bool TryFollow(ReadOnlySpan<int> work, int[] starts, int without = -1)
    {
        foreach (int each in work)
        {
            if (each == without)
                continue;
            if (Fit(each, starts[each]) != starts[each])
                return false;
            Do(each, starts[each]);
        }

        return IsBackInTime;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int After(int drive) =>
        (shift.Pauses is null ? free : Pause.FirstFree(shift.Pauses, free, drive)) + drive;
}
