using FtSched.Bounds;
using FtSched.Engine;

namespace FtSched.Search.Steering;

/// <summary>Lists the changes of deadlines that would improve a schedule.</summary>
internal sealed class Goals(Instance instance, QuickBound bound)
{
    // Effort follows the weight of an ending time, a little flattened because the light ones fall further.
    private const double WeightPower = 0.9;

    // Shares beside the plain lowering of the last deadline kept.
    private const double FreedBudgetShare = 0.2;
    private const double TradeShare = 0.3;
    private const double InPlaceShare = 0.2;
    private const double GambleShare = 0.2;

    // A gamble raises each other deadline with this chance, and short raises are the more likely.
    private const double RaiseShare = 0.6;
    private const double LongestRaiseDays = 3;
    private const int MostDraws = 20;

    private readonly double heaviest = Math.Max(1, instance.Weights.Max());

    public IEnumerable<Goal> Of(Draft draft, int[] order) =>
        Candidates(draft, order)
            .Where(goal => goal.Share > 0 && IsPossible(goal))
            .Append(new Goal(order, draft, draft.Ends, 0, GambleShare) { IsGamble = true });

    /// <summary>Raises some deadlines at random and lowers another by more, so that no gain is out of reach.</summary>
    public Goal? Draw(Goal gamble, Rng rng, Func<int[], bool> isRefuted)
    {
        for (int draw = 0; draw < MostDraws; draw++)
        {
            int[] kept = gamble.Order[..(2 + rng.Below(gamble.Order.Length - 1))];
            int[] deadlines = [Deadlines.None, Deadlines.None, Deadlines.None, Deadlines.None];
            int lowered = rng.Pick(kept);
            long paid = 0;
            foreach (int priority in kept.Where(priority => priority != lowered))
            {
                double steps = rng.Spread(1, LongestRaiseDays * instance.DayLength / instance.TimeStep);
                int raise = rng.Chance(RaiseShare) ? (int)steps * instance.TimeStep : 0;
                deadlines[priority] = gamble.Deadlines[priority] + raise;
                paid += (long)raise * instance.Weights[priority];
            }

            deadlines[lowered] = (int)Math.Max(-1, gamble.Deadlines[lowered] - CutThatPays(paid, lowered));
            var goal = gamble with { Deadlines = deadlines, Lowered = lowered };
            if (instance.Weights[lowered] > 0 && IsPossible(goal) && !isRefuted(deadlines))
                return goal;
        }

        return null;
    }

    /// <summary>How many times the heaviest ending time outweighs one.</summary>
    public double LightnessOf(int priority) => heaviest / instance.Weights[priority];

    private bool IsPossible(Goal goal) => goal.Deadlines[goal.Lowered] >= 0 && bound.MayMeet(goal.Deadlines);

    private long CutThatPays(long paid, int priority) =>
        (paid / Math.Max(1, instance.Weights[priority]) / instance.TimeStep + 1) * instance.TimeStep;

    private IEnumerable<Goal> Candidates(Draft draft, int[] order)
    {
        int[] kept = [Deadlines.None, Deadlines.None, Deadlines.None, Deadlines.None];
        for (int place = 0; place < order.Length; place++)
        {
            int last = order[place];
            kept = With(kept, last, draft.Ends[last]);
            yield return Lower(kept, last, instance.TimeStep, 1);
            if (OutsourcesLaterWork(draft, kept))
                yield return Lower(kept, last, instance.TimeStep, FreedBudgetShare) with { FreesBudget = true };

            foreach (int earlier in order[..place])
            {
                yield return Lower(kept, earlier, instance.TimeStep, InPlaceShare);
                foreach (int raise in Raises(kept[earlier]))
                {
                    long cut = CutThatPays((long)raise * instance.Weights[earlier], last);
                    if (cut <= kept[last])
                        yield return Lower(With(kept, earlier, kept[earlier] + raise), last, (int)cut, TradeShare);
                }
            }
        }

        Goal Lower(int[] deadlines, int priority, int cut, double share) => new(
            order,
            draft,
            With(deadlines, priority, deadlines[priority] - cut),
            priority,
            share * Math.Pow(LightnessOf(priority), -WeightPower));
    }

    /// <summary>
    /// An eighth of a day, a quarter, and the rest of the day: a part day often blocks whole-day work.
    /// </summary>
    private IEnumerable<int> Raises(int end)
    {
        int small = (instance.DayLength + 8 * instance.TimeStep - 1) / (8 * instance.TimeStep) * instance.TimeStep;
        return new[] { small, 2 * small, instance.DayLength - instance.Days.TimeOf(end) }.Distinct();
    }

    private bool OutsourcesLaterWork(Draft draft, int[] kept) =>
        Enumerable.Range(0, instance.Count).Any(intervention =>
            draft.Start[intervention] == Draft.Outsourced && kept[instance.Priority[intervention]] == Deadlines.None);

    private static int[] With(int[] deadlines, int priority, int time)
    {
        int[] changed = [.. deadlines];
        changed[priority] = time;
        return changed;
    }
}
