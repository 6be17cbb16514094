using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>
/// Shares one set of limits among many runs. Shares are of what is left, so an early end is passed on.
/// </summary>
internal sealed class Effort(SolveOptions limits, CancellationToken token)
{
    // For ranking and checking the results.
    private const double ReserveShare = 0.02;

    // The most that a run for any schedule at all may take: moves for each intervention, and a share of the time left.
    private const int ProbeMovesEach = 3000;
    private const double ProbeShare = 0.2;

    private readonly long startedAt = limits.Clock.GetTimestamp();
    private long? movesLeft = limits.MoveLimit;
    private int seed = limits.Seed;

    public CancellationToken Token => token;

    public bool IsSpent => token.IsCancellationRequested || TimeLeft <= TimeSpan.Zero;

    public bool IsHalfSpent => token.IsCancellationRequested || TimeLeft <= limits.TimeLimit / 2;

    private TimeSpan? TimeLeft => limits.TimeLimit * (1 - ReserveShare) - limits.Clock.GetElapsedTime(startedAt);

    /// <summary>How many single-threaded runs of a given length fit into a share; null without a time limit.</summary>
    public double? RunsThatFit(double share, TimeSpan each) => TimeLeft * share * limits.Threads / each;

    /// <summary>One run on all threads. What it throws, the caller gets.</summary>
    public void Solve(Trial trial, double share) => trial.Solve(Take(share, runs: 1, waves: 1)[0], token);

    /// <summary>Whether a short run finds any schedule. It ends with the first one.</summary>
    public bool FindsSchedule(Trial trial)
    {
        long moves = ProbeMovesEach * (trial.Problem.Interventions.Length + 1L);
        var probe = limits with { TimeLimit = AtLeastZero(TimeLeft * ProbeShare), MoveLimit = moves, Threads = 1 };
        using var found = CancellationTokenSource.CreateLinkedTokenSource(token);
        Attempt(() => trial.Solve(probe, found.Token, new ImmediateProgress(_ => found.Cancel())));
        return trial.Schedule is not null;
    }

    public void SolveEach(IReadOnlyList<Trial> trials, double share) =>
        RunEach(trials, share, (trial, options) => trial.Solve(options, token));

    /// <summary>Gives each item the same effort on one thread. Those that no longer fit are left as they are.</summary>
    public void RunEach<T>(IReadOnlyList<T> items, double share, Action<T, SolveOptions> run)
    {
        int threads = Math.Clamp(items.Count, 1, limits.Threads), next = -1;
        var options = Take(share, items.Count, waves: (items.Count + threads - 1) / threads);
        var workers = Enumerable.Range(0, threads).Select(_ => Task.Factory.StartNew(
            Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        Task.WhenAll(workers).GetAwaiter().GetResult();

        void Work()
        {
            for (int index; (index = Interlocked.Increment(ref next)) < items.Count && !IsSpent;)
            {
                var time = TimeLeft < options[index].TimeLimit ? AtLeastZero(TimeLeft) : options[index].TimeLimit;
                Attempt(() => run(items[index], options[index] with { Threads = 1, TimeLimit = time }));
            }
        }
    }

    private static void Attempt(Action solve)
    {
        try
        {
            solve();
        }
        catch (Exception error) when (error
            is TimeoutException or OperationCanceledException or InfeasibleProblemException)
        {
            // A trial without a schedule is no suggestion; a moved absence can clash with a rule.
        }
    }

    private static TimeSpan? AtLeastZero(TimeSpan? time) => time < TimeSpan.Zero ? TimeSpan.Zero : time;

    private SolveOptions[] Take(double share, int runs, int waves)
    {
        var time = AtLeastZero(TimeLeft * share / Math.Max(1, waves));
        long? moves = (long?)(movesLeft * share / Math.Max(1, runs));
        movesLeft = movesLeft is { } left ? Math.Max(0, left - moves!.Value * runs) : null;
        var each = limits with { TimeLimit = time, MoveLimit = moves };
        return [.. Enumerable.Range(0, runs).Select(_ => each with { Seed = seed++ })];
    }
}
