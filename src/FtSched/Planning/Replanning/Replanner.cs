using FtSched.Checking;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Running;
using FtSched.Search.State;
using FtSched.Search.Walking;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>Repairs a schedule for a problem that has changed, and changes as little as it can.</summary>
public static class Replanner
{
    // For joining, checking and comparing the schedules, as a multiple of the time that setting up took.
    private const int FinishingReserve = 1;

    /// <summary>Keeps the days before <see cref="ReplanOptions.FromDay"/>, and repairs the rest.</summary>
    /// <param name="problem">The problem as it is now, with the work that is done still in it.</param>
    /// <param name="old">The schedule from before the change. Work that the problem lacks is cancelled.</param>
    /// <param name="options">From when, how calmly, and within which limits.</param>
    /// <param name="cancellationToken">Ends the run early, with the best repair so far.</param>
    /// <exception cref="ArgumentException">An option is wrong, or the days to keep are no longer valid.</exception>
    /// <exception cref="InfeasibleProblemException">No schedule with those days exists.</exception>
    /// <exception cref="OperationCanceledException">Cancelled before any repair was found.</exception>
    /// <exception cref="TimeoutException">The time was up before any repair was found.</exception>
    public static ReplanResult Replan(
        Problem problem, Schedule old, ReplanOptions options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(old);
        ArgumentNullException.ThrowIfNull(options);
        long startedAt = options.Limits.Clock.GetTimestamp();
        ThrowIfWrong(problem, old, options);
        var report = Checker.Check(problem, old);
        if (report.IsValid && options is { Calm: > 0, NotDone: [], New: [] })
            return new ReplanResult(problem, old, old);

        var past = new Past(problem, old, options);
        var rest = past.Rest();
        var left = options.Limits.TimeLimit - (1 + FinishingReserve) * options.Limits.Clock.GetElapsedTime(startedAt);
        var limits = options.Limits with { Start = null, TimeLimit = left < TimeSpan.Zero ? TimeSpan.Zero : left };

        // With one percent of the score for one percent of the interventions, a move is worth their ratio.
        double price = options.Calm * Math.Max(1, report.Score.Total) / Math.Max(1, problem.Interventions.Length);
        var schedule = options.Calm == 0
            ? Solver.Default.Solve(rest, limits, null, cancellationToken).Schedule
            : Repair(new SolveRun(rest, limits, null, cancellationToken), old, options, past, price);
        return new ReplanResult(problem, old, past.Join(schedule));
    }

    private static Schedule Repair(SolveRun run, Schedule old, ReplanOptions options, Past past, double price)
    {
        var instance = run.Instance;
        var goal = new CalmGoal(new OldPlan(instance, old, options), past.Ends, price);
        var rng = new Rng((ulong)run.Options.Seed);
        using var threads = new SearchThreads(run);
        bool ShouldStop() => run.Interruption is not null;
        var first = Patching.TryPatch(instance, goal.Old.Draft, ShouldStop);
        var model = SearchModel.TryCreate(instance, goal.Old.Draft, ShouldStop);
        first ??= model is null ? null : FirstSchedule.MeetRules(model, threads.Paces[0], rng, run);
        if (first is null)
            return run.Finish(StopReason.TimeLimit).Schedule;
        if (model is null || instance.Count == 0)
            return first.ToSchedule(instance);

        var searches = new List<CalmSearch>();
        threads.Run(Prepare, () => { });
        return searches.MinBy(search => search.Value)!.Best.ToSchedule(instance);

        Action Prepare(Pace pace)
        {
            searches.Add(new CalmSearch(model, goal, first, pace, rng.Fork(), run.Options.VerifyMoves));
            return searches[^1].Run;
        }
    }

    private static void ThrowIfWrong(Problem problem, Schedule old, ReplanOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.FromDay, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.FromDay, Limits.MaxDays);
        if (!double.IsFinite(options.Calm) || options.Calm < 0)
            throw new ArgumentOutOfRangeException(nameof(options), options.Calm, "Calm must be a number from 0 up.");

        var known = problem.Interventions.Select(each => each.Id).ToHashSet();
        var days = old.Assignments.ToLookup(at => at.InterventionId, at => at.Day);
        var labels = problem.Labels;
        foreach (int id in options.NotDone.Concat(options.New))
        {
            string? fault =
                !known.Contains(id) ? "is not in the problem"
                : options.New.Contains(id) && days.Contains(id) ? "is in the old schedule, so it is not new"
                : options.NotDone.Contains(id) && !days[id].Any(day => day < options.FromDay)
                    ? $"was not planned before {labels.Day(options.FromDay)}, so it cannot be left undone"
                : null;
            if (fault is not null)
                throw new ArgumentException($"Intervention {labels.Title(id)} {fault}.");
        }
    }
}
