using FtSched.Engine;

namespace FtSched.Exact.Refuting;

/// <summary>What it costs at least to outsource an intervention, since all that follows it goes too.</summary>
internal static class Closures
{
    // Part of the sum is still a lower bound, and keeps the work linear.
    private const int MostArcs = 500;

    /// <summary>By intervention; one more than the budget for all that it cannot pay for.</summary>
    public static long[] Costs(Instance instance)
    {
        long[] costs = new long[instance.Count];
        int[] seenFrom = new int[instance.Count];
        Array.Fill(seenFrom, -1);
        var open = new Queue<int>();
        for (int root = instance.Count - 1; root >= 0; root--)
        {
            long cost = instance.Cost[root];
            open.Clear();
            open.Enqueue(root);
            for (int arcs = 0; arcs < MostArcs && open.TryDequeue(out int next);)
            {
                foreach (int successor in instance.Graph.Successors[next])
                {
                    arcs++;
                    if (seenFrom[successor] == root)
                        continue;
                    seenFrom[successor] = root;
                    cost += instance.Cost[successor];
                    open.Enqueue(successor);
                }
            }

            foreach (int successor in instance.Graph.Successors[root])
                cost = Math.Max(cost, costs[successor] + instance.Cost[root]);
            costs[root] = instance.MayOutsource[root] ? Math.Min(cost, instance.Budget + 1) : instance.Budget + 1;
        }

        return costs;
    }
}
