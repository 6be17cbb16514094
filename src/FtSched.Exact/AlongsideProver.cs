using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Native;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Solving;

namespace FtSched.Exact;

/// <summary>The strong bound on one thread beside a search, whose best schedule it aims at.</summary>
internal sealed class AlongsideProver : BoundProver
{
    internal override void Prove(IProofSink run, TimeSpan? time, CancellationToken token)
    {
        var countdown = new Countdown(time, token);
        if (run.Problem.Features != FieldFeatures.None || !OrTools.IsAvailable())
            return;
        var instance = Feasibility.Index(run.Problem, () => token.IsCancellationRequested);
        var quick = new QuickBound(instance, () => token.IsCancellationRequested);
        bool isSmall = instance.Count <= StrongBound.MostInterventionsToSearch && instance.Constraints.IsEmpty;
        new Prover(instance, quick, new SolveOptions { Threads = 1 })
        {
            Known = isSmall ? run.Best.ToDraft(instance) : null,
            LargestModel = StrongBound.LargestModel,
            Raised = run.Raise,
            Refuted = run.Refute,
            Found = draft => run.Offer(draft.ToSchedule(instance), draft.Score),
            Relaxed = prover => prover.Known = isSmall ? run.Best.ToDraft(instance) : null,
        }.Run(countdown);
    }
}
