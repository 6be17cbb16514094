namespace FtSched.Engine;

/// <summary>Finds where one intervention fits into tours, and what that adds.</summary>
internal sealed class Insertions(TourTable table, Func<int, bool> waits, Rng rng)
{
    // One in so many good places is overlooked, so that the same work does not always go back where it was.
    private const int BlinkOdds = 100;

    private readonly Instance instance = table.Instance;
    private readonly Timing timing = table.Instance.Timing;
    private readonly Roads roads = table.Instance.Timing.Roads;
    private readonly TimePrices prices = table.Prices;
    private readonly double perMetre = table.Instance.Sums.PerMetre;
    private int work;
    private Visit visit;
    private bool hasLinks;
    private bool isSimple;

    /// <summary>Whether it sometimes overlooks a place.</summary>
    public bool Blinks { get; set; }

    public void Of(int intervention)
    {
        (work, visit) = (intervention, timing.Visits[intervention]);
        hasLinks = instance.Graph.Touching[work].Length > 0;
        isSimple = visit.Choices is null && (visit.Place != Roads.Anywhere || !roads.Exist);
        visit = visit with { Place = Math.Max(Roads.Depot, visit.Place) };
    }

    /// <summary>The cheapest place that costs less than the limit, which it lowers; 0 if there is none.</summary>
    /// <param name="tour">Timed for its team.</param>
    /// <param name="size">How many technicians the team would have.</param>
    /// <param name="limit">The cost to beat.</param>
    public int Cheapest(Tour tour, int size, ref double limit)
    {
        var stops = tour.Stops;
        int first = 0, last = tour.Count, ready = 0, due = Timing.Never;
        if (hasLinks)
            (first, last, ready, due) = Limits(tour);
        int dayStart = timing.Days.Start(tour.Shift.Day), duration = visit.Duration, here = visit.Place, best = 0;
        int opens = Math.Max(ready, dayStart + visit.Starts.Opens);
        int closes = Math.Min(dayStart + visit.Starts.Closes, due - duration);
        bool isQuick = isSimple && tour.IsSimple;
        for (int after = first; after <= last && stops[after].Leaves <= closes; after++)
        {
            ref readonly var before = ref stops[after];
            ref readonly var next = ref stops[after + 1];
            if (next.Latest < opens + duration && isQuick)
                continue;
            double cost;
            if (isQuick)
            {
                Hop there = roads.Into(here, before.Place), onward = roads.Between(here, next.Place);
                cost = perMetre * (there.Metres + onward.Metres - before.Onward.Metres);
                if (cost >= limit)
                    continue;
                int start = Math.Max(opens, before.Leaves + there.Time), arrival = start + duration + onward.Time;
                if (start > closes || arrival > next.Latest)
                    continue;
                if (!prices.AreZero)
                {
                    int driven = there.Time + onward.Time - before.Onward.Time;
                    cost += OwnPrice(start + duration, size * (duration + driven));
                    if (cost < limit && arrival > next.LatestFree)
                        cost = Follow(tour, after, size, ready, due);
                }
            }
            else
            {
                cost = Follow(tour, after, size, ready, due);
            }

            if (cost < limit && !(Blinks && rng.Below(BlinkOdds) == 0))
                (limit, best) = (cost, after + 1);
        }

        return best;
    }

    private double OwnPrice(int end, int technicianTime) =>
        prices.Of(work, end) + (prices.HasEndWeights ? prices.Rent(end) * technicianTime : 0);

    /// <summary>Goes through the rest of the tour, until a stop is as it was. Infinite if one does not fit.</summary>
    private double Follow(Tour tour, int after, int size, int ready, int due)
    {
        var stops = tour.Stops;
        var clock = new TeamClock(timing, tour.Shift, stops[after].Place, stops[after].Leaves);
        int driven = clock.DriveTo(work).Time;
        if (clock.Fit(work, ready, due) is not { } start)
            return double.PositiveInfinity;
        clock.Do(work, start);
        var onward = after == tour.Count ? clock.Return : clock.DriveTo(stops[after + 1].Work);
        driven += onward.Time - stops[after].Onward.Time;
        double cost = prices.AreZero ? 0 : OwnPrice(start + visit.Duration, size * (visit.Duration + driven));
        long metresBefore = stops[after].Onward.Metres;
        for (int place = after + 1; place <= tour.Count; place++)
        {
            ref readonly var stop = ref stops[place];
            int duration = instance.Duration[stop.Work];
            if (clock.Fit(stop.Work, stop.Leaves - duration) is not { } later || (later > stop.Latest && tour.IsSimple))
                return double.PositiveInfinity;
            clock.Do(stop.Work, later);
            if (later + duration == stop.Leaves && clock.Place == stop.Place)
                return cost + perMetre * (clock.Metres - metresBefore);
            if (later + duration > table.Due(stop.Work, tour))
                return double.PositiveInfinity;
            cost += prices.AreZero ? 0 : prices.Of(stop.Work, later + duration) - prices.Of(stop.Work, stop.Leaves);
            metresBefore += stop.Onward.Metres;
        }

        return clock.IsBackInTime
            ? cost + perMetre * (clock.Metres + clock.Return.Metres - metresBefore)
            : double.PositiveInfinity;
    }

    /// <summary>The stops that it may follow, and the times that work in other tours leaves it.</summary>
    private (int First, int Last, int Ready, int Due) Limits(Tour tour)
    {
        int first = 0, last = tour.Count;
        foreach (int predecessor in instance.Graph.Predecessors[work])
            first = table.TourOf[predecessor] == tour ? Math.Max(first, tour.PlaceOf(predecessor)) : first;
        foreach (int successor in instance.Graph.Successors[work])
            last = table.TourOf[successor] == tour ? Math.Min(last, tour.PlaceOf(successor) - 1) : last;
        return (first, last, table.Ready(work, tour), table.Due(work, tour, waits));
    }
}
