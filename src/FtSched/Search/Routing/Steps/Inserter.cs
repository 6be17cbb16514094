using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>Puts work where it costs least: into an able team, one that recruits for it, or a new one.</summary>
internal sealed class Inserter
{
    // With more work than this, mostly the routes of an intervention's neighbours are tried.
    private const int MostForAllRoutes = 300;
    private const int NeighboursTried = 40;

    // Where members change the times, each team that is tried must be timed, so fewer are once the work has a place.
    private const int MostStaffings = 8;
    private const int FewStaffings = 2;

    private readonly RoutedSchedule schedule;
    private readonly Instance instance;
    private readonly Crews crews;
    private readonly Mender mender;
    private readonly Neighbours neighbours;
    private readonly Insertions insertions;
    private readonly Func<int, bool> waits;
    private readonly int[] heads;
    private readonly Vector256<byte>[] oldNeeds;
    private readonly List<Option> unable = [];
    private readonly List<(int Technician, Route Seat)> bestSeats = [];
    private Option best;
    private int work;
    private double commute;
    private long pass;

    public Inserter(
        RoutedSchedule schedule, Crews crews, Neighbours neighbours, int[] heads, Func<int, bool> waits, Rng rng)
    {
        (this.schedule, this.crews, this.neighbours) = (schedule, crews, neighbours);
        (this.heads, this.waits) = (heads, waits);
        (instance, mender) = (schedule.Instance, new Mender(schedule, crews));
        insertions = new Insertions(schedule.Table, waits, rng);
        oldNeeds = schedule.Vectors.NewRow();
    }

    /// <summary>What is added for having to recruit.</summary>
    public double RecruitingPrice { get; set; }

    public bool Blinks { set => insertions.Blinks = value; }

    /// <summary>Whether to try all routes, however many there are.</summary>
    public bool IsThorough { get; set; }

    /// <summary>Whether to pass over routes that this step left alone, where the work had no place before.</summary>
    public bool IsTouchedOnly { get; set; }

    private int Staffings => crews.AreInterchangeable || best.Route is null ? MostStaffings : FewStaffings;

    /// <summary>The days that its windows and the work around it leave.</summary>
    public (int First, int Last) DaysOf(int intervention)
    {
        int ready = instance.EarliestStart[intervention], due = Timing.Never;
        if (instance.Graph.Touching[intervention].Length > 0)
        {
            ready = Math.Max(ready, schedule.Table.Ready(intervention, null));
            due = schedule.Table.Due(intervention, null, waits);
        }
        int first = instance.Days.Of(ready), last = instance.Timing.LastDay(intervention);
        if (last > first)
            last = Math.Min(last, instance.HopelessAfter(intervention, Math.Max(first + 1, schedule.DayCount)));
        return (first, due == Timing.Never ? last : Math.Min(last, instance.Days.Of(due)));
    }

    /// <summary>False if it has no place on those days that costs less than the limit.</summary>
    public bool TryInsert(int intervention, int firstDay, int lastDay, double limit)
    {
        insertions.Of(work = intervention);
        best = new Option(null, 0, limit);
        bestSeats.Clear();
        pass++;
        commute = instance.Timing.Hours.AreAllPlain ? 0 : instance.Sums.PerMetre * neighbours.RoundTrip(work);
        bool isNearOnly = instance.Count > MostForAllRoutes && !IsThorough && !IsTouchedOnly
            && instance.Timing.Roads.Exist;
        if (isNearOnly)
            ConsiderNeighbours(firstDay, lastDay);
        for (int day = firstDay; day <= lastDay && LeastOn(day) < best.Cost; day++)
        {
            if (instance.Timing.Visits[work].FirstStart(day, 0) == Timing.Never)
                continue;
            bool wasEmpty = day >= schedule.DayCount;

            // A day stays once it is looked at. Where time is free, each step would add one and slow all later steps.
            if (wasEmpty && best.Route is not null && !HasWork(schedule.Day(schedule.DayCount - 1)))
                break;
            ConsiderDay(schedule.Day(day), isNearOnly && best.Route is not null && !RaisesAnEnd(best.Route.Day));
            TryUnable();
            if (wasEmpty && best.Route is not null)
                break;
        }

        TryUnable();
        return Commit();
    }

    private static bool HasWork(RouteDay day) => day.Routes.Exists(route => route.Count > 0);

    /// <summary>No place on a day costs less.</summary>
    private double LeastOn(int day) =>
        schedule.Table.Prices.AreZero
            ? double.MinValue
            : schedule.Table.Prices.Of(work, instance.Days.Start(day) + instance.Duration[work]);

    /// <summary>About the least that a new team costs, before it is known where its members live.</summary>
    private double GuessAlone(int day)
    {
        var prices = schedule.Table.Prices;
        int end = instance.Days.Start(day) + instance.Timing.Visits[work].FirstStart(day, 0) + instance.Duration[work];
        double rent = prices.Rent(end) * heads[work] * instance.Duration[work];
        return RecruitingPrice + heads[work] * commute + prices.Of(work, end) + rent;
    }

    private bool RaisesAnEnd(int day) => schedule.Table.Prices.HasEndWeights
        && instance.Days.Start(day) >= Deadlines.For(schedule.Table.Prices.Ends, instance.Priority[work]);

