using FtSched.Bounds;
using FtSched.Solving;

namespace FtSched.Exact;

/// <summary>The best bound of a run.</summary>
public sealed class BoundResult
{
    internal BoundResult(LowerBound bound, StopReason stopReason)
    {
        Bound = bound;
        StopReason = stopReason;
    }

    /// <summary>What was proven, however the run ended.</summary>
    public LowerBound Bound { get; }

    /// <summary>
    /// <see cref="StopReason.Optimal"/> if some valid schedule has the bound for its score, and
    /// <see cref="StopReason.Finished"/> if more time would not raise it.
    /// </summary>
    public StopReason StopReason { get; }
}
