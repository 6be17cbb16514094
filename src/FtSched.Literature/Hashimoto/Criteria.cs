using FtSched.Engine;
using FtSched.Literature.Common;

namespace FtSched.Literature.Hashimoto;

/// <summary>
/// What orders the greedy under one permutation of the weights, and what it learns from each schedule.
/// </summary>
internal sealed class Criteria(Workload workload, int[] weights)
{
    private const double Noise = 0.5;

    private readonly Job[] jobs = workload.Jobs;
    private readonly double[] keys = new double[workload.Count];
    private readonly int[] order = new int[workload.Count];
    private readonly bool[] isCritical = new bool[workload.Count];

    public long[] Values { get; } = Array.ConvertAll(workload.Jobs, job => (long)weights[job.Priority]);

    public long BestScore { get; set; } = long.MaxValue;

    /// <summary>The weights only guide the greedy, so they are the challenge's whatever the problem's are.</summary>
    public static IEnumerable<Criteria> ForEachPermutation(Workload workload) =>
        Permutations.Of([28, 14, 4, 1]).Select(weights => new Criteria(workload, weights));

    /// <summary>The highest criterion first, but predecessors before it. The array holds until the next call.</summary>
    public int[] Order(Rng rng)
    {
        for (int job = jobs.Length - 1; job >= 0; job--)
        {
            // A fraction breaks ties between the whole-numbered criteria: large teams first, then long work, loosely.
            double size = jobs[job].Need.Largest() + (double)jobs[job].Duration / workload.Instance.DayLength
                + Noise * rng.NextFraction();
            keys[job] = -(Values[job] + size / (size + 1));
            foreach (int successor in jobs[job].Successors)
                keys[job] = Math.Min(keys[job], Math.BitDecrement(keys[successor]));
            order[job] = job;
        }

        Array.Sort(keys, order);
        return order;
    }

    /// <summary>
    /// Adds its weight to the criterion of each priority's last intervention, and of all that it waits for. Returns
    /// whether the schedule is the best under these criteria so far.
    /// </summary>
    public bool Learn(Plan plan)
    {
        Span<int> ends = stackalloc int[Instance.PriorityCount];
        long score = plan.Score(ends);
        for (int priority = 0; priority < ends.Length; priority++)
        {
            for (int job = jobs.Length - 1; job >= 0; job--)
            {
                isCritical[job] = jobs[job].Priority == priority && plan.End(job) == ends[priority];
                foreach (int successor in jobs[job].Successors)
                    isCritical[job] |= isCritical[successor];
                Values[job] += isCritical[job] ? weights[priority] : 0;
            }
        }

        bool isBest = score < BestScore;
        BestScore = Math.Min(BestScore, score);
        return isBest;
    }
}
