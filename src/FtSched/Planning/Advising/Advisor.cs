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
        options ??= new AdviceOptions();
        var effort = new Effort(options.Limits, cancellationToken);
        var current = Begin(problem, options);
        try
        {
            effort.Solve(current, CurrentShare);
        }
        catch (InfeasibleProblemException obstacle)
        {
            Trial[] trials = [.. new Remedies(problem, obstacle, effort).All().Select(each => Trial.Of(problem, each))];
            effort.SolveEach(trials, 1);
            var remedies = trials.Where(trial => trial.Schedule is not null)
                .Select(trial => Remedy(trial, problem, options))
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
        Problem problem, IEnumerable<Change> changes, AdviceOptions? options =
            null, CancellationToken cancellationToken = default) =>
        Compare(problem, Trial.Of(problem, [.. changes]), options ?? new(), cancellationToken);

    /// <summary>Solves two problems with equal effort. The gain is the second's over the first.</summary>
    /// <exception cref="InfeasibleProblemException">The second problem has no schedule.</exception>
    public static Suggestion Compare(
        Problem first, Problem second, AdviceOptions? options = null, CancellationToken cancellationToken = default) =>
        Compare(first, Trial.Of(second), options ?? new(), cancellationToken);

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

    private static int LevelsRaised(Change training, Problem problem)
    {
        var trainee = problem.Technicians.FirstOrDefault(each => each.Id == training.TechnicianId);
        return Math.Max(0, training.Level!.Value - (trainee?.Levels[training.Domain!.Value - 1] ?? 0));
    }

    /// <summary>The unchanged problem is proven to have no schedule, and this has one.</summary>
    private static Suggestion Remedy(Trial trial, Problem problem, AdviceOptions options) =>
        new(trial, problem, null) { IsProven = true, Cost = CostOf(trial.Changes, problem, options) };

    private static Suggestion Compare(Problem problem, Trial changed, AdviceOptions options, CancellationToken token)
    {
        var effort = new Effort(options.Limits, token);
        var current = Begin(problem, options);
        try
        {
            effort.Solve(current, CurrentShare);
        }
        catch (InfeasibleProblemException)
        {
            effort.Solve(changed, 1);
            return Remedy(changed, problem, options);
        }

        // Each takes the other's schedule where that is valid, so that luck is shared.
        effort.Solve(changed.Adopt(current.Schedule), CurrentShare / (1 - CurrentShare));
        current.Adopt(changed.Schedule);
        Trial[] runs = [.. new[] { current, current, changed, changed }.Select(
            each => Trial.Of(each.Problem).Adopt(each.Schedule))];
        effort.SolveEach(runs, 1);
        Array.ForEach(runs, run => current.Adopt(run.Schedule));
        Array.ForEach(runs, run => changed.Adopt(run.Schedule));

        long gain = current.Score.Total - changed.Score.Total;
        long bound = Math.Max(current.LowerBound, options.KnownLowerBound);
        long noise =
            Math.Max(NoiseOf(runs[..2], bound), NoiseOf(runs[2..], Math.Max(changed.LowerBound, bound - gain)));
        bool isProven = changed.Score.Total < bound || current.Score.Total < changed.LowerBound;
        return new Suggestion(changed, problem, current.Score)
        {
            Gain = isProven || Math.Abs(gain) > noise ? gain : 0,
            IsProven = isProven,
            Cost = CostOf(changed.Changes, problem, options),
        };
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
