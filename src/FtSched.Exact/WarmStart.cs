using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Exact;

/// <summary>A short run of the default search, for a proof to start from and to aim at.</summary>
internal static class WarmStart
{
    private const double ShareOfTime = 0.3;

    // Times the square of the number of interventions: an instant for 5, and a second or two for 50.
    private const long Moves = 1000;

    /// <summary>Null if it was stopped before a first schedule.</summary>
    public static SolveResult? TryFind(
        Problem problem, SolveOptions options, Countdown countdown, IProgress<SolveProgress>? progress,
        CancellationToken token)
    {
        long moves = options.MoveLimit ?? Moves * problem.Interventions.Length * problem.Interventions.Length;
        try
        {
            return Solver.Default.Solve(
                problem, options with { TimeLimit = countdown.Left(ShareOfTime), MoveLimit = moves }, progress, token);
        }
        catch (Exception error) when (error is TimeoutException or OperationCanceledException)
        {
            return null;
        }
    }
}
