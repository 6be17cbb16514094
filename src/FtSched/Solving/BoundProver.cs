using FtSched.Model;

namespace FtSched.Solving;

/// <summary>
/// Raises a run's lower bound beside the search. The package FtSched.Exact has one, <c>StrongBound.Alongside</c>.
/// </summary>
public abstract class BoundProver
{
    private protected BoundProver()
    {
    }

    /// <summary>Proves what it can within the time, if there is a limit, or until it is cancelled.</summary>
    internal abstract void Prove(IProofSink run, TimeSpan? time, CancellationToken token);
}

/// <summary>A run as its prover sees it, from another thread.</summary>
internal interface IProofSink
{
    Problem Problem { get; }

    /// <summary>The best schedule so far.</summary>
    Schedule Best { get; }

    /// <summary>Takes a proof that no valid schedule scores less.</summary>
    void Raise(long bound);

    /// <summary>Takes four deadlines that no valid schedule meets.</summary>
    void Refute(int[] deadlines);

    /// <summary>Takes a schedule that the prover came across.</summary>
    void Offer(Schedule schedule, long score);
}
