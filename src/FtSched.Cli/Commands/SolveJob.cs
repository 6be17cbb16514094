using FtSched.Checking;
using FtSched.Cli.Output;
using FtSched.Formats;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Cli.Commands;

/// <summary>What both forms of solving do: read, solve, keep the best schedule on disk, and print the result.</summary>
internal sealed record SolveJob(string ProblemPath, string OutputPath, Solver Solver)
{
    private const int MostViolationsListed = 10;

    public TimeSpan? Time { get; init; }

    public int? Seed { get; init; }

    public int? Threads { get; init; }

    public long? Moves { get; init; }

    public string? StartPath { get; init; }

    public bool WritesHeader { get; init; }

    public bool PrintsJson { get; init; }

    public int Run()
    {
        ProcessClock.Start();
        using var signals = new StopSignals();
        var problem = Files.ReadProblem(ProblemPath);
        var defaults = new SolveOptions();
        var options = new SolveOptions
        {
            Seed = Seed ?? defaults.Seed,
            Threads = Threads ?? defaults.Threads,
            MoveLimit = Moves,
            Start = StartPath is null ? null : ReadStart(problem, StartPath),
        };
        Files.PrepareFolder(OutputPath);

        var result = ProgressDisplay.Show(show => Solver.Solve(
            problem,
            options with { TimeLimit = Options.TimeLimit(Time, Moves) is { } limit ? ProcessClock.Left(limit) : null },
            new ImmediateProgress(progress =>
            {
                RoadefFormat.WriteSchedule(progress.Schedule, OutputPath, WritesHeader);
                show(progress.Score);
            }),
            signals.Token));

        if (PrintsJson)
            SolveSummary.PrintJson(result, Solver.Name, options.Threads);
        else
            SolveSummary.Print(result, problem, OutputPath);
        return ExitCode.Done;
    }

    private static Schedule ReadStart(Problem problem, string path)
    {
        var start = Files.ReadSchedule(path);
        var violations = Checker.Check(problem, start).Violations;
        if (violations.IsEmpty)
            return start;
        throw new UsageException(
            $"The starting schedule '{path}' breaks {violations.Length} rule(s). Mend it, or leave out --start.\n  "
            + string.Join("\n  ", violations.Take(MostViolationsListed)));
    }
}
