using FtSched.Engine;
using FtSched.Model;
using FtSched.Running;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>Repairs a schedule for a problem that has changed, and changes as little as it can.</summary>
public static class Replanner
{
    // For joining, checking and comparing the schedules, as a multiple of the time that setting up took.
    private const int FinishingReserve = 4;

    // A repair that gains less of the score than this over a calmer one is no choice.
    private const double LeastGain = 0.001;

    /// <summary>
    /// Keeps what lies before <see cref="ReplanOptions.Now"/> or <see cref="ReplanOptions.FromDay"/> as a record, and
    /// repairs the rest.
    /// </summary>
    /// <remarks>From a time of day, a window or a pin that events make impossible is released, and reported.</remarks>
    /// <param name="problem">The problem as it is now, with the work that is done still in it.</param>
    /// <param name="old">The schedule from before the change. Work that the problem lacks is cancelled.</param>
    /// <param name="options">From when, how calmly, and within which limits.</param>
    /// <param name="cancellationToken">Ends the run early, with the best repair so far.</param>
    /// <exception cref="ArgumentException">An option is wrong.</exception>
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
        options = options.WithDatelessWork(problem, old);
        var past = new Past(problem, old, options);
        options = options with { New = [.. options.New.Union(past.Unplanned)] };
        if (past.Report.IsValid && options is { Calm: > 0, New: [] })
            return new ReplanResult(problem, old, past.Unchanged());

        // Each try but the last has half of the time that is left to find a repair, and then all of it to better that.
        foreach (var lenient in past.WithFewerPromises())
        {
            var half = (options.Limits.TimeLimit - options.Limits.Clock.GetElapsedTime(startedAt)) / 2;
            using var patience = new Patience(half, options, cancellationToken);
            try
            {
                return Replan(problem, old, past, options with { Progress = patience }, startedAt, patience.Token);
            }
            catch (Exception none) when (none is InfeasibleProblemException or UnmetRulesException or TimeoutException
                || (none is OperationCanceledException && !cancellationToken.IsCancellationRequested))
            {
                past = lenient;
            }
        }

