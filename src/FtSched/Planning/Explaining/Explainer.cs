using System.Collections.Immutable;
using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Proofs;

namespace FtSched.Planning;

/// <summary>Says why a valid schedule is as it is. Use each instance on one thread at a time.</summary>
public sealed class Explainer
{
    private readonly Sketch sketch;

    private readonly InterventionReasons interventions;

    /// <summary>Prepares to explain one schedule.</summary>
    /// <exception cref="ArgumentException">The schedule is invalid.</exception>
    public Explainer(Problem problem, Schedule schedule)
    {
        if (Checker.Check(problem, schedule).Violations is [var first, ..])
            throw new ArgumentException($"Only a valid schedule can be explained. {first}", nameof(schedule));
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
        return [.. new EndingReasons(sketch, number - 1, Bound).All()];
    }

    /// <summary>Why an intervention is on its day and with its team, or outsourced.</summary>
    /// <exception cref="ArgumentException">The problem has no such intervention.</exception>
    public ImmutableArray<Reason> Intervention(int id) =>
        IndexOf(id) is { } index ? [.. interventions.Of(index), .. LatenessReasons.Of(sketch, index)] : [interventions.OfUndoable(id)];

    /// <summary>Why an intervention ends after it is due; none if it does not.</summary>
    /// <exception cref="ArgumentException">The problem has no such intervention.</exception>
    public ImmutableArray<Reason> Lateness(int id) => IndexOf(id) is { } index ? [.. LatenessReasons.Of(sketch, index)] : [];

    /// <summary>A few other places for an intervention, the cheapest first and at most one a day.</summary>
    /// <exception cref="ArgumentException">The problem has no such intervention.</exception>
    public ImmutableArray<Alternative> Alternatives(int id) =>
        IndexOf(id) is { } index ? [.. AlternativeFinder.Find(sketch, index)] : [];

    /// <summary>Null for work that every schedule outsources.</summary>
    private int? IndexOf(int id) =>
        sketch.Instance.IndexOf.TryGetValue(id, out int index) ? index
        : sketch.Instance.Problem.Interventions.Any(each => each.Id == id) ? null
        : throw new ArgumentException($"There is no intervention {id}.", nameof(id));
}
