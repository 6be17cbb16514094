using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Native;
using FtSched.Proofs;
using FtSched.Solving;

namespace FtSched.Exact;

/// <summary>The strong bound on one thread beside a search, whose best schedule it aims at.</summary>
internal sealed class AlongsideProver : BoundProver
{
    internal override void Prove(IProofSink run, TimeSpan? time, CancellationToken token)
    {
        var countdown = new Countdown(time, token);
        var instance = Feasibility.Index(run.Problem, () => token.IsCancellationRequested);
        if (instance.HasParts || instance.Weights.Max() == 0)
            return;
        if (token.IsCancellationRequested || !OrTools.IsAvailable())
            return;
        var quick = new QuickBound(instance, () => token.IsCancellationRequested);
        new Prover(instance, quick, new SolveOptions { Threads = 1 })
        {
            Known = run.Best.ToDraft(instance),
            LargestModel = StrongBound.LargestModelFor(instance),
            Raised = run.Raise,
            Refuted = run.Refute,
            Found = draft => run.Offer(draft.ToSchedule(instance), draft.Score),
            Relaxed = prover => prover.Known = run.Best.ToDraft(instance),
        }.Run(countdown);
    }
}
