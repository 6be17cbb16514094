using System.Collections.Immutable;
using FtSched.Checking;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>Ranks the gaps for one intervention, and books one. The checker has passed each offer.</summary>
internal sealed class Offering
{
    private const int MostOffers = 100;
    private const int SpareTries = 10;

    private static readonly TimeOnly Noon = new(12, 0);
    private static readonly TimeSpan WindowGrid = TimeSpan.FromMinutes(15);

    private readonly WorkPlan plan;
    private readonly OfferOptions options;
    private readonly Intervention wanted;
    private readonly Timetable timetable;
    private readonly Booking booking;
    private readonly CheckReport before;
    private readonly Instance instance;
    private readonly Sketch sketch;
    private readonly OpeningFinder finder;
    private readonly int[] ends;
    private readonly int first;
    private readonly int ready;

    public Offering(WorkPlan given, int id, OfferOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Count, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.Count, MostOffers);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.WindowLength, TimeSpan.Zero);
        this.options = options;
        timetable = given.Problem.Timetable
            ?? throw new ArgumentException(
                "The problem has no dates, so nothing can be offered. Give it a first date.");
        plan = options.Now is { } now
            ? given.At(now)
            : new(given.Problem, Passing.To(given.Problem, given.Schedule, null));
        booking = new Booking(plan, id);
        (before, wanted) = (plan.Check(), booking.Work);
        var freed = booking.Freed();
        var left = new Remainder(freed.Problem, freed.Schedule, freed.Schedule.Now is null ? null : freed.Check());
        Roads.SkipTable(left.Unsteered);
        instance = new Instance(left.Unsteered, [], null, left.Old);
        var draft = left.Old.ToDraft(instance);
        sketch = new Sketch(instance, draft);
        finder = new OpeningFinder(sketch, options.MayShiftOthers);
        ends = [.. draft.Ends.Zip(left.Ends, Math.Max)];
        first = instance.IndexOf[id];
        ready = Math.Max(instance.Days.Start(left.Today - 1), sketch.Ready(first) ?? throw Unready());
    }

    public ImmutableArray<Offer> Best()
    {
        List<Opening[]> found = [];
        int day = Math.Max(instance.Days.Of(Math.Max(ready, instance.EarliestStart[first])), FirstDayWithin());
        int last = Math.Min(Math.Min(Limits.MaxDays - 1, instance.Timing.LastDay(first)),
            instance.HopelessAfter(first, Math.Max(day, sketch.DayCount)) + options.Count);

        // Past the end of the plan, each day is like the one before it, only later.
        for (int beyond = 0; day <= last && beyond < options.Count
            && !(timetable.DateOf(day + 1) > options.Within.LastDate); day++)
        {
            int count = found.Count;
            found.AddRange(On(day).GroupBy(gap => timetable.StartOf(TimeOf(gap)) < Noon)
                .Select(half => half.OrderBy(gap => Price([gap])).ThenBy(gap => gap.Start).Select(WithParts)
                .FirstOrDefault(parts => parts is not null))
                .OfType<Opening[]>());
            beyond += day >= sketch.DayCount ? found.Count - count : 0;
        }

        return [.. found.OrderBy(Price).ThenBy(parts => parts[0].Start).Take(options.Count + SpareTries)
            .Select(parts => TryBook(parts, WindowOf(parts[0]))?.Offer).OfType<Offer>().Take(options.Count)
            .OrderBy(offer => offer.AddedScore).ThenBy(offer => offer.Start)];
    }

    public WorkPlan Book(Offer offer)
    {
        int[] members = [.. offer.Technicians.Distinct().Select(id => instance.TechnicianOf.GetValueOrDefault(id, -1))];
        if (timetable.DayOf(DateOnly.FromDateTime(offer.Start)) is { } day && Moments.IsDay(day)
            && !members.Contains(-1)
            && timetable.TimeOf(TimeOnly.FromDateTime(offer.Start)) is { } time
            && instance.Days.Start(day - 1) + time is var start && start >= ready)
        {
            var booked = finder.Of(first, day - 1, members, start)
                .Where(gap => gap.Start == start
                    && gap.Pushed.All(each => offer.Shifted.Contains(instance.Interventions[each.Work].Id)))
                .OrderBy(gap => Price([gap])).Select(WithParts).OfType<Opening[]>()
                .Select(parts => TryBook(parts, offer.Window)?.Plan).FirstOrDefault(each => each is not null);
            if (booked is not null)
                return booked;
        }

        throw new OfferGoneException(
            $"The slot {offer.Window} for {plan.Problem.Labels.Intervention(wanted.Id)} is no longer free. "
            + "Ask for new offers.");
    }

    private ArgumentException Unready()
    {
        var waited = instance.Interventions[instance.Graph.Predecessors[first].First(each => sketch.Start[each] < 0)];
        var labels = plan.Problem.Labels;
        return new($"Intervention {labels.Title(wanted.Id)} waits for {labels.Title(waited.Id)}, which is not planned. "
            + "Book that first.");
    }

    private int FirstDayWithin() => options.Within.FirstDate is { } date ? timetable.DayOnOrAfter(date) - 1 : 0;

    private int TimeOf(Opening gap) => gap.Start - instance.Days.Start(gap.Shift.Day);

    private IEnumerable<Opening> On(int day)
    {
        var (opens, closes) = timetable.StartsWithin(options.Within);
        int dayStart = instance.Days.Start(day), earliest = Math.Max(ready, dayStart + opens);
        int[] known = [.. instance.Problem.Definition.Resumption!.Continuers.GetValueOrDefault(wanted.Id, [])
            .Select(id => instance.TechnicianOf[id])];
        return finder.On(first, day,
            [.. new[] { earliest, Math.Max(earliest, dayStart + timetable.UnitsBefore(Noon)) }.Distinct()], known)
            .Where(gap => TimeOf(gap) <= closes);
    }

    /// <summary>Long work goes on day by day, with someone from the day before. Null if it cannot.</summary>
    private Opening[]? WithParts(Opening gap)
    {
        List<Opening> parts = [gap];
        foreach (int part in instance.PartsFrom(first).Skip(1))
        {
            int day = parts[^1].Shift.Day + 1;
            if (finder.On(part, day, [instance.Days.Start(day)], parts[^1].Members)
                .MinBy(next => Price([next])) is not { } found)
            {
                return null;
            }

            parts.Add(found);
        }

        return [.. parts];
    }

    /// <summary>
    /// About what it adds to the score. Each other piece of work that it pushes counts as a kilometre.
    /// </summary>
    private double Price(Opening[] parts)
    {
        Span<int> after = [.. ends];
        double price = 0;
        foreach (var gap in parts)
        {
            price += (instance.Sums.PerMetre * (gap.Metres + (1000 * gap.Pushed.Length))) + gap.Pushed.Length
                + (gap.Members.Length / 1e3) + (gap.Metres / 1e9);
            price += instance.Sums.Lateness(gap.Work, gap.Start + instance.Duration[gap.Work]);
            foreach (var (work, start) in gap.Pushed.Append((gap.Work, gap.Start)))
            {
                int end = start + instance.Duration[work], priority = instance.Priority[work];
                (after[priority], after[^1]) = (Math.Max(after[priority], end), Math.Max(after[^1], end));
            }
        }

        for (int priority = 0; priority < ends.Length; priority++)
            price += (double)instance.Weights[priority] * (after[priority] - ends[priority]);
        return price;
    }

    /// <summary>
    /// From the quarter of an hour before the start, within the hours, the work's windows and the customer's.
    /// </summary>
    private Period WindowOf(Opening gap)
    {
        var (date, start) = (timetable.DateOf(gap.Shift.Day + 1), timetable.StartOf(TimeOf(gap)));
        var own = wanted.Windows.FirstOrDefault(window =>
            window.Has(date) && !(start < window.From || start > window.Until));
        long early = options.WindowLength < WindowGrid ? 0 : start.Ticks % WindowGrid.Ticks;
        var from = new[] { new TimeOnly(start.Ticks - early), timetable.StartOf(0), own.From,
            options.Within.From }.Max()!.Value;
        var end = new TimeOnly(
            from.Ticks + Math.Min(options.WindowLength.Ticks, new TimeOnly(23, 59).Ticks - from.Ticks));
        var closes = timetable.EndOf(instance.DayLength);
        var until = new[] { end, closes > start ? closes : null, own.Until, options.Within.Until }.Min()!.Value;
        return Period.On(date, from, until < start ? start : until);
    }

    /// <summary>Null if it would break a rule that was kept.</summary>
    private (WorkPlan Plan, Offer Offer)? TryBook(Opening[] parts, Period window)
    {
        WorkPlan booked;
        try
        {
            booked = booking.Make(window, [.. parts.Select(Seat)],
                [.. parts.SelectMany(gap => gap.Pushed, (gap, each) => Placed(each.Work, gap.Shift.Day, each.Start))]);
        }
        catch (InvalidProblemException)
        {
            return null;
        }

        var after = booked.Check();
        var known = before.Violations.Select(Key).ToHashSet();
        if (after.Violations.Any(fault => fault.Kind != ViolationKind.BudgetExceeded
            && (fault.InterventionIds.Contains(wanted.Id) || !known.Contains(Key(fault)))))
        {
            return null;
        }

        var last = parts[^1];
        return (booked, new Offer
        {
            InterventionId = wanted.Id,
            Start = timetable.DateOf(parts[0].Shift.Day + 1).ToDateTime(timetable.StartOf(TimeOf(parts[0]))),
            End = timetable.DateOf(last.Shift.Day + 1)
                .ToDateTime(timetable.EndOf(TimeOf(last) + instance.Duration[last.Work])),
            Window = window,
            Technicians = [.. Ids(parts[0].Members)],
            Shifted = [.. parts[0].Pushed.Select(each => instance.Interventions[each.Work].Id)],
            AddedMetres = after.Metres - before.Metres,
            AddedScore = after.Score.Total - before.Score.Total,
        });

        static (ViolationKind, int?, string) Key(Violation fault) =>
            (fault.Kind, fault.Day, string.Join(',', fault.InterventionIds));

        Booking.Seat Seat(Opening gap) =>
            new(Placed(gap.Work, gap.Shift.Day, gap.Start), Ids(gap.Members),
                instance.Timing.Roads.Names[gap.Shift.Meeting]);
    }

    private Assignment Placed(int work, int day, int start) =>
        new(instance.Interventions[work].Id, day + 1, start - instance.Days.Start(day), 0)
        {
            Length = instance.IsPart(work) ? instance.Duration[work] : null,
        };

    private int[] Ids(int[] members) => [.. members.Select(member => instance.Problem.Technicians[member].Id).Order()];
}
