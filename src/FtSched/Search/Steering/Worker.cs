using FtSched.Construction;
using FtSched.Engine;
using FtSched.Running;
using FtSched.Search.State;
using FtSched.Search.Walking;

namespace FtSched.Search.Steering;

/// <summary>One thread: takes a goal from the pool, tries to reach it, and rebuilds the later priorities.</summary>
internal sealed class Worker
{
    // The patience of a descent: so many moves per intervention, and for its last step a share of the run so far.
    private const double QuickPatience = 150;
    private const double BuildShare = 0.002;

    // In a short run, a descent must leave time for the later priorities.
    private const double LeastQuickPatience = 30;
    private const double MostShareAhead = 0.025;

    // The end is near with this share of the moves so far still ahead.
    private const double LateShareAhead = 0.22;

    // How often the budget is spent anew: at a goal's first attempt and at a later one; and where a descent stalls.
    // The first priority would only take the later ones' share.
    private const double FirstBudgetShare = 0.25;
    private const double LaterBudgetShare = 0.75;
    private const double FirstStallShare = 0.1;

    private const double LaterStallShare = 0.5;

    // How often a goal that was reached is lowered further, though heavier priorities may pay for it.
    private const double OvershootShare = 0.3;

    private const int SetUpMoves = 1000;
    private const int MovesBetweenCheckpoints = 1_500_000;

    private readonly Instance instance;
    private readonly Pool pool;
    private readonly Pace pace;
    private readonly Rng rng;
    private readonly DeadlineSearch search;
    private readonly Budgeting budgeting;
    private readonly double typicalWork;
    private long lastReport;

    public Worker(SearchModel model, Pool pool, Pace pace, Rng rng, bool verify)
    {
        instance = model.Instance;
        this.pool = pool;
        this.pace = pace;
        this.rng = rng;
        search = new DeadlineSearch(model, pace, rng, verify);
        budgeting = new Budgeting(model, pace, rng);
        typicalWork = model.TypicalWork;
    }

    /// <summary>With sums in the score, a small problem is seldom proven, and an attempt is mostly set-up.</summary>
    private int MovesPerAttempt => instance.Problem.Features == Model.FieldFeatures.None ? 1 : SetUpMoves;

    private long Quick => (long)Math.Clamp(
        MostShareAhead * pace.MovesAhead, LeastQuickPatience * instance.Count, QuickPatience * instance.Count);

    private long Patience => Math.Max(Quick, (long)(pace.Moves * BuildShare));

    public void Run()
    {
        while (!pace.ShouldStop)
        {
            Attempt attempt;
            long before = pace.Moves;
            using (pace.TakeTurn())
            {
                if (pool.IsProvenOptimal)
                    return;
                attempt = pool.Next(rng, isNearEnd: pace.MovesAhead < LateShareAhead * pace.Moves);
            }

            // An attempt counts even if it needs no move, so that a move limit always ends the run.
            pace.Count((int)Math.Min(pace.MovesLeft, MovesPerAttempt));
            var outcome = Pursue(attempt);
            using (pace.TakeTurn())
                pool.Close(attempt, outcome, pace.Moves - before);
            lastReport = pace.Moves;
        }
    }

    private Outcome Pursue(Attempt attempt)
    {
        var goal = attempt.Goal;
        int[] deadlines = [.. goal.Deadlines];
        if (goal.Parent is null)
            return new(Rebuild(budgeting.Fresh(pool.First, goal.Order), deadlines, goal));
        if (Reach(attempt, goal.Parent, deadlines) is not { } draft)
            return new(null, search.LeastViolation / typicalWork, goal.IsGamble ? null : search.Save());

        bool heavierWaits = goal.Order.Any(priority =>
            deadlines[priority] == Deadlines.None && instance.Weights[priority] > instance.Weights[goal.Lowered]);
        if (!heavierWaits || rng.Chance(OvershootShare))
            draft = Descend(draft, deadlines, goal, goal.Lowered, draft.Ends[goal.Lowered]);
        return new(Rebuild(draft, deadlines, goal));
    }

