using FtSched.Engine;
using FtSched.Literature.Common;

namespace FtSched.Literature.PokuttaStauffer;

/// <summary>The precedences among jobs as pairs of them are joined. A pair is known by its first job.</summary>
internal sealed class PackGraph(Workload workload)
{
    private const int None = -1;

    private readonly Job[] jobs = workload.Jobs;
    private readonly int[] packOf = [.. Enumerable.Range(0, workload.Count)];
    private readonly int[] secondOf = [.. Enumerable.Repeat(None, workload.Count)];
    private readonly int[] waitingFor = new int[workload.Count];
    private readonly int[] end = new int[workload.Count];
    private readonly int[] blocker = new int[workload.Count];
    private readonly List<int> order = [];

    /// <summary>For each priority, the time that its longest chain takes. There must be no cycle.</summary>
    public int[] ChainEnds()
    {
        Sort();
        int[] ends = new int[Instance.PriorityCount];
        foreach (int pack in order)
            ends[jobs[pack].Priority] = Math.Max(ends[jobs[pack].Priority], end[pack]);
        return ends;
    }

    /// <summary>
    /// Joins two jobs and returns null; or, if that would close a cycle or stretch a chain beyond its priority's limit,
    /// leaves them apart and returns the pairs that are to blame together.
    /// </summary>
    public List<(int First, int Second)>? TryJoin(int first, int second, int[] chainLimits)
    {
        (packOf[second], secondOf[first]) = (first, second);
        if (IsFree(first) && IsFree(second))
            return null;
        var path = Sort() ? OverlongChain(chainLimits) : Cycle();
        if (path is null)
            return null;
        List<(int, int)> blamed =
            [.. path.Append(
                first).Distinct().Where(pack => secondOf[pack] != None).Select(pack => (pack, secondOf[pack]))];
        (packOf[second], secondOf[first]) = (second, None);
        return blamed;
    }

    /// <summary>The interventions of each pack, predecessors first.</summary>
    public List<int[]> Packs()
    {
        Sort();
        return order.ConvertAll(pack => Members(pack).SelectMany(job => jobs[job].Parts).ToArray());
    }

    private bool IsFree(int job) => jobs[job].Predecessors.Length + jobs[job].Successors.Length == 0;

    private int[] Members(int pack) => secondOf[pack] == None ? [pack] : [pack, secondOf[pack]];

    /// <summary>Orders the packs and finds their earliest ends. False if there is a cycle.</summary>
    private bool Sort()
    {
        Array.Clear(waitingFor);
        Array.Clear(end);
        Array.Fill(blocker, None);
        for (int job = 0; job < jobs.Length; job++)
        {
            foreach (int predecessor in jobs[job].Predecessors)
                waitingFor[packOf[job]] += packOf[predecessor] == packOf[job] ? 0 : 1;
        }

        order.Clear();
        for (int job = 0; job < jobs.Length; job++)
        {
            if (packOf[job] == job && waitingFor[job] == 0)
                order.Add(job);
        }

        for (int next = 0; next < order.Count; next++)
        {
            int pack = order[next], second = secondOf[pack];
            int duration = jobs[pack].Duration + (second == None ? 0 : jobs[second].Duration);
            end[pack] =
                workload.Instance.Days.FitForward(blocker[pack] == None ? 0 : end[blocker[pack]], duration) + duration;
            ReleaseSuccessors(pack, pack);
            if (second != None)
                ReleaseSuccessors(second, pack);
        }

        return !waitingFor.AsSpan().ContainsAnyExcept(0);
    }

    private void ReleaseSuccessors(int job, int pack)
    {
        foreach (int successor in jobs[job].Successors)
        {
            int later = packOf[successor];
            if (later == pack)
                continue;
            if (blocker[later] == None || end[pack] > end[blocker[later]])
                blocker[later] = pack;
            if (--waitingFor[later] == 0)
                order.Add(later);
        }
    }

    private List<int>? OverlongChain(int[] limits)
    {
        int late = order.FindIndex(pack => end[pack] > limits[jobs[pack].Priority]);
        if (late < 0)
            return null;
        List<int> chain = [];
        for (int pack = order[late]; pack != None; pack = blocker[pack])
            chain.Add(pack);
        return chain;
    }

    /// <summary>Every pack that could not be ordered waits for another such, so walking back must come round.</summary>
    private List<int> Cycle()
    {
        List<int> walk = [];
        HashSet<int> seen = [];
        int pack = waitingFor.AsSpan().IndexOfAnyExcept(0);
        while (seen.Add(pack))
        {
            walk.Add(pack);
            pack = Members(pack)
                .SelectMany(job => jobs[job].Predecessors, (_, predecessor) => packOf[predecessor])
                .First(earlier => earlier != walk[^1] && waitingFor[earlier] > 0);
        }

        return walk[walk.IndexOf(pack)..];
    }
}
