using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Refuting;
using Google.OrTools.Sat;

namespace FtSched.Exact.Modelling;

/// <summary>
/// The work that is due by some deadlines, for CP-SAT, with teams known only by their sizes. Work in a chain picks its
/// day. Other work that is alike is only counted, over all days that are alike, which leaves few equivalent solutions.
/// </summary>
internal sealed class SizeModel
{
    private readonly Instance instance;
    private readonly Resource staff;
    private readonly Dictionary<int, Due> dues;
    private readonly int[] sizes;
    private readonly List<Seat> seats = [];

    /// <param name="windows">The deadlines.</param>
    /// <param name="work">What is due, with nobody but itself to witness that it is outsourced.</param>
    /// <param name="staff">Counts heads.</param>
    /// <param name="packings">Ways to count what fits into a team's day.</param>
    public SizeModel(Windows windows, List<Due> work, Resource staff, List<Packing> packings)
    {
        (instance, this.staff, dues) = (windows.Instance, staff, work.ToDictionary(due => due.Intervention));
        sizes = [.. dues.Keys.Select(own => staff.Demand[own]).Distinct().Order()];
        int dayCount = instance.Days.Until(work.Max(due => due.End));
        int[] looseEnds = [.. work.Where(due => !PicksItsDay(due.Intervention)).Select(due => due.End).Distinct()];
        Span[] days = [.. Enumerable.Range(0, dayCount).Select(day => new Span(day, day))];
        Span[] stretches = [.. Enumerable.Range(0, dayCount)
            .GroupBy(day => string.Join(',', looseEnds.Select(end => instance.Days.PartBefore(end, day))))
            .Select(alike => new Span(alike.Min(), alike.Max()))];

        var spent = LinearExpr.NewBuilder();
        foreach (var alike in work.GroupBy(due => KindOf(due, windows)))
        {
            var (own, count) = (alike.First().Intervention, alike.Count());
            var outsourced = Model.NewIntVar(0, windows.MayOutsource(own) ? count : 0, "");
            spent.AddTerm(outsourced, instance.Cost[own]);
            Model.Add(outsourced + AddSeats(own, count, PicksItsDay(own) ? days : stretches) == count);
        }

        Model.Add(spent <= instance.Budget - instance.Cost.Where((_, own) => windows.MustOutsource[own]).Sum());
        AddChains(dayCount);
        var teams = Array.ConvertAll(days, day => AddTeams(day.First));
        foreach (var span in days.Union(stretches))
            AddRoom(span, teams, packings);
    }

    public CpModel Model { get; } = new();

    private bool PicksItsDay(int own) => instance.EarliestStart[own] > 0
        || instance.Graph.Predecessors[own].Concat(instance.Graph.Successors[own]).Any(dues.ContainsKey);

    private (int, int, int, int, long) KindOf(Due due, Windows windows)
    {
        int own = due.Intervention;
        long cost = windows.MayOutsource(own) ? instance.Cost[own] : -1;
        return (PicksItsDay(own) ? own : -1, staff.Demand[own], instance.Load[own], due.End, cost);
    }

    private LinearExpr AddSeats(int own, int count, Span[] spans)
    {
        int first = seats.Count;
        foreach (var span in spans)
        {
            int due = (int)instance.Days.PartBefore(dues[own].End, span.First);
            if (due < instance.Load[own] || instance.EarliestEnd(own) > instance.Days.Start(span.Last) + due)
                continue;
            foreach (int size in sizes.Where(size => size >= staff.Demand[own]))
                seats.Add(new(own, span, size, due, count == 1 ? Model.NewBoolVar("") : Model.NewIntVar(0, count, "")));
        }

        return LinearExpr.Sum(seats[first..].Select(seat => seat.Count));
    }

    private void AddChains(int dayCount)
    {
        var seatsOf = seats.ToLookup(seat => seat.Intervention);
        var starts = new Dictionary<int, (IntVar Time, BoolVar IsKept)>();
        foreach (int own in dues.Keys.Where(PicksItsDay))
        {
            var time = Model.NewIntVar(0, instance.Days.Start(dayCount), "");
            var isKept = Model.NewBoolVar("");
            starts[own] = (time, isKept);
            Model.Add(DoneBy(own, dayCount) == isKept);
            foreach (var sameDay in seatsOf[own].GroupBy(seat => (instance.Days.Start(seat.Days.First), seat.Due)))
            {
                var (isThen, (start, due)) = (Model.NewBoolVar(""), sameDay.Key);
                Model.Add(LinearExpr.Sum(sameDay.Select(seat => seat.Count)) == isThen);
                int first = Math.Max(start, instance.EarliestStart[own]), last = start + due - instance.Duration[own];
                Model.AddLinearConstraint(time, first, last).OnlyEnforceIf(isThen);
            }
        }

        foreach (var (before, after) in instance.Graph.All)
        {
            if (!dues.ContainsKey(before) || !dues.ContainsKey(after))
                continue;
            Model.Add(starts[before].Time + instance.Duration[before] <= starts[after].Time)
                .OnlyEnforceIf(starts[after].IsKept);
            int lag = instance.Duration[before] + instance.Duration[after] > instance.DayLength ? 1 : 0;
            for (int day = 0; day < dayCount; day++)
                Model.Add(DoneBy(after, day) <= DoneBy(before, day - lag));
        }

        LinearExpr DoneBy(int own, int day) =>
            LinearExpr.Sum(seatsOf[own].Where(seat => seat.Days.Last <= day).Select(seat => seat.Count));
    }

    /// <summary>How many teams of each size a day has. A team of another size counts as the next smaller.</summary>
    private IntVar[] AddTeams(int day)
    {
        var teams = Array.ConvertAll(sizes, size => Model.NewIntVar(0, staff.On(day) / size, ""));
        foreach (int group in sizes.Union([1]))
            Model.Add(LinearExpr.WeightedSum(teams, sizes.Select(size => size / group)) <= staff.On(day) / group);
        Model.Add(LinearExpr.Sum(teams) <= instance.Constraints.MostTeams);
        return teams;
    }

    private void AddRoom(Span span, IntVar[][] teams, List<Packing> packings)
    {
        var within = seats.Where(seat => seat.Days.First >= span.First && seat.Days.Last <= span.Last);
        foreach (var sameSize in within.GroupBy(seat => Array.IndexOf(sizes, seat.Size)))
        {
            var count = LinearExpr.Sum(teams[span.First..(span.Last + 1)].Select(own => own[sameSize.Key]));
            foreach (var seat in sameSize.Where(seat => seat.Days == span && seat.Count is BoolVar))
                Model.Add(seat.Count <= count);
            foreach (int due in sameSize.Select(seat => seat.Due).Distinct())
            {
                var sooner = sameSize.Where(seat => seat.Due <= due).ToList();
                foreach (var packing in packings)
                {
                    var loads = sooner.Select(seat => packing.Size[instance.Load[seat.Intervention]]);
                    var taken = LinearExpr.WeightedSum(sooner.Select(seat => seat.Count), loads);
                    Model.Add(taken <= packing.Room[due] * count);
                }
            }
        }
    }

    private readonly record struct Span(int First, int Last);

    /// <summary>How much work like an intervention teams of a size do on some days, by a time into each.</summary>
    private sealed record Seat(int Intervention, Span Days, int Size, int Due, IntVar Count);
}
