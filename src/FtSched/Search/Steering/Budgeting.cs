using FtSched.Construction;
using FtSched.Engine;
using FtSched.Running;
using FtSched.Search.State;

namespace FtSched.Search.Steering;

/// <summary>
/// Spends the budget anew before a walk. The walk swaps one intervention at a time, which a spent budget seldom allows.
/// </summary>
internal sealed class Budgeting(SearchModel model, Pace pace, Rng rng)
{
    // Each fresh start guesses anew how tightly the work will pack, so each outsources a different set.
    private const double StretchLow = 0.95;
    private const double StretchRange = 0.3;
    private const int FreshTries = 20000;

    // What room before a deadline is worth against the later priorities, in weights of the heaviest ending time.
    private const double LeastInsistence = 0.5;
    private const double InsistenceRange = 4;
    private const double FreedInsistence = 5;

    // Choosing takes about as long as so many moves, which a run that has few left cannot spare.
    private const int MovesPerPick = 5000;
    private const int LeastMovesAhead = 10 * MovesPerPick;

    private readonly Instance instance = model.Instance;
    private readonly OutsourcingPicker picker = new(model.Instance, model.Heads);
    private readonly bool hasChoice = model.Instance.MayOutsource.Contains(true);

    /// <summary>Nothing scheduled, apart from what the first schedule has by a last day.</summary>
    public Draft Fresh(Draft first, int[] order)
    {
        double[] stretch = [.. order.Select(_ => StretchLow + StretchRange * rng.NextFraction())];
        return first.Restart(instance, picker.Pick(order, stretch, FreshTries, rng).Outsourced);
    }

    /// <summary>The draft with a set that suits the deadlines; null if there is no choice, or no time.</summary>
    public Draft? TryFor(Goal goal, Draft draft, int[] deadlines)
    {
        if (!hasChoice || pace.MovesAhead < LeastMovesAhead)
            return null;
        pace.Count((int)Math.Min(pace.MovesLeft, MovesPerPick));
        double insistence = rng.Spread(LeastInsistence, InsistenceRange) * (goal.FreesBudget ? FreedInsistence : 1);
        int[] outsourced = picker.PickFor(goal.Order, deadlines, draft, insistence * instance.Weights.Max(), rng);
        var builder = new GreedyBuilder(
            instance, draft.Project(instance, deadlines, freesBudget: false).Outsourcing(instance, outsourced));
        bool isBuilt = goal.Order
            .Where(priority => deadlines[priority] != Deadlines.None)
            .All(priority => builder.TryAdd(priority, () => pace.IsInterrupted));
        return isBuilt ? builder.ToDraft() : null;
    }
}
