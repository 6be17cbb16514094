namespace FtSched.Engine;

/// <summary>Deadlines are one time per priority. The last one binds all work, as t4 does.</summary>
internal static class Deadlines
{
    /// <summary>The priority is not scheduled yet, except for work that others wait for.</summary>
    public const int None = Timing.Never;

    public static int For(int[] deadlines, int priority) =>
        Math.Min(deadlines[priority], deadlines[Instance.WholeSchedule]);

    /// <summary>
    /// Marks the work that chains and absences keep from meeting its deadline, with its successors. Returns false if
    /// the budget cannot outsource it all, which proves that no schedule meets the deadlines.
    /// </summary>
    public static bool TryMarkUnreachable(Instance instance, int[] deadlines, bool[] unreachable)
    {
        long cost = 0;
        for (int intervention = 0; intervention < instance.Count; intervention++)
        {
            unreachable[intervention] =
                instance.EarliestEnd(intervention) > For(deadlines, instance.Priority[intervention]);
            foreach (int predecessor in instance.Graph.Predecessors[intervention])
                unreachable[intervention] |= unreachable[predecessor];
            cost += unreachable[intervention] ? instance.Cost[intervention] : 0;
        }

        return cost <= instance.Budget;
    }

    /// <summary>The earliest time that chains, absences and the budget allow for one ending time.</summary>
    public static int ChainFloor(Instance instance, int priority)
    {
        int[] deadlines = [None, None, None, None];
        bool[] unreachable = new bool[instance.Count];
        int low = 0, high = Enumerable.Range(0, instance.Count).Select(instance.EarliestEnd).DefaultIfEmpty().Max();
        while (low < high)
        {
            deadlines[priority] = low + (high - low) / 2;
            if (TryMarkUnreachable(instance, deadlines, unreachable))
                high = deadlines[priority];
            else
                low = deadlines[priority] + 1;
        }

        return low;
    }
}
