using FtSched.Search.Walking;

namespace FtSched.Search.Steering;

/// <summary>What has been spent on a goal, from whichever schedule it was tried.</summary>
internal sealed class Tally(double share)
{
    /// <summary>That of the first goal with these deadlines.</summary>
    public double Share => share;

    /// <summary>The moves used, and those promised to attempts that still run.</summary>
    public long Moves { get; set; }

    /// <summary>The moves that count as spent, since an easier goal failed with them.</summary>
    public long Inherited { get; set; }

    /// <summary>How far the attempts stayed from a valid schedule, in typical interventions.</summary>
    public double Distance { get; set; }

    public bool HasFailed { get; set; }

    /// <summary>Where a near attempt gave up, until another goes on from there.</summary>
    public Standstill? Standstill { get; set; }
}
