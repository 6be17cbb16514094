using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;

namespace FtSched.Server.Runs;

/// <summary>What happens to runs, for the log and the metrics.</summary>
internal sealed partial class RunEvents
{
    public const string MeterName = "FtSched";

    private readonly ILogger logger;
    private readonly Histogram<double> waits;
    private readonly Histogram<double> durations;
    private readonly Counter<long> losses;

    public RunEvents(IMeterFactory meters, ILogger<RunEvents> logger)
    {
        this.logger = logger;
        var meter = meters.Create(MeterName);
        var seconds = new InstrumentAdvice<double>
        {
            HistogramBucketBoundaries = [0.1, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600],
        };
        waits = meter.CreateHistogram("ftsched.run.wait", "s", "From submitting to the first start", null, seconds);
        durations = meter.CreateHistogram("ftsched.run.duration", "s", "A worker's time on a run", null, seconds);
        losses = meter.CreateCounter<long>("ftsched.runs.reclaimed", "{run}", "Runs taken from a lost worker");
    }

    public static KeyValuePair<string, object?> Tag(string name, Enum value) =>
        new(name, value.ToString().ToLowerInvariant());

    public void Started(RunInfo run, RunLane lane, TimeSpan? waited)
    {
        // The clock that it was submitted by may be ahead.
        if (waited is { } wait)
            waits.Record(Math.Max(0, wait.TotalSeconds), Tag("lane", lane));
        LogStart(logger, run.Id, run.Kind, run.ProblemId, lane, run.Attempts);
    }

    public void Ended(RunInfo run, RunState state, TimeSpan elapsed)
    {
        durations.Record(elapsed.TotalSeconds, Tag("kind", run.Kind), Tag("state", state));
        LogEnd(logger, run.Id, state, elapsed.TotalSeconds);
    }

    public void Reclaimed(long id, string worker)
    {
        losses.Add(1);
        LogLoss(logger, id, worker);
    }

    [LoggerMessage(LogLevel.Information, "Run {RunId} starts: {Kind} problem {ProblemId}, {Lane}, attempt {Attempt}.")]
    private static partial void LogStart(
        ILogger logger, long runId, RunKind kind, long problemId, RunLane lane, int attempt);

    [LoggerMessage(LogLevel.Information, "Run {RunId} is {State} after {Seconds:F2} s.")]
    private static partial void LogEnd(ILogger logger, long runId, RunState state, double seconds);

    [LoggerMessage(LogLevel.Warning, "Run {RunId} is taken from the worker {Worker}, which no longer answers.")]
    private static partial void LogLoss(ILogger logger, long runId, string worker);
}
