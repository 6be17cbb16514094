using System.Numerics;

namespace FtSched.Literature.Common;

/// <summary>
/// The cheapest team for a need, by branch and bound. A technician costs <paramref name="headCost"/> plus the sum of
/// their levels. After <paramref name="mostNodes"/> nodes it settles for the best team found.
/// </summary>
internal sealed class ExactCover(Staff staff, long headCost, int mostNodes)
{
    /// <summary>More than the levels of any team, so that size comes first and skill only breaks ties.</summary>
    public const long SizeFirst = 10_000_000;

    private readonly GreedyCover greedy = new(staff);
    private readonly List<int> best = [], chosen = [];
    private readonly List<ulong[]> candidatesAt = [];
    private readonly ulong[][] holders = new ulong[staff.Holders.Length][];
    private readonly int[] missing = new int[staff.Holders.Length];
    private int needCount, nodesLeft;
    private long bestCost;

    /// <summary>The idle technicians together must suffice. The list holds until the next call.</summary>
    public List<int> Find(Tally need, ulong[] idle)
    {
        best.Clear();
        best.AddRange(greedy.Find(need, idle));
        bestCost = 0;
        foreach (int technician in best)
            bestCost += Cost(technician);
        needCount = 0;
        var counts = need.Cells;
        for (int cell = 0; cell < holders.Length; cell++)
        {
            if (counts[cell] > 0)
                (holders[needCount], missing[needCount++]) = (staff.Holders[cell], counts[cell]);
        }

        nodesLeft = mostNodes;
        Extend(idle, 0);
        return best;
    }

    private long Cost(int technician) => headCost + staff.Skill[technician];

    /// <summary>
    /// The cheapest holder of the tightest need either joins, or is barred with all that they dominate.
    /// </summary>
    private void Extend(ulong[] allowed, long cost)
    {
        if (candidatesAt.Count == chosen.Count)
            candidatesAt.Add(Bits.For(staff.Count));
        ulong[] candidates = candidatesAt[chosen.Count];
        allowed.CopyTo(candidates, 0);
        while (--nodesLeft >= 0 && TightestNeed(candidates, cost) is >= 0 and int need)
        {
            int pick = candidates.FirstShared(holders[need]);
            candidates.Flip(pick);
            chosen.Add(pick);
            if (Count(pick, -1))
            {
                Extend(candidates, cost + Cost(pick));
            }
            else
            {
                bestCost = cost + Cost(pick);
                best.Clear();
                best.AddRange(chosen);
            }

            Count(pick, +1);
            chosen.RemoveAt(chosen.Count - 1);
            BarDominated(candidates, pick);
        }
    }

    /// <summary>Changes what is missing in a technician's cells, and tells whether anything still is.</summary>
    private bool Count(int technician, int change)
    {
        bool isOpen = false;
        for (int need = 0; need < needCount; need++)
        {
            missing[need] += holders[need].Has(technician) ? change : 0;
            isOpen |= missing[need] > 0;
        }

        return isOpen;
    }

    /// <summary>The need with the fewest holders to spare; -1 if no team from here can beat the best.</summary>
    private int TightestNeed(ulong[] candidates, long cost)
    {
        if (candidates.FirstShared(candidates) is not (>= 0 and int cheapest))
            return -1;
        long places = (bestCost - cost - 1) / Cost(cheapest);
        for (int need = 0; need < needCount; need++)
        {
            if (missing[need] > places)
                return -1;
            if (missing[need] == places)
                candidates.IntersectWith(holders[need]);
        }

        int tightest = -1, leastSpare = int.MaxValue;
        for (int need = 0; need < needCount; need++)
        {
            if (missing[need] <= 0)
                continue;
            int spare = candidates.CountShared(holders[need]) - missing[need];
            if (spare < 0 || cost + CostOfCheapest(candidates, need) >= bestCost)
                return -1;
            if (spare < leastSpare)
                (tightest, leastSpare) = (need, spare);
        }

        return tightest;
    }

    private long CostOfCheapest(ulong[] candidates, int need)
    {
        long cost = 0;
        for (int word = 0, wanted = missing[need]; wanted > 0; word++)
        {
            for (ulong bits = candidates[word] & holders[need][word]; bits != 0 && wanted > 0; bits &= bits - 1)
            {
                cost += Cost(64 * word + BitOperations.TrailingZeroCount(bits));
                wanted--;
            }
        }

        return cost;
    }

    /// <summary>Whoever costs as much as a barred technician must bring something that the barred one lacks.</summary>
    private void BarDominated(ulong[] candidates, int barred)
    {
        for (int word = barred >> 6; word < candidates.Length; word++)
        {
            ulong kept = word == barred >> 6 ? (1UL << barred) - 1 : 0;
            for (int need = 0; need < needCount; need++)
                kept |= missing[need] > 0 && !holders[need].Has(barred) ? holders[need][word] : 0;
            candidates[word] &= kept;
        }
    }
}
