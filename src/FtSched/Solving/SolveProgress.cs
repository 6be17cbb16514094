using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Solving;

/// <summary>
/// A schedule that has passed the checker and is better than those before it; the last may just be tidier.
/// </summary>
public sealed class SolveProgress
{
    internal SolveProgress(Schedule schedule, Score score, TimeSpan elapsed, long moves)
    {
        Schedule = schedule;
        Score = score;
        Elapsed = elapsed;
        Moves = moves;
    }

    /// <summary>The best schedule so far.</summary>
    public Schedule Schedule { get; }

    /// <summary>Its score.</summary>
    public Score Score { get; }

    /// <summary>The time since the run began.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The moves tried so far, over all threads.</summary>
    public long Moves { get; }

    /// <summary>The best bound proven so far; 0 with the first schedule, which does not wait for one.</summary>
    public long LowerBound { get; internal init; }
}