    private Draft? Reach(Attempt attempt, Draft parent, int[] deadlines)
    {
        if (attempt.From is { } standstill)
            return search.Resume(standstill, deadlines, attempt.Patience);
        bool spendsAnew = rng.Chance(attempt.IsFirst ? FirstBudgetShare : LaterBudgetShare);
        var start = (spendsAnew ? budgeting.TryFor(attempt.Goal, parent, deadlines) : null)
            ?? parent.Project(instance, deadlines, attempt.Goal.FreesBudget);
        return search.Meet(start, deadlines, attempt.Patience, isContinued: false);
    }

    /// <summary>Adds each priority that has no deadline, and lowers its ending time.</summary>
    private Draft? Rebuild(Draft draft, int[] deadlines, Goal goal)
    {
        foreach (int priority in goal.Order.Where(priority => deadlines[priority] == Deadlines.None))
        {
            var builder = new GreedyBuilder(instance, draft);
            if (!builder.TryAdd(priority, () => pace.IsInterrupted))
                return null;
            var more = builder.BreaksRules ? Mend(builder.ToDraft(), deadlines, priority) : builder.ToDraft();
            if (more is null)
                return null;
            int expected = goal.Parent?.Ends[priority] ?? more.Ends[priority] * 7 / 8;
            draft = Descend(more, deadlines, goal, priority, expected);
        }

        return HoldsWithTravel(draft) ? draft : null;
    }

    private Draft? Mend(Draft greedy, int[] deadlines, int priority)
    {
        deadlines[priority] = greedy.Ends[Instance.WholeSchedule] + instance.DayLength;
        return search.Meet(greedy, deadlines, Patience, isContinued: false);
    }

    /// <summary>
    /// Lowers one deadline for as long as that is easy, in strides that grow with success and shrink with failure.
    /// </summary>
    private Draft Descend(Draft draft, int[] deadlines, Goal goal, int priority, int expected)
    {
        long quick = Quick, patience = Patience;
        int step = instance.TimeStep, stride = Math.Max(1, (draft.Ends[priority] - expected) / step / 2);
        for (bool isContinued = false; draft.Ends[priority] > 0 && instance.Weights[priority] > 0 && !pace.ShouldStop;)
        {
            long before = pace.Moves;
            deadlines[priority] = Math.Max(0, (draft.Ends[priority] + step - 1) / step - stride) * step;
            var lower = search.Meet(draft, deadlines, stride > 1 ? quick : patience, isContinued);
            if (lower is null && stride == 1)
                lower = MeetByBudget(draft, deadlines, goal, priority, patience);
            isContinued = lower is not null;
            if (lower is null && stride == 1)
                break;
            draft = lower ?? draft;
            long used = pace.Moves - before;
            stride = lower is null || used > quick ? Math.Max(1, stride / 2) : used < quick / 16 ? 2 * stride : stride;
            if (draft.Ends[priority] > expected)
                stride = Math.Clamp(stride, 1, Math.Max(1, (draft.Ends[priority] - expected) / step / 2));
            if (lower is not null && pace.Moves - lastReport > MovesBetweenCheckpoints)
                Checkpoint(draft, goal.Order);
        }

        deadlines[priority] = draft.Ends[priority];
        return draft;
    }

    private Draft? MeetByBudget(Draft stalled, int[] deadlines, Goal goal, int priority, long patience) =>
        rng.Chance(priority == goal.Order[0] ? FirstStallShare : LaterStallShare)
        && budgeting.TryFor(goal, stalled, deadlines) is { } other
            ? search.Meet(other, deadlines, patience, isContinued: false)
            : null;

    /// <summary>
    /// On a large problem one attempt can outlast the run, so its progress is completed greedily now and then.
    /// </summary>
    private void Checkpoint(Draft draft, int[] order)
    {
        lastReport = pace.Moves;
        var builder = new GreedyBuilder(instance, draft);
        if (!order.All(priority => builder.TryAdd(priority, () => pace.IsInterrupted)) || builder.BreaksRules)
            return;
        var whole = builder.ToDraft();
        if (!HoldsWithTravel(whole))
            return;
        using (pace.TakeTurn())
            pool.Note(whole);
    }

    /// <summary>Cutting a draft back takes stops out of its routes, and the greedy pass does not mend those.</summary>
    private bool HoldsWithTravel(Draft draft) =>
        instance.Problem.Features == Model.FieldFeatures.None || draft.IsTimely(instance);
}
