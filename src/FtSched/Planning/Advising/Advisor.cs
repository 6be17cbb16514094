using System.Collections.Immutable;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>
/// Finds which skills are critical, and whom to train or hire. Cancelling gives what is known by then.
/// </summary>
public static class Advisor
{
    // The share of the effort that finds the current schedule, before anything is changed.
    private const double CurrentShare = 0.25;

    // Shares of what is left in a comparison: for both sides, and then for the worse to mend the other's schedule.
    private const double FirstRoundShare = 0.4;
    private const double CarryShare = 0.25;

    // A few runs from one start may agree and all miss a step, the more so where the bound is far below them.
    private const double LeastNoiseOfScore = 0.005;
    private const double LeastNoiseOfGap = 0.1;

    /// <summary>
    /// Screens many changes, and solves the best few. For a problem without a schedule, finds remedies.
    /// </summary>
    /// <exception cref="ArgumentException">An option is out of range, or the starting schedule is invalid.</exception>
    /// <exception cref="InfeasibleProblemException">No schedule exists, and no change found gives one.</exception>
    /// <exception cref="OperationCanceledException">Cancelled before any schedule was found.</exception>
    /// <exception cref="TimeoutException">The time was up before any schedule was found.</exception>
    public static Advice Advise(
        Problem problem, AdviceOptions? options = null, CancellationToken cancellationToken = default)
    {
        (problem, options) = WithRecord(problem, options ?? new());
        var effort = new Effort(options.Limits, cancellationToken);
        var current = Begin(problem, options);
        try
        {
            effort.Solve(current, CurrentShare);
        }
        catch (Exception obstacle) when (RulesIn(obstacle) is { } clash)
        {
            var trials = new Remedies(problem, clash, effort).All();
            effort.SolveEach(trials, 1);
            var remedies = trials.Select(trial => Remedy(trial, problem, options, obstacle))
                .OrderBy(each => options.HasCosts ? each.Cost ?? long.MaxValue : 0);
            if (remedies.ToImmutableArray() is [_, ..] found)
                return new Advice(problem) { Obstacle = obstacle.Message, Suggestions = found };
            throw;
        }

        return new Study(current, options, effort).Run();
    }

    /// <summary>Solves a problem with and without the caller's own changes, with equal effort.</summary>
    /// <exception cref="ArgumentException">A change does not fit the problem.</exception>
    /// <exception cref="InfeasibleProblemException">The changed problem has no schedule.</exception>
    public static Suggestion WhatIf(
        Problem problem,
        IEnumerable<Change> changes,
        AdviceOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        (problem, options) = WithRecord(problem, options ?? new());
        return Compare(problem, Trial.Of(problem, [.. changes]), options, cancellationToken);
    }

    /// <summary>Solves two problems with equal effort. The gain is the second's over the first.</summary>
    /// <exception cref="ArgumentException">Their weights or time units differ.</exception>
    /// <exception cref="InfeasibleProblemException">The second problem has no schedule.</exception>
    public static Suggestion Compare(
        Problem first, Problem second, AdviceOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(second);
        (first, options) = WithRecord(first, options ?? new());
        if (first.HasRecord && options.Limits.Start is { } start)
            second = new WorkPlan(second, CarryOver.To(second, first, start)).ProblemWithRecords();
        return Compare(first, Trial.Of(second), options, cancellationToken);
    }

    internal static long NoiseOf(Trial[] equalRuns, long lowerBound)
    {
        long best = equalRuns.Min(run => run.Score.Total);
        double least = Math.Max(best * LeastNoiseOfScore, (best - lowerBound) * LeastNoiseOfGap);
        return Math.Max(equalRuns.Max(run => run.Score.Total) - best, (long)least);
    }

    internal static long? CostOf(ImmutableArray<Change> changes, Problem problem, AdviceOptions options) =>
        changes.Aggregate(changes.IsEmpty ? null : (long?)0, (sum, change) => sum + change.Kind switch
        {
            ChangeKind.Train => options.TrainingCost * LevelsRaised(change, problem),
            ChangeKind.Hire => options.HiringCost,
            _ => change.Amount ?? 0,
        });

