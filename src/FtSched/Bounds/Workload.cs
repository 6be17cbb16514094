using FtSched.Engine;

namespace FtSched.Bounds;

/// <summary>How much of a resource the work of some priorities takes, before and after outsourcing.</summary>
internal sealed class Workload(Instance instance, int[] deadlineSets)
{
    // Far above what rounding the ratios can cost, since amounts add up to less than 1e13.
    private const double Margin = 1e-2;

    private readonly long[] amount = new long[instance.Count];
    private readonly long[] totalByDeadlineSet = new long[1 << Instance.PriorityCount];
    private readonly int[] bestBuys = new int[instance.Count];
    private readonly double[] prices = new double[instance.Count];
    private int? buyCount;

    public void Measure(Resource resource, Packing packing)
    {
        buyCount = null;
        Array.Clear(totalByDeadlineSet);
        for (int intervention = 0; intervention < amount.Length; intervention++)
        {
            amount[intervention] = (long)resource.Demand[intervention] * packing.Size[instance.Load[intervention]];
            totalByDeadlineSet[deadlineSets[intervention]] += amount[intervention];
        }
    }

    public long Total(int priorities)
    {
        long total = 0;
        for (int set = 0; set < totalByDeadlineSet.Length; set++)
            total += (set & priorities) != 0 ? totalByDeadlineSet[set] : 0;
        return total;
    }

    /// <summary>What is left if the whole budget goes to the best buys, and to a fraction of the next.</summary>
    public long LeastKept(int priorities)
    {
        long budget = instance.Budget, kept = Total(priorities);
        foreach (int intervention in bestBuys.AsSpan(0, buyCount ??= RankBuys()))
        {
            if ((deadlineSets[intervention] & priorities) == 0)
                continue;
            if (instance.Cost[intervention] > budget)
            {
                double share = (double)budget / instance.Cost[intervention];
                return kept - (long)(amount[intervention] * share + Margin);
            }

            budget -= instance.Cost[intervention];
            kept -= amount[intervention];
        }

        return kept;
    }

    private int RankBuys()
    {
        int count = 0;
        for (int intervention = 0; intervention < amount.Length; intervention++)
        {
            if (!instance.MayOutsource[intervention] || amount[intervention] == 0)
                continue;
            prices[count] = (double)instance.Cost[intervention] / amount[intervention];
            bestBuys[count++] = intervention;
        }

        Array.Sort(prices, bestBuys, 0, count);
        return count;
    }
}
