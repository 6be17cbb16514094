using System.Collections.Immutable;
using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>Says why a valid schedule is as it is. Use each instance on one thread at a time.</summary>
public sealed class Explainer
{
    private readonly Sketch sketch;
    private readonly Ledger ledger;
    private readonly Score ends;

    private readonly InterventionReasons interventions;

    /// <summary>Prepares to explain one schedule.</summary>
    /// <exception cref="ArgumentException">The schedule is invalid.</exception>
    public Explainer(Problem problem, Schedule schedule)
    {
        var report = Checker.Check(problem, schedule);
        if (report.Violations is [var first, ..])
            throw new ArgumentException($"Only a valid schedule can be explained. {first}", nameof(schedule));
        ledger = new Ledger(problem, schedule);
        ends = report.Score;
        (problem, schedule) = Remainder.Ahead(problem, schedule);
        var instance = Feasibility.Index(problem, cutAs: schedule);
        sketch = new Sketch(instance, schedule.ToDraft(instance));

        interventions = new InterventionReasons(sketch);
    }

    private QuickBound Bound => field ??= new QuickBound(sketch.Instance);

    /// <summary>What sets an ending time, the tightest cause first. None if that time is 0.</summary>
    /// <param name="number">1 to 4, for t1 to t4.</param>
    public ImmutableArray<Reason> EndingTime(int number)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(number, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(number, Instance.PriorityCount);
        long end = new[] { ends.T1, ends.T2, ends.T3, ends.T4 }[number - 1];
        if (end > sketch.ToDraft().Ends[number - 1])
        {
            return [Reason.Proven(
                ReasonKind.Record, $"Work that is done or under way ends on {ledger.Problem.Labels.Ending(end)}.")];
        }

        return [.. new EndingReasons(sketch, number - 1, Bound).All()];
    }

    /// <summary>Why an intervention is on its day and with its team, or outsourced.</summary>
    /// <exception cref="ArgumentException">The problem has no such intervention.</exception>
    public ImmutableArray<Reason> Intervention(int id) =>
        IndexOf(id) is { } index ? [.. interventions.Of(index).Concat(Lateness(id)).DistinctBy(each => each.Text)]
            : [Settled(id) ?? interventions.OfUndoable(id)];

    /// <summary>Why an intervention ends after it is due; none if it does not.</summary>
    /// <exception cref="ArgumentException">The problem has no such intervention.</exception>
    public ImmutableArray<Reason> Lateness(int id)
    {
        ImmutableArray<Reason> reasons = IndexOf(id) is { } index ? [.. LatenessReasons.Of(sketch, index)] : [];
        var record = ledger.Records.GetValueOrDefault(id);
        return !reasons.IsEmpty && record is { Status: WorkStatus.NotDone, IsUnconfirmed: false, Last: { } last }
            && last.Date >= ledger.Work[id].Due?.Date
            ? [Reason.Observed(ReasonKind.Record, $"It was left undone on {new DueDate(last.Date)}.")]
            : reasons;
    }

    /// <summary>A few other places for an intervention, the cheapest first and at most one a day.</summary>
    /// <exception cref="ArgumentException">The problem has no such intervention.</exception>
    public ImmutableArray<Alternative> Alternatives(int id) =>
        IndexOf(id) is { } index ? [.. AlternativeFinder.Find(sketch, index)] : [];

    private Reason? Settled(int id) => sketch.Instance.Problem.Interventions.Any(each => each.Id == id)
        ? null
        : Reason.Proven(ReasonKind.Record, $"{ledger.Records.GetValueOrDefault(id) switch
        {
            null => "Its team is on its way to it",
            { Status: WorkStatus.Cancelled } => "It is cancelled",
            { IsUnconfirmed: true } => "Its time has come, so it is taken as carried out",
            { Status: WorkStatus.Started } => "It is under way",
            _ => "It is done",
        }}.");

    /// <summary>Null for work that is in the record, or that every schedule outsources.</summary>
    private int? IndexOf(int id) =>
        sketch.Instance.IndexOf.TryGetValue(id, out int index) ? index
        : ledger.Work.ContainsKey(id) ? null
        : throw new ArgumentException($"There is no intervention {id}.", nameof(id));
}
