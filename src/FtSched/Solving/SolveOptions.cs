using FtSched.Model;

namespace FtSched.Solving;

/// <summary>How long and from where to solve. The first limit reached ends the run.</summary>
public sealed record SolveOptions
{
    /// <summary>The most threads that a run may be given.</summary>
    public static int MaxThreads => 256;

    /// <summary>The wall time allowed, from the call; null for no limit. 10 seconds by default.</summary>
    public TimeSpan? TimeLimit { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>
    /// The moves to try, over all threads; null for no limit. A run that ends on this limit gives the same schedule
    /// for the same <see cref="Seed"/> and <see cref="Threads"/>, whatever else the machine is doing.
    /// </summary>
    public long? MoveLimit { get; init; }

    /// <summary>The seed of every random choice.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The threads to search on; all cores by default.</summary>
    public int Threads { get; init; } = Math.Min(Environment.ProcessorCount, MaxThreads);

    /// <summary>A valid schedule to start from. The result has its record, and is never worse.</summary>
    public Schedule? Start { get; init; }

    /// <summary>
    /// The local time before which nothing is planned; by default the last moment in the record, if there is one. What
    /// <see cref="Start"/> has before it is taken as done.
    /// </summary>
    public DateTime? Now { get; init; }

    /// <summary>
    /// Raises the lower bound on one more thread, for a share of the time; null for the quick bound alone. It is not
    /// used with a <see cref="MoveLimit"/>, which must be repeatable, or with less than a second.
    /// </summary>
    public BoundProver? Prover { get; init; }

    /// <summary>Recomputes the cost from scratch after every move, and throws at the first that disagrees.</summary>
    internal bool VerifyMoves { get; init; }

    /// <summary>The clock behind <see cref="TimeLimit"/>.</summary>
    internal TimeProvider Clock { get; init; } = TimeProvider.System;
}
