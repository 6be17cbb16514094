using FtSched.Engine;
using FtSched.Literature.Common;
using Google.OrTools.Sat;

namespace FtSched.Literature.BalevGaci;

/// <summary>Model 7 to 13: the start times of a day whose teams have their work.</summary>
internal static class StartTimeModel
{
    private const double Effort = 0.01;

    /// <summary>
    /// False if no times were found, which can only be where a job has a predecessor on the same day.
    /// </summary>
    public static bool TrySolve(MethodRun run, Plan plan, Day day)
    {
        var jobs = plan.Jobs;
        int[] today = [.. day.Teams.SelectMany(team => team.Work)];
        var links = today
            .SelectMany(job => jobs[job].Predecessors, (after, before) => new Precedence(before, after))
            .Where(link => plan.Start[link.Before] >= day.Begin)
            .ToList();

        // A priority's end counts only on its last day. With none of those and no links, every order is as good.
        int[] ending = [.. today.Select(job => jobs[job].Priority)
            .Except(jobs.Where((_, job) => plan.Start[job] == Draft.Waiting).Select(job => job.Priority))
            .Except([Instance.WholeSchedule])];
        if (links.Count == 0 && ending.Length == 0)
            return true;

        var model = new CpModel();
        var start = today.ToDictionary(job => job, job => model.NewIntVar(day.Begin, day.End - jobs[job].Duration, ""));
        foreach (var team in day.Teams.Where(team => team.Work.Count > 1))
        {
            model.AddNoOverlap(
                team.Work.Select(job => model.NewFixedSizeIntervalVar(start[job], jobs[job].Duration, "")));
        }
        foreach (var (before, after) in links)
            model.Add(start[before] + jobs[before].Duration <= start[after]);
        var objective = LinearExpr.NewBuilder();
        foreach (int priority in ending.Append(Instance.WholeSchedule))
        {
            var end = model.NewIntVar(day.Begin, day.End, "");
            objective.AddTerm(end, run.Instance.Weights[priority]);
            foreach (int job in today.Where(
                job => priority == Instance.WholeSchedule || jobs[job].Priority == priority))
            {
                model.Add(start[job] + jobs[job].Duration <= end);
            }
        }

        model.Minimize(objective);
        if (OrTools.Solve(run, model, Effort, OrTools.Light) is not { } values)
            return links.Count == 0;
        foreach (int job in today)
            plan.Start[job] = (int)values[start[job].Index];
        foreach (var team in day.Teams)
            team.Work.Sort((a, b) => plan.Start[a] - plan.Start[b]);
        return true;
    }
}
