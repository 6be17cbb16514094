using FtSched.Construction;

namespace FtSched.Search.Steering;

/// <summary>Lists the changes of deadlines that would improve a schedule.</summary>
internal sealed class Goals(Instance instance, int[] floors)
{
    // Effort follows the weight of an ending time, a little flattened because the light ones fall further.
    private const double WeightPower = 0.7;

    // Shares beside the plain lowering of the last deadline kept.
    private const double FreedBudgetShare = 0.3;
    private const double TradeShare = 0.15;
    private const double InPlaceShare = 0.15;

    private readonly double heaviest = Math.Max(1, instance.Weights.Max());

    public IEnumerable<Goal> Of(Draft draft, int[] order) =>
        Candidates(draft, order).Where(goal => goal.Share > 0 && goal.Deadlines[goal.Lowered] >= floors[goal.Lowered]);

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
                    long paidBack = (long)raise * instance.Weights[earlier] / Math.Max(1, instance.Weights[last]);
                    long cut = (paidBack / instance.TimeStep + 1) * instance.TimeStep;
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
            share * Math.Pow(instance.Weights[priority] / heaviest, WeightPower));
    }

    /// <summary>
    /// An eighth of a day, a quarter, and the rest of the day: a part day often blocks whole-day work.
    /// </summary>
    private IEnumerable<int> Raises(int end)
    {
        int small = (instance.DayLength + 8 * instance.TimeStep - 1) / (8 * instance.TimeStep) * instance.TimeStep;
        return new[] { small, 2 * small, instance.DayLength - end % instance.DayLength }.Distinct();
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
