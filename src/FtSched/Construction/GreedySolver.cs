using FtSched.Engine;
using FtSched.Proofs;
using FtSched.Running;
using FtSched.Solving;

namespace FtSched.Construction;

/// <summary>Outsources the most work for the money, then adds the priorities in their own order.</summary>
internal sealed class GreedySolver : Solver
{
    public override string Name => "greedy";

    /// <summary>Offers the greedy schedule to a run, and returns it; null if the run was stopped first.</summary>
    public static Draft? OfferTo(SolveRun run, Instance instance)
    {
        Horizon.ThrowIfTooLong(instance);
        int[] order = [.. Enumerable.Range(0, Instance.PriorityCount)];
        int[] heads = [.. Enumerable.Range(0, instance.Count).Select(instance.Skills.LargestNeed)];
        int[] outsourced =
            new OutsourcingPicker(instance, heads).Pick(order, [1, 1, 1, 1], tries: 0, new Rng(0)).Outsourced;
        var builder = new GreedyBuilder(instance, Draft.Empty(instance, outsourced));
        if (!builder.TryAddAll(() => run.Interruption is not null))
            return null;
        if (builder.BreaksRules)
            throw new NotSupportedException("This algorithm cannot fit work in before a technician leaves for good.");
        var draft = builder.ToDraft();
        run.Offer(draft.ToSchedule(instance));
        return draft;
    }

    private protected override SolveResult Run(SolveRequest request) => SolveRun.Of(request, Run);

    private static StopReason Run(SolveRun run) =>
        OfferTo(run, run.Instance) is null ? run.Interruption!.Value : StopReason.Finished;
}
