using FtSched.Literature.Common;

namespace FtSched.Literature.PokuttaStauffer;

internal static class StartingLists
{
    /// <summary>
    /// By priority; by priority and then the largest team; by priority and then the longest path of successors. Work
    /// that something more urgent waits for has that priority.
    /// </summary>
    public static int[][] For(MethodRun run, Workload workload)
    {
        int[] urgency = workload.Urgencies([0, 1, 2, 3]);
        int[] tail = workload.Tails(urgency, job => job.Duration);
        var cover = new GreedyCover(workload.Staff);
        int[] size = Array.ConvertAll(workload.Jobs, job =>
        {
            run.ThrowIfInterrupted();
            return cover.Find(job.Need, workload.Staff.Everybody).Count;
        });
        var byPriority = Enumerable.Range(0, workload.Count).OrderBy(job => urgency[job]);
        return
        [
            [.. byPriority],
            [.. byPriority.ThenByDescending(job => size[job])],
            [.. byPriority.ThenByDescending(job => (tail[job], size[job]))],
        ];
    }
}