    /// <summary>Puts the record into the problem, so that a trial which cannot use the schedule has it too.</summary>
    private static (Problem, AdviceOptions) WithRecord(Problem problem, AdviceOptions options)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (options.Limits.Start is not { } start || (options.Limits.Now is null && !Ledger.IsUsed(problem, start)))
            return (problem, options);
        Resuming.ThrowIfClockless(problem, options.Limits.Now);
        start = Passing.To(problem, start, options.Limits.Now);
        var limits = options.Limits with { Start = start, Now = problem.Calendar is null ? null : start.Now };
        return (new WorkPlan(problem, start).ProblemWithRecords(), options with { Limits = limits });
    }

    private static int LevelsRaised(Change training, Problem problem)
    {
        var trainee = problem.Technicians.FirstOrDefault(each => each.Id == training.TechnicianId);
        return Math.Max(0, training.Level!.Value - (trainee?.Levels[training.Domain!.Value - 1] ?? 0));
    }

    /// <summary>Null if the error is not that a problem has no schedule, proven or not.</summary>
    private static ImmutableArray<Rule>? RulesIn(Exception error) =>
        (error as InfeasibleProblemException)?.Rules ?? (error as UnmetRulesException)?.Rules;

    private static Suggestion Remedy(Trial trial, Problem problem, AdviceOptions options, Exception obstacle) =>
        new(trial, problem, null)
        {
            IsProven = obstacle is InfeasibleProblemException,
            Cost = CostOf(trial.Changes, problem, options),
        };

    private static Suggestion Compare(Problem problem, Trial changed, AdviceOptions options, CancellationToken token)
    {
        var effort = new Effort(options.Limits, token);
        var current = Begin(problem, options);
        ThrowIfIncomparable(problem, changed.Problem);
        try
        {
            effort.Solve(current, CurrentShare);
        }
        catch (Exception obstacle) when (RulesIn(obstacle) is not null)
        {
            effort.Solve(changed, 1);
            return Remedy(changed, problem, options, obstacle);
        }

        if (changed.Adopt(current.Schedule).Schedule is null)
            effort.Solve(changed, CurrentShare / (1 - CurrentShare));

        // Each takes the other's schedule, as it is or mended, so that luck is shared.
        Trial[] runs = [.. new[] { current, current, changed, changed }.Select(
            each => Trial.Of(each.Problem).Adopt(each.Schedule))];
        SolveAndShare(FirstRoundShare);
        var (better, worse) = changed.Score.Total < current.Score.Total ? (changed, runs[..2]) : (current, runs[2..]);
        effort.RunEach(worse, CarryShare, (run, limits) => run.Mend(better.Schedule!, limits, token));
        long[] before = [runs[..2].Min(run => run.Score.Total), runs[2..].Min(run => run.Score.Total)];
        SolveAndShare(1);

        void SolveAndShare(double share)
        {
            effort.SolveEach(runs, share);
            Array.ForEach(runs, run => current.Adopt(run.Schedule));
            Array.ForEach(runs, run => changed.Adopt(run.Schedule));
        }

        long gain = current.Score.Total - changed.Score.Total;
        long bound = Math.Max(current.LowerBound, options.KnownLowerBound);
        long changedBound = runs[2..].Max(run => run.LowerBound);
        long noise = Math.Max(NoiseOf(runs[..2], bound), NoiseOf(runs[2..], Math.Max(changedBound, bound - gain)));

        // A search that is still gaining would soon have gained as much without the change.
        noise = Math.Max(noise, Math.Max(before[0] - current.Score.Total, before[1] - changed.Score.Total));
        bool isProven = changed.Score.Total < bound || current.Score.Total < changedBound;
        return new Suggestion(changed, problem, current.Score)
        {
            Gain = isProven || Math.Abs(gain) > noise ? gain : 0,
            IsProven = isProven,
            Cost = CostOf(changed.Changes, problem, options),
        };
    }

    private static void ThrowIfIncomparable(Problem first, Problem second)
    {
        bool hasOneUnit = first.Calendar is { } one && second.Calendar is { } other
            ? one.UnitSeconds == other.UnitSeconds
            : first.DayLength == second.DayLength;
        if (!hasOneUnit || first.Weights != second.Weights)
            throw new ArgumentException("The two scores would not compare. Give both the same weights and time unit.");
    }

    private static Trial Begin(Problem problem, AdviceOptions options)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (new[] { options.TrainingCost, options.HiringCost, options.Sum }.Any(
            cost => cost < 0 || cost > Limits.MaxCost))
        {
            throw new ArgumentException($"Costs go from 0 to {Limits.MaxCost}.", nameof(options));
        }
        if (options.Limits is { TimeLimit: null, MoveLimit: null })
            throw new ArgumentException("Advice needs a limit on time or on moves.", nameof(options));
        if (options.Limits.Start is { } start && Checker.Check(problem, start).Violations is [var first, ..])
            throw new ArgumentException($"The starting schedule is invalid: {first}", nameof(options));
        return Trial.Of(problem).Adopt(options.Limits.Start);
    }
}
