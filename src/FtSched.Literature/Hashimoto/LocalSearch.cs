using FtSched.Engine;
using FtSched.Literature.Common;

namespace FtSched.Literature.Hashimoto;

/// <summary>The critical-path and packing phases. Neither lets any priority end later.</summary>
internal sealed class LocalSearch
{
    private const int MostFruitlessPasses = 3;

    private readonly MethodRun run;
    private readonly Plan plan;
    private readonly DayTimer timer;
    private readonly Moves moves;
    private readonly int[] ends = new int[Instance.PriorityCount];
    private readonly List<int> path = [];

    public LocalSearch(MethodRun run, Plan plan)
    {
        this.run = run;
        this.plan = plan;
        timer = new DayTimer(plan);
        moves = new Moves(plan, timer, new Waste(plan));
    }

    /// <summary>
    /// Alternates the phases until packing finds nothing, or keeps failing to help the critical paths.
    /// </summary>
    public void Improve()
    {
        ShortenCriticalPaths();
        for (int fruitless = 0; fruitless < MostFruitlessPasses && Pack();)
            fruitless = ShortenCriticalPaths() ? 0 : fruitless + 1;
    }

    /// <summary>Returns whether the score fell.</summary>
    public bool ShortenCriticalPaths()
    {
        long before = plan.Score();
        for (int priority = 0; priority < ends.Length; priority++)
        {
            while (TryEndSooner(priority))
                run.Offer(plan);
        }

        return plan.Score() < before;
    }

    /// <summary>One pass over the jobs, making for each the first move that saves waste.</summary>
    public bool Pack()
    {
        ResetDueTimes();
        bool hasSaved = false;
        for (int job = 0; job < plan.Jobs.Length; job++)
            hasSaved |= TryMove(job, mustSave: true);
        run.Offer(plan);
        return hasSaved;
    }

    private void ResetDueTimes()
    {
        plan.Score(ends);
        for (int job = 0; job < plan.Jobs.Length; job++)
            timer.Due[job] = ends[plan.Jobs[job].Priority];
    }

    /// <summary>Due times only ever fall here, so no move can undo another.</summary>
    private bool TryEndSooner(int priority)
    {
        ResetDueTimes();
        int end = ends[priority];
        for (int job = 0; job < plan.Jobs.Length; job++)
        {
            if (Counts(job) && plan.End(job) < end)
                timer.Due[job] = Math.Min(timer.Due[job], end - 1);
        }

        for (int job = 0; job < plan.Jobs.Length; job++)
        {
            if (!Counts(job))
                continue;
            while (plan.End(job) == end)
            {
                if (!TryAdvancePathTo(job))
                    return false;
            }

            timer.Due[job] = Math.Min(timer.Due[job], end - 1);
        }

        return end > 0;

        bool Counts(int job) => priority == Instance.WholeSchedule || plan.Jobs[job].Priority == priority;
    }

    /// <summary>Moves the first job of the critical path earlier, or failing that the next that can be.</summary>
    private bool TryAdvancePathTo(int last)
    {
        path.Clear();
        for (int job = last; job >= 0; job = Blocker(job))
            path.Add(job);
        for (int step = path.Count - 1; step >= 0; step--)
        {
            int job = path[step], due = timer.Due[job];
            timer.Due[job] = plan.End(job) - 1;
            if (TryMove(job, mustSave: false))
                return true;
            timer.Due[job] = due;
        }

        return false;
    }

    /// <summary>
    /// The predecessor, or else the team's previous job, that keeps a job from starting sooner; or -1.
    /// </summary>
    private int Blocker(int job)
    {
        foreach (int predecessor in plan.Jobs[job].Predecessors)
        {
            if (run.Instance.Days.FitForward(plan.End(predecessor), plan.Jobs[job].Duration) == plan.Start[job])
                return predecessor;
        }

        var work = plan.TeamOf[job].Work;
        return work[0] == job ? -1 : work[work.IndexOf(job) - 1];
    }

    private bool TryMove(int job, bool mustSave)
    {
        run.Step();
        int firstDay = plan.DayAt(plan.Ready(job)).Number, due = timer.Due[job];
        foreach (int successor in plan.Jobs[job].Successors)
            due = Math.Min(due, plan.TeamOf[successor].Day.End);
        for (var day = plan.Day(firstDay); day.Begin < due; day = plan.Day(day.Number + 1))
        {
            run.ThrowIfInterrupted();
            for (int team = 0; team < day.Teams.Count; team++)
            {
                if (moves.TryInsert(job, day.Teams[team], mustSave))
                    return true;
            }

            if (moves.TryInsertInNewTeam(job, day, mustSave))
                return true;
        }

        for (var day = plan.Day(firstDay); day.Begin < due; day = plan.Day(day.Number + 1))
        {
            run.ThrowIfInterrupted();
            foreach (var team in day.Teams)
            {
                for (int place = 0; place < team.Work.Count; place++)
                {
                    if (moves.TrySwap(job, team.Work[place], mustSave))
                        return true;
                }
            }
        }

        return false;
    }
}
