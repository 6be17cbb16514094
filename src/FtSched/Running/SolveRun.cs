using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Solving;

namespace FtSched.Running;

/// <summary>One call of a solver: its clock, its lower bound, and its best schedule, which is a checked one.</summary>
internal sealed class SolveRun
{
    // An offer may be under way when the search stops, another may follow, and each schedule must first be built.
    private const int OffersToReserve = 3;
    private const double LastCallMargin = 1.5;

    // So small a problem gets its bound however short the time is.
    private const int FewInterventions = 64;

    private readonly IProgress<SolveProgress>? progress;
    private readonly long startedAt;
    private readonly List<string> notes = [];
    private (Schedule Schedule, CheckReport Report)? best;
    private long handOverTicks;
    private long lastOfferTicks;
    private volatile bool isTimeUp;
    private long bestScore = long.MaxValue;
    private long lowerBound;
    private Instance? instance;
    private QuickBound? quickBound;
    private volatile SideProof? proof;

    public SolveRun(Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken token)
    {
        ThrowIfOutOfRange(options);
        startedAt = options.Clock.GetTimestamp();
        this.progress = progress;
        Problem = problem;
        Options = options;
        Token = token;
        if (options.Start is not { } start)
            return;

        var report = Checker.Check(problem, start);
        if (!report.IsValid)
            throw new ArgumentException($"The starting schedule is invalid: {FirstFault(report)}", nameof(options));
        Keep(start, report);
    }

    public Problem Problem { get; }

    public SolveOptions Options { get; }

    public CancellationToken Token { get; }

    public long Moves { get; set; }

    /// <summary>The best schedule so far, if there is one.</summary>
    public Schedule? Best => best?.Schedule;

    public TimeSpan Elapsed => Options.Clock.GetElapsedTime(startedAt);

    /// <summary>Built at its first use, which must be on the calling thread.</summary>
    public Instance Instance => instance ??=
        Feasibility.Index(Problem, () => OutsideInterruption is not null, CutAs ?? Options.Start);

    /// <summary>The schedule whose parts of long work are kept; the starting one by default.</summary>
    public Schedule? CutAs { get; init; }

    /// <summary>Computed after the first offer, so that the first schedule does not wait for it.</summary>
    public QuickBound QuickBound => quickBound ??=
        new QuickBound(Instance, () => Instance.Count > FewInterventions && OutsideInterruption is not null);

    /// <summary>The best bound proven so far. Safe on any thread.</summary>
    public long LowerBound => Math.Max(Volatile.Read(ref lowerBound), proof?.Bound ?? 0);

    /// <summary>Why the run must end now, leaving time to hand its schedule over. Safe on any thread.</summary>
    public StopReason? Interruption => IsOptimal ? StopReason.Optimal : OutsideInterruption;

    private bool IsOptimal =>
        Math.Min(Volatile.Read(ref bestScore), proof?.Found?.Score ?? long.MaxValue) <= LowerBound;

    /// <summary>What the solver needs for itself after an interruption. Set it before any thread starts.</summary>
    public TimeSpan Reserve { get; set; }

    /// <summary>Whether the time that is left is only enough for one more offer.</summary>
    public bool IsLastCall => Elapsed + TimeSpan.FromTicks(lastOfferTicks) * LastCallMargin >= Options.TimeLimit;

    // Only where something is sure to stop the prover again.
    private bool MayProve { get; init; }

    /// <summary>What is left of the time for searching; zero without a limit.</summary>
    public TimeSpan SearchTimeLeft =>
        Options.TimeLimit - Elapsed - HandOver - Reserve is { Ticks: > 0 } left ? left : TimeSpan.Zero;

    /// <summary>The share of the time for searching that has passed; null without a limit.</summary>
    public double? TimeShare =>
        Options.TimeLimit is { } limit ? Elapsed.Ticks / Math.Max(1.0, (limit - HandOver - Reserve).Ticks) : null;

    private TimeSpan HandOver => TimeSpan.FromTicks(Volatile.Read(ref handOverTicks));

    // Once up, the time stays up, even if a quicker offer then shrinks what is kept for the next.
    private StopReason? OutsideInterruption =>
        Token.IsCancellationRequested ? StopReason.Cancelled
        : isTimeUp || (Elapsed + HandOver + Reserve >= Options.TimeLimit && (isTimeUp = true)) ? StopReason.TimeLimit
        : null;

