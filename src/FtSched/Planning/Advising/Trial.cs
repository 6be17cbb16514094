using System.Collections.Immutable;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>A problem, changed or not, and the best schedule that it has had so far.</summary>
internal sealed class Trial(Problem problem, ImmutableArray<Change> changes)
{
    private const double SlightCalm = 0.01;

    public Problem Problem { get; } = problem;

    public ImmutableArray<Change> Changes { get; } = changes;

    public Schedule? Schedule { get; private set; }

    public Score Score { get; private set; } = new(long.MaxValue, 0, 0, 0, 0);

    public long LowerBound { get; private set; }

    public bool WasSolved { get; private set; }

    public static Trial Of(Problem unchanged, params ImmutableArray<Change> changes) =>
        new(changes.Aggregate(unchanged, (problem, change) => change.ApplyTo(problem)), changes);

    /// <summary>Takes another problem's schedule if it is better, and valid with this problem's staff in it.</summary>
    public Trial Adopt(Schedule? other)
    {
        if (other is null)
            return this;
        var adapted = new ScheduleEditor(Problem, other).ToSchedule();
        if (Checker.Check(Problem, adapted) is { IsValid: true } report && report.Score.Total < Score.Total)
            (Schedule, Score) = (adapted, report.Score);
        return this;
    }

    /// <summary>Replans a changed problem's schedule for this one. If that works, its gain was luck.</summary>
    public void Mend(Schedule other, SolveOptions limits, CancellationToken token) => Adopt(
        Replanner.Replan(Problem, other, new() { FromDay = 1, Calm = SlightCalm, Limits = limits }, token).Schedule);

    public void Solve(SolveOptions options, CancellationToken token, IProgress<SolveProgress>? progress = null)
    {
        var result = Solver.Default.Solve(Problem, options with { Start = Schedule }, progress, token);
        (Schedule, Score, WasSolved) = (result.Schedule, result.Score, true);
        LowerBound = Math.Max(LowerBound, result.LowerBound);
    }
}
