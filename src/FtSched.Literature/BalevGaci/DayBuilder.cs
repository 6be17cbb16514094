using FtSched.Engine;
using FtSched.Literature.Common;

namespace FtSched.Literature.BalevGaci;

/// <summary>Section 2.3: forms a day's teams, and excludes work until the precedences hold.</summary>
internal sealed class DayBuilder(MethodRun run, Plan plan)
{
    private readonly TeamModel model = new(run, plan.Workload);
    private readonly int[] chain = new int[plan.Jobs.Length];
    private readonly bool[] isExcluded = new bool[plan.Jobs.Length];

    public void Build(Day day)
    {
        var open = WithShortChains();
        while (true)
        {
            run.ThrowIfInterrupted();
            FormTeams(day, open);
            var today = day.Teams.SelectMany(team => team.Work).ToList();
            var faulty = today.FindAll(job => plan.Jobs[job].Predecessors.Any(IsWaiting));
            if (faulty.Count == 0)
            {
                if (StartTimeModel.TrySolve(run, plan, day))
                    return;
                faulty = today.FindAll(job => plan.Jobs[job].Predecessors.Any(other => plan.Start[other] >= day.Begin));
            }

            Exclude(faulty[run.Rng.Below(faulty.Count)], open);
        }
    }

    /// <summary>Equation 14: the waiting jobs that fit in one day with their waiting predecessors.</summary>
    public List<int> WithShortChains()
    {
        List<int> open = [];
        for (int job = 0; job < chain.Length; job++)
        {
            chain[job] = 0;
            isExcluded[job] = false;
            if (!IsWaiting(job))
                continue;
            foreach (int predecessor in plan.Jobs[job].Predecessors)
                chain[job] = Math.Max(chain[job], chain[predecessor]);
            chain[job] += plan.Jobs[job].Duration;
            if (chain[job] <= run.Instance.DayLength)
                open.Add(job);
        }

        return open;
    }

    private bool IsWaiting(int job) => plan.Start[job] == Draft.Waiting;

    private void FormTeams(Day day, List<int> open)
    {
        while (open.FindAll(job => IsWaiting(job) && day.IdleSupply.Covers(plan.Jobs[job].Need)) is [_, ..] doable)
        {
            run.Step(doable.Count);
            int top = doable.Min(job => plan.Jobs[job].Priority);
            var mostUrgent = doable.FindAll(job => plan.Jobs[job].Priority == top);
            var choice = model.Solve(day, doable, forced: mostUrgent[run.Rng.Below(mostUrgent.Count)]);
            var team = day.Open();
            team.Join(choice.Members);
            foreach (int job in choice.Work)
                plan.Place(job, team, day.Begin + team.Load);
        }
    }

    /// <summary>Takes a job off the day, with all that waits for it.</summary>
    private void Exclude(int culprit, List<int> open)
    {
        foreach (int job in open)
        {
            isExcluded[job] = job == culprit || plan.Jobs[job].Predecessors.Any(other => isExcluded[other]);
            if (isExcluded[job] && !IsWaiting(job))
                BreakUp(plan.TeamOf[job]);
        }

        open.RemoveAll(job => isExcluded[job]);
    }

    /// <summary>
    /// The paper forms the whole day again. Forming only this team and the less urgent ones after it, whose
    /// technicians its work may want, takes far fewer models.
    /// </summary>
    private void BreakUp(Team first)
    {
        var teams = first.Day.Teams;
        int Urgency(Team team) => team.Work.Min(job => plan.Jobs[job].Priority);
        var later = teams.Skip(teams.IndexOf(first)).Where(team => Urgency(team) > Urgency(first));
        foreach (var team in later.Append(first).ToList())
        {
            team.Work.ForEach(job => plan.Start[job] = Draft.Waiting);
            team.Day.Close(team);
        }
    }
}
