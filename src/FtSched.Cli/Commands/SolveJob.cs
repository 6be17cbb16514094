using FtSched.Checking;
using FtSched.Cli.Output;
using FtSched.Exact;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Cli.Commands;

/// <summary>What both forms of solving do: read, solve, keep the best schedule on disk, and print the result.</summary>
internal sealed record SolveJob(string ProblemPath, string? OutputPath, Solver Solver)
{
    private const int MostViolationsListed = 10;

    public TimeSpan? Time { get; init; }

    public int? Seed { get; init; }

    public int? Threads { get; init; }

    public long? Moves { get; init; }

    public string? StartPath { get; init; }

    public Handouts Handouts { get; init; } = new();

    public bool WritesHeader { get; init; }

    public bool PrintsJson { get; init; }

    public int Run()
    {
        ProcessClock.Start();
        using var signals = new StopSignals();
        Target.WarmUpFor(OutputPath, ProblemPath);
        var problem = Files.ReadProblem(ProblemPath);
        var defaults = new SolveOptions();
        var options = new SolveOptions
        {
            Seed = Seed ?? defaults.Seed,
            Threads = Threads ?? defaults.Threads,
            MoveLimit = Moves,
            Prover = Solver == Solver.Default ? StrongBound.Alongside : null,
            Start = StartPath is null ? null : ReadStart(problem, Files.FindSchedule(ProblemPath, StartPath)),
        };
        var target = PrepareTarget();
        Handouts.Prepare();

        var result = ProgressDisplay.Show(show => Solver.Solve(
            problem,
            options with { TimeLimit = TimeLeft(problem) },
            new ImmediateProgress(progress =>
            {
                target.WriteSchedule(problem, progress.Schedule, WritesHeader);
                show(progress.Score);
            }),
            signals.Token));

        Handouts.Write(problem, result);
        if (PrintsJson)
        {
            SolveSummary.PrintJson(result, Solver.Name, options.Threads);
            return ExitCode.Done;
        }

        SolveSummary.Print(result, problem, target.WrittenPath);
        Handouts.Print();
        return ExitCode.Done;
    }

    private TimeSpan? TimeLeft(Problem problem) =>
        Options.TimeLimit(Time, Moves) is { } limit
            ? ProcessClock.Left(limit - Handouts.Reserve(problem, limit))
            : null;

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
