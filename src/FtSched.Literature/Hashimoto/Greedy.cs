using FtSched.Literature.Common;

namespace FtSched.Literature.Hashimoto;

/// <summary>
/// Inserts each job on the earliest day, where it takes the fewest more technicians, as early as it can.
/// </summary>
internal sealed class Greedy(MethodRun run, Plan plan)
{
    private readonly GreedyCover cover = new(plan.Workload.Staff);
    private readonly List<int> recruits = [];

    public void Build(int[] order)
    {
        plan.Clear();
        foreach (int job in order)
        {
            run.Step();
            int ready = plan.Ready(job);
            for (var day = plan.DayAt(ready); !TryInsert(job, day, ready);)
                day = plan.Day(day.Number + 1);
        }
    }

    private bool TryInsert(int job, Day day, int ready)
    {
        var (best, bestStart) = plan.FirstAbleTeam(day, plan.Jobs[job], ready);
        if (best is not null)
        {
            plan.Place(job, best, bestStart);
            return true;
        }

        var need = plan.Jobs[job].Need;
        int duration = plan.Jobs[job].Duration, mostLoad = day.End - day.Begin - duration, fewest = int.MaxValue;
        if (day.IdleSupply.Covers(need))
            Keep(null, Math.Max(ready, day.Begin), cover.Find(need, day.Idle));
        foreach (var team in day.Teams)
        {
            if (team.Load > mostLoad || !team.Supply.CoversWith(day.IdleSupply, need))
                continue;
            int start = plan.FirstGap(team, ready, duration);
            if (start == Plan.NoRoom || !IsBetter(cover.AtLeast(need, team.Supply), start))
                continue;
            var found = cover.Find(need, team.Supply, day.Idle);
            if (IsBetter(found.Count, start))
                Keep(team, start, found);
        }

        if (bestStart == Plan.NoRoom)
            return false;
        best ??= day.Open();
        best.Join(recruits);
        plan.Place(job, best, bestStart);
        return true;

        bool IsBetter(int count, int start) => count < fewest || (count == fewest && start < bestStart);

        void Keep(Team? team, int start, List<int> found)
        {
            (best, bestStart, fewest) = (team, start, found.Count);
            recruits.Clear();
            recruits.AddRange(found);
        }
    }
}
