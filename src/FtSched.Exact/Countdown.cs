using System.Diagnostics;

namespace FtSched.Exact;

/// <summary>
/// A time limit that began when this was made, as tokens that a native solver's watchdog can wait on.
/// </summary>
internal sealed class Countdown(TimeSpan? limit, CancellationToken token)
{
    // A timer takes no longer wait. A limit beyond it is as good as none.
    private static readonly TimeSpan LongestWait = TimeSpan.FromDays(49);

    private readonly long startedAt = Stopwatch.GetTimestamp();

    private TimeSpan Elapsed => Stopwatch.GetElapsedTime(startedAt);

    /// <summary>A share of the time that is left; null if there is no limit.</summary>
    public TimeSpan? Left(double share) =>
        limit is { } whole ? TimeSpan.FromTicks((long)(Math.Max(0, (whole - Elapsed).Ticks) * share)) : null;

    /// <summary>One that ends so much earlier.</summary>
    public Countdown Less(TimeSpan reserve) => new(Left(1) - reserve, token);

    /// <summary>Cancelled by the caller, or after a share of the time that is left.</summary>
    public CancellationTokenSource Start(double share)
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(token);
        if (Left(share) is not { } left || left > LongestWait)
            return source;
        if (left == TimeSpan.Zero)
            source.Cancel();
        else
            source.CancelAfter(left);
        return source;
    }
}