    /// <summary>Takes a proof that no valid schedule scores less. Call it on the calling thread.</summary>
    public void RaiseLowerBound(long proven) => Volatile.Write(ref lowerBound, Math.Max(lowerBound, proven));

    /// <summary>
    /// Checks a schedule, and keeps and reports it if it is the best so far, or ties and may win that.
    /// </summary>
    public void Offer(Schedule schedule, bool winsTie = false)
    {
        var before = Elapsed;
        var report = Checker.Check(Problem, schedule);
        if (!report.IsValid && schedule.Days.Length > Limits.MaxDays)
            throw new InvalidProblemException($"The work runs past day {Limits.MaxDays}. {FirstFault(report)}");
        if (!report.IsValid)
            throw new InvalidOperationException($"A bug in the solver made an invalid schedule: {FirstFault(report)}");
        if (best is null || report.Score.Total < bestScore || (winsTie && report.Score.Total == bestScore))
        {
            // The first offer is slow for code that runs for the first time, which has the margin in it.
            double offers = lastOfferTicks == 0 ? LastCallMargin : OffersToReserve;
            Keep(schedule, report);
            lastOfferTicks = (Elapsed - before).Ticks;
            long mostTicks = (Options.TimeLimit ?? TimeSpan.Zero).Ticks / 2;
            Volatile.Write(ref handOverTicks, Math.Min(mostTicks, (long)(offers * lastOfferTicks)));
        }

        RaiseLowerBound(QuickBound.Bound.Score);
        if (proof is not null)
            proof.Best = Best!;
        else if (MayProve && Interruption is null)
            proof = SideProof.TryStart(Problem, Best!, Options, Options.TimeLimit - Elapsed - HandOver - Reserve);
    }

    /// <summary>Whether the prover has shown that no schedule meets some deadlines. Safe on any thread.</summary>
    public bool IsRefuted(int[] deadlines) => proof?.RulesOut(deadlines) == true;

    /// <summary>Adds a sentence to <see cref="SolveResult.Notes"/>.</summary>
    public void Note(string text) => notes.Add(text);

    /// <summary>Lets an algorithm offer schedules until the run says stop or nothing is left to try.</summary>
    public static SolveResult Of(SolveRequest request, Func<SolveRun, StopReason> algorithm)
    {
        var run = new SolveRun(request.Problem, request.Options, request.Progress, request.Token) { MayProve = true };
        StopReason reason;
        try
        {
            reason = algorithm(run);
        }
        finally
        {
            run.proof?.Dispose();
        }

        return run.Finish(reason);
    }

    public SolveResult Finish(StopReason reason)
    {
        if (proof?.Found is { } found)
            Offer(found.Schedule);
        if (proof?.Fault is { } fault)
            Note($"The strong bound failed, so the gap may look larger than it is: {fault}");
        if (best is not var (schedule, report))
        {
            Token.ThrowIfCancellationRequested();
            throw new TimeoutException("The time was up before a first schedule was whole. Allow more time.");
        }

        RaiseLowerBound(QuickBound.Bound.Score);
        if (LowerBound > bestScore)
            throw new InvalidOperationException($"A bug gave the bound {LowerBound}, above the score {bestScore}.");
        return new SolveResult(schedule, report)
        {
            LowerBound = LowerBound,
            Seed = Options.Seed,
            Moves = Moves,
            Elapsed = Elapsed,
            StopReason = IsOptimal ? StopReason.Optimal : reason,
            Notes = [.. notes],
        };
    }

    private void Keep(Schedule schedule, CheckReport report)
    {
        best = (schedule, report);
        Volatile.Write(ref bestScore, report.Score.Total);
        progress?.Report(new SolveProgress(schedule, report.Score, Elapsed, Moves) { LowerBound = LowerBound });
    }

    private static string FirstFault(CheckReport report) => report.Violations[0].Message;

    public static void ThrowIfOutOfRange(SolveOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.Threads, SolveOptions.MaxThreads);
        if (options.TimeLimit is { } timeLimit)
            ArgumentOutOfRangeException.ThrowIfLessThan(timeLimit, TimeSpan.Zero);
        if (options.MoveLimit is { } moveLimit)
            ArgumentOutOfRangeException.ThrowIfNegative(moveLimit);
    }
}
