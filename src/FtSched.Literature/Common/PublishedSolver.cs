using FtSched.Construction;
using FtSched.Engine;
using FtSched.Proofs;
using FtSched.Running;
using FtSched.Solving;

namespace FtSched.Literature.Common;

/// <summary>Holds a paper's method to the solver contract, so that the method itself can read like the paper.</summary>
internal abstract class PublishedSolver : Solver
{
    /// <summary>Offers schedules until nothing is left to try, or until the run stops it by throwing.</summary>
    protected abstract void Search(MethodRun run);

    private protected sealed override SolveResult Run(SolveRequest request) => SolveRun.Of(request, Run);

    private StopReason Run(SolveRun run)
    {
        var instance = run.Instance;
        Horizon.ThrowIfTooLong(instance);
        var method = new MethodRun(run, instance);
        var reason = StopReason.Finished;
        try
        {
            if (instance.Count == 0)
                method.Offer(Draft.Empty(instance, []));
            else
                Search(method);
        }
        catch (MethodStoppedException stop)
        {
            reason = stop.Reason;
        }

        if (method.HasSchedule)
            method.HandOver();
        else
            FinishGreedily(run, instance, method.Unfinished(), reason);
        return reason;
    }

    private void FinishGreedily(SolveRun run, Instance instance, Draft begun, StopReason reason)
    {
        var graceEnds = run.Elapsed + MethodRun.LeastTimeToFinish;
        bool ShouldStop() => run.Interruption is not null && run.Elapsed > graceEnds;
        var builder = new GreedyBuilder(instance, begun);
        if (!Enumerable.Range(0, Instance.PriorityCount).All(priority => builder.TryAdd(priority, ShouldStop)))
            return;

        run.Offer(builder.ToDraft().ToSchedule(instance));
        string cause = reason switch
        {
            StopReason.TimeLimit => "ran out of time",
            StopReason.MoveLimit => "ran out of moves",
            _ => "was stopped",
        };
        run.Note(
            $"{Name} {cause} before its first schedule was whole, so {begun.Start.AsSpan().Count(Draft.Waiting)} "
            + $"of {instance.Count} interventions were scheduled greedily.");
    }
}
