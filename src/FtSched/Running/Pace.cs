namespace FtSched.Running;

/// <summary>One thread's count of moves, its share of the move limit, and its place at the turnstile.</summary>
internal sealed class Pace(SolveRun run, Turnstile turnstile, int thread, CancellationToken halted)
{
    // A run without limits counts as half done after so many moves.
    private const double MovesOfEndlessRun = 5e7;

    private readonly long limit = run.Options.MoveLimit is { } total
        ? total / run.Options.Threads + (thread < total % run.Options.Threads ? 1 : 0)
        : long.MaxValue;

    private readonly double begunAt = run.TimeShare ?? 0;

    public long Moves { get; private set; }

    public long MovesLeft => limit - Moves;

    /// <summary>The time is up, the caller cancelled, or another thread ended the run.</summary>
    public bool IsInterrupted => halted.IsCancellationRequested || run.Interruption is not null;

    /// <summary>The share of the run that has passed: of its moves if those are limited, else of its time.</summary>
    public double Progress => run.Options.MoveLimit is not null
        ? (double)Moves / Math.Max(1, limit)
        : run.TimeShare ?? Moves / (Moves + MovesOfEndlessRun);

    /// <summary>A progress below 1 at which to stop, for a thread that has something else to do afterwards.</summary>
    public double PhaseEnd { get; set; } = 1;

    /// <summary>About how many moves it will make before this phase ends; infinite without a limit.</summary>
    public double MovesAhead => run.Options.MoveLimit is not null ? PhaseEnd * limit - Moves
        : run.TimeShare is { } share ? Moves * (PhaseEnd - share) / Math.Max(1e-9, share - begunAt)
        : double.PositiveInfinity;

    public bool ShouldStop => MovesLeft <= 0 || IsInterrupted || (PhaseEnd < 1 && Progress >= PhaseEnd);

    public void Count(int moves) => turnstile.Advance(thread, Moves += moves);

    public Lock.Scope TakeTurn() => turnstile.Enter(thread);

    public void Leave() => turnstile.Leave(thread);
}
