using FtSched.Engine;
using FtSched.Literature.Common;

namespace FtSched.Literature.PokuttaStauffer;

/// <summary>The serial schedule generation scheme: turns an activity list into a schedule, job by job.</summary>
internal sealed class SerialGenerator(MethodRun run, Workload workload)
{
    private readonly TeamMemory teams = new(workload);
    private readonly int[] waitingFor = new int[workload.Count];
    private readonly int[] ends = new int[Instance.PriorityCount];
    private readonly Stack<int> released = [];

    public Plan Plan { get; } = new(workload);

    /// <summary>
    /// The list's score, or some higher figure than the limit as soon as it is sure to pass it. A job that is listed
    /// before a predecessor follows right after it.
    /// </summary>
    public long Generate(int[] list, long limit)
    {
        Plan.Clear();
        Array.Clear(ends);

        // A job also waits for its own turn in the list.
        for (int job = 0; job < list.Length; job++)
            waitingFor[job] = Plan.Jobs[job].Predecessors.Length + 1;
        foreach (int listed in list)
        {
            Release(listed);
            while (released.TryPop(out int job))
            {
                Place(job);
                foreach (int successor in Plan.Jobs[job].Successors)
                    Release(successor);
            }

            if (Plan.Weigh(ends) > limit)
                return long.MaxValue;
        }

        long score = Plan.Weigh(ends);
        if (score < run.BestScore)
            run.Offer(Plan);
        return score;
    }

    private void Release(int job)
    {
        if (--waitingFor[job] == 0)
            released.Push(job);
    }

    private void Place(int job)
    {
        run.Step();
        int ready = Plan.Ready(job), priority = Plan.Jobs[job].Priority;
        for (var day = Plan.DayAt(ready); Plan.Start[job] < 0; day = Plan.Day(day.Number + 1))
        {
            if (Plan.FirstAbleTeam(day, Plan.Jobs[job], ready) is ({ } team, var start))
            {
                Plan.Place(job, team, start);
            }
            else if (day.IdleSupply.Covers(Plan.Jobs[job].Need))
            {
                var newTeam = day.Open();
                newTeam.Join(teams.Best(job, day.Idle));
                Plan.Place(job, newTeam, Math.Max(ready, day.Begin));
            }
        }

        ends[priority] = Math.Max(ends[priority], Plan.End(job));
        ends[Instance.WholeSchedule] = Math.Max(ends[Instance.WholeSchedule], ends[priority]);
    }
}
