using FtSched.Solving;

namespace FtSched.Exact;

/// <summary>How long to work on a bound.</summary>
public sealed record BoundOptions
{
    /// <summary>The wall time allowed, from the call; null for no limit. 10 seconds by default.</summary>
    public TimeSpan? TimeLimit { get; init; } = new SolveOptions().TimeLimit;

    /// <summary>The most threads to use; all cores by default.</summary>
    public int Threads { get; init; } = new SolveOptions().Threads;
}
