using FtSched.Checking;
using FtSched.Cli.Output;
using FtSched.Cli.Timing;
using FtSched.Exact;
using FtSched.Model;
using FtSched.Office;
using FtSched.Planning;
using FtSched.Solving;

namespace FtSched.Cli.Commands;

/// <summary>What both forms of solving do: read, solve, keep the best schedule on disk, and print the result.</summary>
internal sealed record SolveJob(string ProblemPath, string? OutputPath, Solver Solver)
{
    private const int MostViolationsListed = 10;

    // Of the time that reading took.
    private const double FirstShare = 0.4;

    // It only decides on the warning, of which one too many does less harm than one too few.
    private const double WritingShare = 1.3;

    // For a large run to stop and tidy before its last write, and to exit after it.
    private static readonly TimeSpan WindingDown = TimeSpan.FromMilliseconds(150);

    public TimeSpan? Time { get; init; }

    public int? Seed { get; init; }

    public int? Threads { get; init; }

    public long? Moves { get; init; }

    public string? StartPath { get; init; }

    public string? Now { get; init; }

    public Handouts Handouts { get; init; } = new();

    public bool WritesHeader { get; init; }

    public bool PrintsJson { get; init; }

    public int Run()
    {
        ProcessClock.Start();
        using var signals = new StopSignals();
        var hasRecord = LookForRecords();
        var keeper = new Timekeeper(Options.TimeLimit(Time, Moves), ProblemPath, OutputPath);
        var problem = Files.ReadProblem(ProblemPath);
        var defaults = new SolveOptions();
        var options = new SolveOptions
        {
            Seed = Seed ?? defaults.Seed,
            Threads = Threads ?? defaults.Threads,
            MoveLimit = Moves,
            Now = UserWords.Moment("--now", Now, problem),
            Prover = Solver == Solver.Default ? StrongBound.Alongside : null,
            Start = StartPath is null ? null : ReadStart(problem, Files.FindSchedule(ProblemPath, StartPath)),
        };
        var target = PrepareTarget();
        Handouts.Prepare();

        // Refuses a now that the problem cannot have.
        if (options.Now is { } moment)
            Files.Explained(() => new WorkPlan(problem, Schedule.Empty).At(moment));
        var old = options.Start ?? Schedule.Empty;
        if (options.Start is null)
            Files.WarnIfReplanned(Files.DefaultSchedule(ProblemPath));
        if (options.Start is null && FindRecord(problem, target, options.Now, hasRecord) is { } recorded)
        {
            Console.Error.WriteLine($"ftsched: note: the past in '{recorded}' stays as it is.");
            old = Files.ReadSchedule(recorded, problem, isOld: true);
            var plan = new WorkPlan(problem, old);
            plan = (options.Now ?? old.Now) is { } now ? Files.Explained(() => plan.At(now)) : plan;
            (problem, options) = (plan.ProblemWithRecords(), options with { Now = plan.Schedule.Now });
        }

        var time = keeper.Plan(problem, FirstShare, WritingShare);
        time = time is { } whole ? whole with { Limit = whole.Limit - Handouts.Reserve(problem, whole.Limit) } : null;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(signals.Token);
        var saver = new Saver(
            schedule => target.WriteSchedule(problem, PlanInput.KeepingHistory(schedule, old), WritesHeader),
            () => time?.Limit - WindingDown - ProcessClock.Elapsed,
            stop.CancelAfter);
        var result = ProgressDisplay.Show(show => Solver.Solve(
            problem,
            options with { TimeLimit = time is { } plan ? ProcessClock.Left(plan.SolvingEnds) : null },
            new ImmediateProgress(progress =>
            {
                saver.Offer(progress.Schedule, progress.Score.Total);
                show(progress.Score);
            }),
            stop.Token));

        var written = saver.Finish();
        target.TellIfRecordIsLost(written);
        Handouts.Write(problem, written, result.LowerBound);
        var summary = new SolveSummary(problem, result, written, signals.Token.IsCancellationRequested);
        if (PrintsJson)
        {
            summary.PrintJson(Solver.Name, options.Threads);
            return ExitCode.Done;
        }

        summary.Print(target.WrittenPath);
        Handouts.Print();
        return ExitCode.Done;
    }

    /// <summary>Looks into the usual schedule on another core, while the problem is read.</summary>
    private Predicate<string> LookForRecords()
    {
        string likely = File.Exists(OutputPath) ? OutputPath : Files.DefaultSchedule(ProblemPath);
        var found = StartPath is null && Now is null && IsThere(likely)
            ? Task.Run(() => PlanFiles.HasRecord(likely))
            : null;
        return path => path == likely && found is not null ? found.GetAwaiter().GetResult() : PlanFiles.HasRecord(path);
    }

    /// <summary>The schedule that is about to be replaced, or else the usual one, if it has a past.</summary>
    private string? FindRecord(Problem problem, Target target, DateTime? now, Predicate<string> hasRecord) =>
        problem.Calendar is null ? null : new[] { target.Path, Files.DefaultSchedule(ProblemPath) }.Distinct()
            .FirstOrDefault(path => IsThere(path) && (now is not null || hasRecord(path)));

    private static bool IsThere(string schedule) => schedule != ""
        && new FileInfo(Directory.Exists(schedule) ? Path.Combine(schedule, CsvFormat.ScheduleFile) : schedule)
            is { Exists: true, Length: > 0 };

    private Target PrepareTarget()
    {
        var target = Target.ForSchedule(ProblemPath, OutputPath);
        if (OutputPath is null && File.Exists(StartPath) && Files.AreSame(StartPath, target.Path))
            throw new UsageException($"The result would overwrite '{StartPath}'. Say where it goes with -o.");
        target.PrepareForSchedule();
        return target;
    }

    public static Schedule ReadStart(Problem problem, string path)
    {
        var start = Files.ReadSchedule(path, problem);
        var violations = Checker.Check(problem, start).Violations;
        if (violations.IsEmpty)
            return start;
        throw new UsageException(
            $"The starting schedule '{path}' breaks {violations.Length} rule(s). Mend it, or leave out --start.\n  "
            + string.Join("\n  ", violations.Take(MostViolationsListed)));
    }
}
