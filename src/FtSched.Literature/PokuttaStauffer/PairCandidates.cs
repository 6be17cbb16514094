using FtSched.Literature.Common;

namespace FtSched.Literature.PokuttaStauffer;

/// <summary>Two jobs that could become one, the earlier first, and how much the matching wants that.</summary>
internal readonly record struct Pair(int First, int Second, int Worth);

/// <summary>The edges of the matching. To keep it small, a job is offered only its most similar partners.</summary>
internal static class PairCandidates
{
    private const int PartnersEach = 4;
    private const int FullWorth = 100;
    private const int MostOverhead = 1;

    // Comparing every two of 20,000 jobs would take longer than most runs.
    private const int FarthestPartner = 1000;

    public static List<Pair> Find(MethodRun run, Workload workload)
    {
        var jobs = workload.Jobs;
        var cover = new ExactCover(run.Staff, ExactCover.SizeFirst, mostNodes: 100);
        var both = run.Staff.NewTally();
        int[] size = Array.ConvertAll(jobs, job => SizeFor(job.Need));
        HashSet<(int, int)> seen = [];
        List<Pair> pairs = [];
        for (int job = 0; job < jobs.Length; job++)
        {
            run.Step();
            foreach (int other in Partners(job).OrderBy(other => Unlikeness(job, other)).Take(PartnersEach))
            {
                var (first, second) = (Math.Min(job, other), Math.Max(job, other));
                if (!seen.Add((first, second)))
                    continue;
                both.CopyFrom(jobs[job].Need);
                both.RaiseTo(jobs[other].Need);
                int simplest = Math.Min(size[job], size[other]), together = Math.Max(simplest, SizeFor(both));
                if (together - simplest <= MostOverhead)
                    pairs.Add(new Pair(first, second, FullWorth / (1 + together - simplest)));
            }
        }

        return pairs;

        int SizeFor(Tally need)
        {
            run.ThrowIfInterrupted();
            return cover.Find(need, run.Staff.Everybody).Count;
        }

        IEnumerable<int> Partners(int job) => Enumerable.Range(job - FarthestPartner, 2 * FarthestPartner + 1)
            .Where(other => other >= 0 && other < jobs.Length && other != job
                && jobs[other].Priority == jobs[job].Priority
                && jobs[job].Duration + jobs[other].Duration <= run.Instance.DayLength);

        // Equal durations add up to whole days. The last key spreads the offers among jobs that are all alike.
        (bool, int, int, int) Unlikeness(int job, int other) => (
            jobs[job].Duration != jobs[other].Duration,
            Math.Abs(size[job] - size[other]),
            jobs[job].Need.DistanceTo(jobs[other].Need),
            Math.Abs(job - other));
    }
}
