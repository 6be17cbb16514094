namespace FtSched.Running;

/// <summary>One thread's count of moves, its share of the move limit, and its place at the turnstile.</summary>
internal sealed class Pace(SolveRun run, Turnstile turnstile, int thread, CancellationToken halted)
{
    private readonly long limit = run.Options.MoveLimit is { } total
        ? total / run.Options.Threads + (thread < total % run.Options.Threads ? 1 : 0)
        : long.MaxValue;

    public long Moves { get; private set; }

    public long MovesLeft => limit - Moves;

    /// <summary>The time is up, the caller cancelled, or another thread ended the run.</summary>
    public bool IsInterrupted => halted.IsCancellationRequested || run.Interruption is not null;

    public bool ShouldStop => MovesLeft <= 0 || IsInterrupted;

    public void Count(int moves) => turnstile.Advance(thread, Moves += moves);

    public Lock.Scope TakeTurn() => turnstile.Enter(thread);

    public void Leave() => turnstile.Leave(thread);
}
