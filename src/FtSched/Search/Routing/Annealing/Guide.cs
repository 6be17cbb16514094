using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>
/// Sets the prices of time. Each ending time gets a target a little below it, and a ramp such that clearing all work
/// past the target earns what the score would. The rent is what an ending time is worth, shared among the staff.
/// </summary>
/// <param name="schedule">Whose prices.</param>
/// <param name="floors">By priority: an ending time below this gains nothing.</param>
/// <param name="rng">Draws the targets.</param>
internal sealed class Guide(RoutedSchedule schedule, int[] floors, Rng rng)
{
    // A target lies from this share of a day below its ending time to that many times more.
    private const double LeastStride = 0.02;
    private const double StrideRange = 16;

    private readonly Instance instance = schedule.Instance;
    private readonly TimePrices prices = schedule.Table.Prices;

    /// <summary>Whether an ending time has come down to its target.</summary>
    public bool IsReached
    {
        get
        {
            for (int priority = 0; priority < Instance.PriorityCount; priority++)
            {
                if (prices.Slopes[priority] > 0 && prices.Ends[priority] <= prices.Targets[priority])
                    return true;
            }

            return false;
        }
    }

    /// <summary>Brings the prices' ending times up to date, and returns what they add to the score.</summary>
    public double ScoreOfEnds()
    {
        if (!prices.HasEndWeights)
            return 0;
        schedule.FindEnds(prices.Ends);
        double score = 0;
        for (int priority = 0; priority < Instance.PriorityCount; priority++)
        {
            prices.Ends[priority] = Math.Max(prices.Ends[priority], floors[priority]);
            score += (double)instance.Weights[priority] * prices.Ends[priority];
        }
        return score;
    }

    /// <summary>Call before loading, so that the ending times grow with the schedule.</summary>
    public void Forget()
    {
        floors.CopyTo(prices.Ends, 0);
        Array.Clear(prices.Targets);
        Array.Clear(prices.Slopes);
        Array.Clear(prices.Rents);
    }

    /// <summary>Draws new targets.</summary>
    /// <param name="rent">The share of its worth to charge for time; time is free where chains set the ends.</param>
    public void Retarget(double rent)
    {
        if (!prices.HasEndWeights)
            return;
        ScoreOfEnds();
        for (int priority = 0; priority < Instance.PriorityCount; priority++)
        {
            int end = prices.RentEnds[priority] = prices.Ends[priority];
            int drawn = 1 + (int)(rng.Spread(LeastStride, StrideRange) * instance.DayLength);
            int stride = Math.Min(end - floors[priority], drawn);
            double weight = stride == 0 ? 0 : instance.Weights[priority];
            prices.Targets[priority] = end - stride;
            prices.Slopes[priority] = weight * stride / Math.Max(1, TimePast(priority, end - stride));
            prices.Rents[priority] = rent * weight / instance.TechnicianCount;
        }

        schedule.Reprice();
    }

    private long TimePast(int priority, int target)
    {
        long time = 0;
        for (int work = 0; work < instance.Count; work++)
        {
            bool counts = priority == Instance.WholeSchedule || instance.Priority[work] == priority;
            if (schedule.Table.TourOf[work] is not null && counts)
                time += Math.Max(0, schedule.Table.End[work] - target);
        }

        return time;
    }
}
