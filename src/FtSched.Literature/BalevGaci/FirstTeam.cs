using FtSched.Literature.Common;

namespace FtSched.Literature.BalevGaci;

/// <summary>A solution of the team model, and its objective: the members' alphas less the work's betas.</summary>
internal sealed record TeamChoice(List<int> Members, List<int> Work, long Objective);

/// <summary>
/// The solution from which the solver starts: the cheapest team for the forced job, alone or with one other, and the
/// work that fills its day best for the time.
/// </summary>
internal sealed class FirstTeam(MethodRun run, Workload workload, Coefficients coefficients)
{
    private const int MostPartners = 24;

    private readonly ExactCover cover = new(workload.Staff, coefficients.HeadCost, mostNodes: 100);
    private readonly Tally need = workload.Staff.NewTally(), supply = workload.Staff.NewTally();

    /// <param name="day">Whose idle technicians can be chosen.</param>
    /// <param name="others">The jobs that fit beside the forced one, the highest beta for the time first.</param>
    /// <param name="forced">The job that the team must do.</param>
    public TeamChoice Find(Day day, List<int> others, int forced)
    {
        var best = Fill(day, others, [forced]);
        foreach (int partner in others.Take(MostPartners))
        {
            if (Fill(day, others, [forced, partner]) is var choice && choice.Objective < best.Objective)
                best = choice;
        }

        return best;
    }

    public TeamChoice Rate(List<int> members, List<int> work, int priority) => new(
        members,
        work,
        members.Sum(member => coefficients.Alpha(member, priority)) - work.Sum(job => coefficients.Beta[job]));

    private TeamChoice Fill(Day day, List<int> others, List<int> work)
    {
        run.ThrowIfInterrupted();
        var jobs = workload.Jobs;
        need.CopyFrom(jobs[work[0]].Need);
        need.RaiseTo(jobs[work[^1]].Need);
        List<int> members = [.. cover.Find(need, day.Idle)];
        supply.Clear();
        members.ForEach(member => supply.Add(workload.Staff.Holds[member]));
        int room = day.End - day.Begin - work.Sum(job => jobs[job].Duration), partner = work[^1];
        foreach (int job in others)
        {
            if (jobs[job].Duration > room || job == partner || !supply.Covers(jobs[job].Need))
                continue;
            work.Add(job);
            room -= jobs[job].Duration;
        }

        return Rate(members, work, jobs[work[0]].Priority);
    }
}
