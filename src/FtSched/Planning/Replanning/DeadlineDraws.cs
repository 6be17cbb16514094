using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>Draws deadlines near a repair's ending times.</summary>
internal sealed class DeadlineDraws(Instance instance, int[] oldEnds, Rng rng)
{
    // How often other deadlines are raised as well, and how far.
    private const double TradeShare = 0.5;
    private const double InheritShare = 0.5;
    private const double LongestRaiseDays = 2;

    // How often an ending time that inherits no delay gets none, and how often a cut is a stride.
    private const double NoDelayShare = 0.25;
    private const double StrideCutShare = 0.5;

    // How often the deadline to lower is drawn by what its delay costs.
    private const double DelayedShare = 0.6;

    /// <summary>
    /// A delay tends to push all that ends after it, so each ending time mostly inherits the last one's.
    /// </summary>
    public int[] Raised(int[] ends)
    {
        int[] raised = [.. ends];
        int delay = 0;
        foreach (int priority in Enumerable.Range(0, ends.Length).OrderBy(priority => ends[priority]))
        {
            delay = rng.Chance(InheritShare) ? delay : rng.Chance(NoDelayShare) ? 0 : Stride();
            raised[priority] += delay;
        }

        raised[Instance.WholeSchedule] = raised.Max();
        return raised;
    }

    public int[] Traded(int[] ends) => rng.Chance(TradeShare) ? Raised(ends) : [.. ends];

    /// <summary>By a stride or part of the way back to the old ending time, and sometimes with others raised.</summary>
    public int[] Lowered(int[] ends)
    {
        int priority = rng.Chance(DelayedShare) ? Delayed(ends) : rng.Below(ends.Length);
        int[] lowered = Traded(ends);
        int lostSteps = Math.Max(0, ends[priority] - oldEnds[priority]) / instance.TimeStep;
        int cut = rng.Chance(StrideCutShare)
            ? Math.Min(Stride(), Stride())
            : (1 + rng.Below(lostSteps)) * instance.TimeStep;
        lowered[priority] = Math.Max(0, ends[priority] - cut);
        return lowered;
    }

    /// <summary>A priority, the more likely the more of the score its delay costs.</summary>
    public int Delayed(int[] ends)
    {
        double Loss(int at) => (double)instance.Weights[at] * Math.Max(0, ends[at] - oldEnds[at]);
        double left = rng.NextFraction() * Enumerable.Range(0, ends.Length).Sum(Loss);
        for (int priority = 0; priority < ends.Length; priority++)
        {
            if ((left -= Loss(priority)) < 0)
                return priority;
        }

        return rng.Below(ends.Length);
    }

    private int Stride() =>
        (int)rng.Spread(1, LongestRaiseDays * instance.DayLength / instance.TimeStep) * instance.TimeStep;
}