    private void ConsiderNeighbours(int firstDay, int lastDay)
    {
        int[] near = neighbours.Of(work);
        foreach (int other in near.AsSpan(0, Math.Min(near.Length, NeighboursTried)))
        {
            if (schedule.RouteOf(other) is { } route && route.SeenAt != pass
                && route.Day >= firstDay && route.Day <= lastDay
                && instance.Timing.Visits[work].FirstStart(route.Day, 0) != Timing.Never)
            {
                Consider(route, schedule.Day(route.Day));
            }
        }
    }

    private void ConsiderDay(RouteDay day, bool isNewTeamOnly)
    {
        if (!isNewTeamOnly)
        {
            foreach (var route in CollectionsMarshal.AsSpan(day.Routes))
            {
                if (route.Count > 0 && route.SeenAt != pass && (route.IsTouched || !IsTouchedOnly))
                    Consider(route, day);
            }
        }

        if (day.Idle.Size + crews.ChainLength < heads[work] || day.Spare is not { } spare)
            return;
        if (instance.Timing.Hours.AreAllPlain)
            Consider(spare, day);
        else
            unable.Add(new Option(spare, 1, GuessAlone(spare.Day)));
    }

    private void Consider(Route route, RouteDay day)
    {
        route.SeenAt = pass;
        if (route.WidestGap < instance.Duration[work])
            return;
        bool isAble = route.Size > 0 && crews.CanDo(route, work);
        if (!isAble && day.Idle.Size + crews.ChainLength < Math.Max(1, heads[work] - route.Size))
            return;
        int size = isAble ? route.Size : Math.Max(heads[work], route.Size);
        double extra = (isAble ? 0 : RecruitingPrice + (size - route.Size) * route.Rent + commute)
            + (schedule.Term?.OfPlacing(work, route) ?? 0);
        double cost = best.Cost - extra;
        if (insertions.Cheapest(route, size, ref cost) is not (> 0 and var place))
            return;
        if (!isAble)
        {
            unable.Add(new Option(route, place, cost + extra));
            return;
        }

        best = new Option(route, place, cost + extra);
        bestSeats.Clear();
    }

    /// <summary>Recruits for the unable teams that might beat the best, the cheapest first.</summary>
    private void TryUnable()
    {
        for (int tries = 0; tries < Staffings && TakeCheapestUnable() is { Route: { } route } option; tries++)
        {
            int mark = schedule.TransferCount;
            route.Needs.AsSpan().CopyTo(oldNeeds);
            schedule.Vectors.Raise(route.Needs, work);
            int expectedSize = Math.Max(heads[work], route.Size);
            if (crews.TryStaff(route, work) && Costed(option, expectedSize) is var staffed && staffed.Cost < best.Cost)
            {
                best = staffed;
                bestSeats.Clear();
                for (int index = mark; index < schedule.TransferCount; index++)
                {
                    int technician = schedule.TransferAt(index).Technician;
                    bestSeats.Add((technician, schedule.Day(route.Day).SeatOf(technician)!));
                }
            }

            schedule.TakeBackTransfers(mark);
            oldNeeds.AsSpan().CopyTo(route.Needs);
            if (route.IsDirty)
                mender.Restore(route);
        }

        unable.Clear();
    }

    private Option TakeCheapestUnable()
    {
        var options = CollectionsMarshal.AsSpan(unable);
        int cheapest = 0;
        for (int index = 1; index < options.Length; index++)
            cheapest = options[index].Cost < options[cheapest].Cost ? index : cheapest;
        if (options.IsEmpty || options[cheapest].Cost >= best.Cost)
            return default;
        var option = options[cheapest];
        options[cheapest] = options[^1];
        unable.RemoveAt(options.Length - 1);
        return option;
    }

    /// <summary>The cost with the members that it has now, who may have other hours and meet elsewhere.</summary>
    private Option Costed(Option option, int expectedSize)
    {
        var (route, prices) = (option.Route!, schedule.Table.Prices);
        if (crews.AreInterchangeable)
        {
            double rent = prices.HasEndWeights
                ? route.Rent + prices.Rent(route.Shift.Opens + 1) * instance.Duration[work]
                : 0;
            return option with { Cost = option.Cost + (route.Size - expectedSize) * rent };
        }

        double before = schedule.CostOf(route.Share);
        schedule.Insert(route, option.Place, work);
        double cost = schedule.Retime(route) != Tour.Timely ? double.PositiveInfinity
            : schedule.CostOf(route.Share) - before + RecruitingPrice + prices.Excess(work, schedule.Table.End[work])
                + (schedule.Term?.OfDisturbing(route) ?? 0);
        schedule.RemoveAt(route, option.Place);
        return option with { Cost = cost };
    }

    /// <summary>It may fail after all: a successor in another route may have come forward meanwhile.</summary>
    private bool Commit()
    {
        if (best.Route is not { } route)
            return false;
        int mark = schedule.TransferCount;
        foreach (var (technician, seat) in bestSeats)
            schedule.Transfer(technician, seat);
        schedule.Insert(route, best.Place, work);
        if (schedule.Retime(route) == Tour.Timely)
        {
            schedule.Vectors.Raise(route.Needs, work);
            return true;
        }

        schedule.RemoveAt(route, best.Place);
        schedule.TakeBackTransfers(mark);
        mender.Restore(route);
        return false;
    }

    private readonly record struct Option(Route? Route, int Place, double Cost);
}
