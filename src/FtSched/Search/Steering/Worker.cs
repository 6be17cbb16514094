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
    private const double QuickPatience = 100;
    private const double BuildShare = 0.002;

    // Each fresh start guesses anew how tightly the work will pack, so each outsources a different set.
    private const double StretchLow = 0.95;
    private const double StretchRange = 0.3;
    private const int PickerTries = 20000;
    private const int SetUpMoves = 1000;
    private const int MovesBetweenCheckpoints = 1_500_000;

    private readonly Instance instance;
    private readonly Pool pool;
    private readonly Pace pace;
    private readonly Rng rng;
    private readonly DeadlineSearch search;
    private readonly OutsourcingPicker picker;
    private readonly double typicalWork;
    private long lastReport;

    public Worker(SearchModel model, Pool pool, Pace pace, Rng rng, bool verify)
    {
        instance = model.Instance;
        this.pool = pool;
        this.pace = pace;
        this.rng = rng;
        search = new DeadlineSearch(model, pace, rng, verify);
        picker = new OutsourcingPicker(instance, model.Heads);
        typicalWork = model.TypicalWork;
    }

    /// <summary>With sums in the score, a small problem is seldom proven, and an attempt is mostly set-up.</summary>
    private int MovesPerAttempt => instance.Problem.Features == Model.FieldFeatures.None ? 1 : SetUpMoves;

    private long Quick => (long)(QuickPatience * instance.Count);

    private long Patience => Math.Max(Quick, (long)(pace.Moves * BuildShare));

    public void Run()
    {
        while (!pace.ShouldStop)
        {
            Goal goal;
            long patience, before = pace.Moves;
            using (pace.TakeTurn())
            {
                if (pool.IsProvenOptimal)
                    return;
                (goal, patience) = pool.Next(rng);
            }

            // An attempt counts even if it needs no move, so that a move limit always ends the run.
            pace.Count((int)Math.Min(pace.MovesLeft, MovesPerAttempt));
            var draft = Pursue(goal, patience, out double? distance);
            using (pace.TakeTurn())
            {
                Pool.Close(goal, pace.Moves - before - patience, distance);
                if (draft is not null && HoldsWithTravel(draft))
                    pool.Add(draft, goal.Order);
            }

            lastReport = pace.Moves;
        }
    }

    private Draft? Pursue(Goal goal, long patience, out double? distance)
    {
        distance = null;
        int[] deadlines = [.. goal.Deadlines];
        Draft? draft;
        if (goal.Parent is null)
        {
            double[] stretch = [.. goal.Order.Select(_ => StretchLow + StretchRange * rng.NextFraction())];
            draft = pool.First.Restart(instance, picker.Pick(goal.Order, stretch, PickerTries, rng).Outsourced);
        }
        else
        {
            draft = search.Meet(
                goal.Parent.Project(instance, deadlines, goal.FreesBudget), deadlines, patience, isContinued: false);
            if (draft is null)
            {
                distance = search.LeastViolation / typicalWork;
                return null;
            }

            draft = Descend(draft, deadlines, goal, goal.Lowered, draft.Ends[goal.Lowered]);
        }

        foreach (int priority in goal.Order.Where(priority => deadlines[priority] == Deadlines.None))
        {
            var builder = new GreedyBuilder(instance, draft);
            if (!builder.TryAdd(priority, () => pace.IsInterrupted))
                return null;
            draft = builder.BreaksRules ? Mend(builder.ToDraft(), deadlines, priority) : builder.ToDraft();
            if (draft is null)
                return null;
            draft =
                Descend(draft, deadlines, goal, priority, goal.Parent?.Ends[priority] ?? draft.Ends[priority] * 7 / 8);
        }

        return draft;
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
