namespace FtSched.Solving;

/// <summary>Why a run ended.</summary>
public enum StopReason
{
    /// <summary>The algorithm had nothing left to try.</summary>
    Finished,

    /// <summary>The time was up.</summary>
    TimeLimit,

    /// <summary>The allowed moves were tried.</summary>
    MoveLimit,

    /// <summary>The caller cancelled.</summary>
    Cancelled,

    /// <summary>The score reached a lower bound, so no schedule is better.</summary>
    Optimal,
}
