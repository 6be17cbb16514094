using System.Runtime.CompilerServices;

namespace FtSched.Engine;

/// <summary>When work can start. Whatever lays out a team's day does so with a <see cref="TeamClock"/>.</summary>
internal sealed class Timing
{
    /// <summary>Later than any time.</summary>
    public const int Never = int.MaxValue;

    private readonly int lastDay;

    public Timing(Days days, Hours hours, Roads roads, Model.Intervention[] interventions, Constraints constraints)
    {
        (Days, Hours, Roads, lastDay) = (days, hours, roads, constraints.LastDay);
        var least = LeastDrives.Of(roads);
        Visits = [.. interventions.Zip(constraints.Work, (work, limits) =>
        {
            int place = roads.Number(work.Place);
            var (there, back) = place == Roads.Anywhere ? default : (least.Out[place], least.Back[place]);
            var reachable = new Window(0, Window.NoLastDay, there, days.Length - back - work.Duration);
            return VisitOf(work.Duration, place, limits, reachable);
        })];
    }

    public Days Days { get; }

    public Hours Hours { get; }

    public Roads Roads { get; }

    public Visit[] Visits { get; }

    /// <summary>A team at the start of its shift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TeamClock Begin(Shift shift) => new(this, shift, shift.Origin, shift.Opens);

    /// <summary>A team whose members are plain, at the start of its day.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TeamClock Begin(int day) => Begin(Hours.Plain(day));

    /// <summary>The first start from a time on, on any day, that its windows and the least drives allow.</summary>
    public int FirstStart(int work, int ready)
    {
        ref var visit = ref Visits[work];
        var (day, time) = Math.DivRem(Math.Max(ready, Days.Start(visit.Starts.FirstDay)), Days.Length);
        for (; (time = visit.FirstStart(day, time)) == Never; time = 0)
            day++;
        return Days.Start(day) + time;
    }

    public int LastDay(int work) => Math.Min(lastDay, Visits[work].Starts.LastDay);

    /// <summary>The end of its last day, or <see cref="Never"/>.</summary>
    public int LatestEnd(int work) => LastDay(work) == Window.NoLastDay ? Never : Days.End(LastDay(work));

    /// <summary>The end of its own last window, or <see cref="Never"/>. The last date does not count.</summary>
    public int LastChance(int work) => Visits[work].Starts is { LastDay: not Window.NoLastDay } window
        ? Days.Start(window.LastDay) + window.Closes + Visits[work].Duration
        : Never;

    /// <summary>
    /// False proves that a technician cannot be at some work that day, in any team and by any way. A matrix may hide
    /// shortcuts, so there the least drives of anyone count.
    /// </summary>
    public bool MightAttend(int technician, int work, int day, int ready)
    {
        var (visit, home, dayStart) = (Visits[work], Roads.Homes[technician], Days.Start(day));
        var (shift, least) = (Hours.ShiftOf(day, [technician], home), LeastDrives.Of(Roads));
        var (there, back) = visit.Place == Roads.Anywhere ? default
            : Roads.Problem.Definition.Travel is null
                ? (Roads.Between(shift.Origin, visit.Place).Time, Roads.Between(visit.Place, shift.Meeting).Time)
            : (least.Out[visit.Place], least.Back[visit.Place]);
        int time = visit.FirstStart(day, Math.Max(ready, shift.Opens + there) - dayStart);
        while (time != Never
            && Pause.FirstFree(shift.Pauses ?? [], dayStart + time, visit.Duration) - dayStart is var free
            && free > time)
        {
            time = visit.FirstStart(day, free);
        }
        return time != Never && dayStart + time + visit.Duration + back <= shift.Closes;
    }

    /// <summary>The first start among a team's work that moves none of it. The work may be in the list.</summary>
    public int? FirstGap(int work, Shift shift, ReadOnlySpan<int> others, int[] starts, int ready, int due)
    {
        var clock = Begin(shift);
        for (int place = 0; place < others.Length; place++)
        {
            int other = others[place];
            if (other == work)
                continue;
            if (clock.Fit(work, ready, Math.Min(due, starts[other])) is { } start)
            {
                var after = clock;
                after.Do(work, start);
                if (after.TryFollow(others[place..], starts, work))
                    return start;
            }

            if (clock.Fit(other, starts[other]) != starts[other])
                return null;
            clock.Do(other, starts[other]);
        }

        return clock.FitLast(work, ready, due);
    }

    /// <summary>The driving for some work at its starts, less one piece; null if those do not hold.</summary>
    public long? Metres(Shift shift, ReadOnlySpan<int> work, int[] starts, int without = -1)
    {
        var clock = Begin(shift);
        return clock.TryFollow(work, starts, without) ? shift.Commute + clock.Metres + clock.Return.Metres : null;
    }

    /// <summary>
    /// Keeps a team's work as near to its starts as the order allows: pulled forward to be back within the shift, then
    /// pushed on to when the team can start it. What does not fit stays past its window or the end of the day.
    /// </summary>
    public void Pack(Shift shift, ReadOnlySpan<int> work, int[] starts)
    {
        var (end, next) = (shift.Closes, shift.Meeting);
        for (int place = work.Length - 1; place >= 0; place--)
        {
            var visit = Visits[work[place]];
            if (visit.Place != Roads.Anywhere)
                (end, next) = (end - Roads.Between(visit.Place, next).Time, visit.Place);
            end = starts[work[place]] = Math.Min(starts[work[place]], end - visit.Duration);
        }

        var clock = Begin(shift);
        foreach (int each in work)
            clock.Do(each, starts[each] = clock.Fit(each, starts[each]) ?? Math.Max(starts[each], clock.Arrival(each)));
    }

    /// <summary>Work that has no window left gets a last day before day 0.</summary>
    private static Visit VisitOf(int duration, int place, WorkLimits limits, Window reachable)
    {
        var ruled = reachable.Within(limits.Ruled);
        Window[] windows = limits.Windows is null ? [ruled] : Array.ConvertAll(limits.Windows, ruled.Within);
        windows = [.. windows.Where(window => !window.IsEmpty).OrderBy(window => window.Opens)];
        if (windows.Length == 0)
            return new Visit(duration, place, new Window(0, -1, 0, Math.Max(0, reachable.Closes)), null);
        var around = windows.Aggregate((all, next) => all.Around(next));
        return new Visit(duration, place, around, windows.Length > 1 ? windows : null);
    }
}
