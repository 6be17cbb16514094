using FtSched.Engine;

namespace FtSched.Literature.Common;

/// <summary>
/// Spends the budget on the highest worth for the cost, among work for which nothing is left waiting.
/// </summary>
internal static class RatioOutsourcing
{
    public static List<int> Pick(Instance instance, Func<int, double> worth)
    {
        int[] successorsLeft = Array.ConvertAll(instance.Graph.Successors, successors => successors.Length);
        var offers = new PriorityQueue<int, (double, int)>();
        for (int intervention = 0; intervention < instance.Count; intervention++)
            OfferIfFree(intervention);

        List<int> outsourced = [];
        for (long budget = instance.Budget; offers.TryDequeue(out int best, out _);)
        {
            if (instance.Cost[best] > budget)
                continue;
            budget -= instance.Cost[best];
            outsourced.Add(best);
            foreach (int predecessor in instance.Graph.Predecessors[best])
            {
                successorsLeft[predecessor]--;
                OfferIfFree(predecessor);
            }
        }

        return outsourced;

        void OfferIfFree(int intervention)
        {
            if (successorsLeft[intervention] > 0 || !instance.MayOutsource[intervention])
                return;
            long cost = instance.Cost[intervention];
            double ratio = cost == 0 ? double.PositiveInfinity : worth(intervention) / cost;
            offers.Enqueue(intervention, (-ratio, intervention));
        }
    }

    /// <summary>The technician-time that an intervention takes with its smallest team.</summary>
    public static double Work(MethodRun run, int intervention)
    {
        const int Effort = 20_000;
        run.ThrowIfInterrupted();
        int size = SmallestTeam.Find(run.Instance.Skills, intervention, Effort).Size;
        return (double)size * run.Instance.Duration[intervention];
    }
}
