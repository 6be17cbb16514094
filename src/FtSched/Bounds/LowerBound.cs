using System.Collections.Immutable;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Proofs;

namespace FtSched.Bounds;

/// <summary>A score that no valid schedule of a problem goes below, whatever it outsources.</summary>
public sealed class LowerBound
{
    internal LowerBound(Instance instance, ImmutableArray<EndingTimeBound> endingTimes, long proven = 0)
    {
        EndingTimes = endingTimes;
        for (int priority = 0; priority < endingTimes.Length; priority++)
            Score += instance.Weights[priority] * endingTimes[priority].Time;
        Score = Math.Max(long.CreateSaturating((Int128)Score + LeastSums.Of(instance)), proven);
    }

    /// <summary>The bound: at least the weighted sum of each <see cref="EndingTimeBound.Time"/>.</summary>
    /// <remarks>It includes the least travel, outsourcing and lateness that every schedule has.</remarks>
    public long Score { get; }

    /// <summary>t1 to t4, and what limits each.</summary>
    public ImmutableArray<EndingTimeBound> EndingTimes { get; }

    /// <summary>A bound from workloads and chains. It needs no solver, and always gives the same answer.</summary>
    /// <exception cref="Solving.InfeasibleProblemException">No valid schedule exists.</exception>
    public static LowerBound Quick(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return new QuickBound(Feasibility.Index(problem)).Bound;
    }
}
