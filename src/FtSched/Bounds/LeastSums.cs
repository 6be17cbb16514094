using FtSched.Engine;

namespace FtSched.Bounds;

/// <summary>
/// Each place with work is driven to at least once, and work that cannot end in time is late; unless it is outsourced,
/// for which the budget goes to the best buys, and to a fraction of the next.
/// </summary>
internal static class LeastSums
{
    // Above what rounding can add to the sums of doubles.
    private const double Margin = 1e-9;

    /// <summary>No valid schedule has less driving, outsourcing and lateness in its score.</summary>
    public static long Of(Instance instance)
    {
        var sums = instance.Sums;
        if (sums.AreZero)
            return 0;
        double[] kept = Approaches(instance);
        for (int work = 0; work < kept.Length; work++)
            kept[work] += sums.Lateness(work, instance.EarliestEnd(work));

        double total = kept.Sum(), budget = instance.Budget;
        double Gain(int work) => kept[work] - (double)sums.PerCost * instance.Cost[work];
        var buys = Enumerable.Range(0, kept.Length).Where(work => instance.MayOutsource[work] && Gain(work) > 0);
        foreach (int work in buys.OrderBy(work => instance.Cost[work] / Gain(work)))
        {
            double share = instance.Cost[work] <= budget ? 1 : budget / instance.Cost[work];
            (total, budget) = (total - share * Gain(work), Math.Max(0, budget - instance.Cost[work]));
        }

        return sums.Total(0, 0, Int128.CreateSaturating(Math.Max(0, total - Margin * kept.Sum())));
    }

    /// <summary>The drive to a place is charged to its work that is dearest to outsource.</summary>
    private static double[] Approaches(Instance instance)
    {
        double[] prices = new double[instance.Count];
        if (instance.Sums.PerMetre == 0)
            return prices;
        var approach = LeastDrives.Of(instance.Timing.Roads).Approach;
        foreach (var here in Enumerable.Range(0, prices.Length).GroupBy(work => instance.Timing.Visits[work].Place))
        {
            if (here.Key != Roads.Anywhere)
                prices[here.MaxBy(work => instance.Cost[work])] = instance.Sums.PerMetre * approach[here.Key].Metres;
        }

        return prices;
    }
}
