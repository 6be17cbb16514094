using FtSched.Engine;
using FtSched.Literature.Common;

namespace FtSched.Literature.JaskowskiWasik;

/// <summary>Jaśkowski and Wąsik's Algorithm 1, inside their loop over the thresholds of connecting.</summary>
internal sealed class JaskowskiWasikSolver(bool isSimplified) : PublishedSolver
{
    private const int LargestEpsilon = 7;

    public override string Name => isSimplified ? "jaskowski-wasik-fast" : "jaskowski-wasik";

    protected override void Search(MethodRun run)
    {
        var significance = new Significance(run.Instance);
        var schedule = new ClassByClass(run, significance);
        for (int epsilon = 0; epsilon <= (isSimplified ? 0 : LargestEpsilon); epsilon++)
        {
            var workload = new Workload(run.Instance, run.Staff, Connecting.Connect(run, epsilon));
            double[] importance = Array.ConvertAll(workload.Jobs, job => significance.Importance(job.Parts));
            foreach (int[] permutation in Permutations.Of([0, 1, 2]))
            {
                int[] urgency = workload.Urgencies([.. permutation, Instance.WholeSchedule]);
                int[] delay = workload.Tails(urgency, job => job.Duration), rank = workload.Tails(urgency, _ => 1);
                int[][] strategies = isSimplified ? [delay] : [rank, delay];
                schedule.Clear();
                foreach (var jobs in Enumerable.Range(0, workload.Count)
                    .GroupBy(job => urgency[job])
                    .OrderBy(c => c.Key))
                {
                    schedule.AddBestOf(strategies.Select(tail => jobs
                        .OrderByDescending(job => (tail[job], importance[job]))
                        .Select(job => workload.Jobs[job])
                        .ToArray()));
                }
            }
        }
    }
}