        return Replan(problem, old, past, options, startedAt, cancellationToken);
    }

    private static ReplanResult Replan(
        Problem problem, Schedule old, Past past, ReplanOptions options, long startedAt,
            CancellationToken cancellationToken)
    {
        long settingUpAt = options.Limits.Clock.GetTimestamp();
        var (rest, ahead, report) = (past.Left.Problem, past.Left.Old, past.Report);
        options = options with { FromDay = past.Left.Today };
        var left = options.Limits.TimeLimit - options.Limits.Clock.GetElapsedTime(startedAt)
            - (FinishingReserve * options.Limits.Clock.GetElapsedTime(settingUpAt));
        var limits =
            options.Limits with { Start = null, Now = null, TimeLimit = left < TimeSpan.Zero ? TimeSpan.Zero : left };

        var checkpoints = new Checkpoints(problem, old, options, past);
        var resumed = checkpoints.Resumed(rest);
        if (options.Calm == 0)
        {
            var watcher = options.Progress is null ? null : checkpoints;
            var afresh = Solver.Default.Solve(rest, limits with { Start = resumed }, watcher, cancellationToken);
            return new ReplanResult(problem, old, past.Join(afresh.Schedule));
        }

        var run = new SolveRun(rest, limits, null, cancellationToken) { CutAs = ahead };
        var oldPlan = new OldPlan(run.Instance, ahead, options);
        int daysAhead = oldPlan.DayCount - (options.FromDay - 1);
        var prices = CalmPrices.Of(options.Calm, report.Score.Total, problem, daysAhead);
        var goal = new CalmGoal(run.Instance, oldPlan, past.Ends, prices);
        var repairs = new RepairSearch(run, goal)
        {
            WantsAlternatives = options.WithAlternatives,
            Resumed = resumed?.ToDraft(run.Instance),
            Improved = draft => checkpoints.Report(goal, draft),
        }.Run();
        ReplanResult Result(Repair repair) => new(problem, old, past.Join(repair.Draft.ToSchedule(run.Instance)));
        var result = Result(repairs[0]);
        if (options.WithAlternatives)
            result.Alternatives = [.. Choices(result, [.. repairs.Skip(1).Select(Result)])];
        return result;
    }

    /// <summary>From the calmest to the best, so that each asks for more calls and gains something for them.</summary>
    private static List<ReplanResult> Choices(ReplanResult usual, ReplanResult[] others)
    {
        static int People(ReplanResult each) => each.AffectedTechnicians.Length;
        static long Score(ReplanResult each) => each.Report.Score.Total;
        static bool Gains(ReplanResult one, ReplanResult over) => Score(one) < (1 - LeastGain) * Score(over);

        List<ReplanResult> steps = [];
        var differing = others.Where(each => People(each) < People(usual) ? Score(each) > Score(usual)
            : People(each) > People(usual) && Gains(each, usual));
        foreach (var each in differing.Append(usual).OrderBy(People).ThenBy(Score))
        {
            if (steps is not [.., var last] || Gains(each, last) || each == usual)
                steps.Add(each);
        }

        if (steps.Count <= 3)
            return steps;
        return [steps[0], steps[1..^1].Contains(usual) ? usual : steps[steps.Count / 2], steps[^1]];
    }

    private static void ThrowIfWrong(Problem problem, Schedule old, ReplanOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.FromDay, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.FromDay, Limits.MaxDays);
        if (!double.IsFinite(options.Calm) || options.Calm < 0)
            throw new ArgumentOutOfRangeException(nameof(options), options.Calm, "Calm must be a number from 0 up.");

        Resuming.ThrowIfClockless(problem, options.Now);
        var ledger = new Ledger(problem, old);
        bool HasBegun(int id) => ledger.Records.ContainsKey(id)
            || old.Leftovers.Dateless.Any(each => each.InterventionId == id)
            || ledger.AssignmentsOf(id).Any(at => at.Day < options.FromDay
                || (Moments.IsDay(at.Day) && ledger.Moments.StartOf(at) < (options.Now ?? old.Now)));
        string past = options.Now is null ? problem.Labels.Day(options.FromDay) : "now";
        var known = problem.Interventions.Select(each => each.Id).ToHashSet();
        var labels = problem.Labels;
        foreach (int id in options.NotDone.Concat(options.New))
        {
            string? fault =
                !known.Contains(id) ? "is not in the problem"
                : options.New.Contains(id) && ledger.AssignmentsOf(id).Any()
                    ? "is in the old schedule, so it is not new"
                : options.NotDone.Contains(id) && !HasBegun(id)
                    ? $"was not planned before {past}, so it cannot be left undone"
                : null;
            if (fault is not null)
                throw new ArgumentException($"Intervention {labels.Title(id)} {fault}.");
        }
    }

    /// <summary>Cancels a try that has reported no repair within a time.</summary>
    private sealed class Patience : IProgress<ReplanProgress>, IDisposable
    {
        private readonly IProgress<ReplanProgress>? progress;
        private readonly CancellationTokenSource timer, linked;

        public Patience(TimeSpan? time, ReplanOptions options, CancellationToken cancellationToken)
        {
            var wait = time < TimeSpan.Zero ? TimeSpan.Zero : time?.TotalMilliseconds < int.MaxValue ? time : null;
            (progress, timer) = (options.Progress, new(wait ?? Timeout.InfiniteTimeSpan, options.Limits.Clock));
            linked = CancellationTokenSource.CreateLinkedTokenSource(timer.Token, cancellationToken);
        }

        public CancellationToken Token => linked.Token;

        public void Report(ReplanProgress value)
        {
            timer.CancelAfter(Timeout.InfiniteTimeSpan);
            progress?.Report(value);
        }

        public void Dispose()
        {
            linked.Dispose();
            timer.Dispose();
        }
    }
}
