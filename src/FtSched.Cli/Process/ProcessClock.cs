using System.Diagnostics;

namespace FtSched.Cli;

/// <summary>Wall time for the whole process, the runtime's start-up included.</summary>
internal static class ProcessClock
{
    // A shell that ends with `exec` hands on its own start time, which may be long ago.
    private static readonly TimeSpan LongestStartUp = TimeSpan.FromSeconds(0.5);

    // For printing the result and ending the process.
    private static readonly TimeSpan ExitReserve = TimeSpan.FromMilliseconds(50);

    private static readonly long FirstUse = Stopwatch.GetTimestamp();
    private static readonly TimeSpan BeforeFirstUse = MeasureStartUp();

    public static TimeSpan Elapsed => BeforeFirstUse + Stopwatch.GetElapsedTime(FirstUse);

    /// <summary>What the work may still take if the process is to end within the limit.</summary>
    public static TimeSpan Left(TimeSpan limit) =>
        TimeSpan.FromTicks(Math.Max(0, (limit - Elapsed - ExitReserve).Ticks));

    /// <summary>Call before any long work, which would otherwise be taken for start-up and capped.</summary>
    public static void Start() => _ = Elapsed;

    private static TimeSpan MeasureStartUp()
    {
        var now = DateTime.UtcNow;
        using var process = Process.GetCurrentProcess();
        return TimeSpan.FromTicks(
            Math.Clamp((now - process.StartTime.ToUniversalTime()).Ticks, 0, LongestStartUp.Ticks));
    }
}
