using FtSched.Literature.Common;

namespace FtSched.Literature.PokuttaStauffer;

internal static class StartingLists
{
    /// <summary>
    /// By priority; by priority and then the largest team; by priority and then the longest path of successors.
    /// </summary>
    public static int[][] For(MethodRun run, Workload workload)
    {
        int[] priority = Array.ConvertAll(workload.Jobs, job => job.Priority);
        int[] tail = workload.Tails(priority, job => job.Duration);
        var cover = new GreedyCover(workload.Staff);
        int[] size = Array.ConvertAll(workload.Jobs, job =>
        {
            run.ThrowIfInterrupted();
            return cover.Find(job.Need, workload.Staff.Everybody).Count;
        });
        var byPriority = Enumerable.Range(0, workload.Count).OrderBy(job => priority[job]);
        return
        [
            [.. byPriority],
            [.. byPriority.ThenByDescending(job => size[job])],
            [.. byPriority.ThenByDescending(job => (tail[job], size[job]))],
        ];
    }
}
