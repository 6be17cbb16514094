using FtSched.Engine;
using FtSched.Literature.Common;

namespace FtSched.Literature.JaskowskiWasik;

/// <summary>The paper's abandoning: outsources the last work of a class, as far as that lowers the score.</summary>
internal sealed class TailOutsourcing(MethodRun run, Plan plan, Assigner assigner, HillClimber climber)
{
    private readonly Instance instance = plan.Workload.Instance;
    private readonly Plan before = new(plan.Workload), best = new(plan.Workload);

    public long Spent() => instance.Cost.Where((_, job) => plan.Start[job] == Draft.Outsourced).Sum();

    /// <summary>
    /// Tries it both with and without the work that later classes wait for, which takes them along and so costs more.
    /// </summary>
    public void Shorten(int[] jobs)
    {
        long budget = instance.Budget - Spent();
        if (!jobs.Any(job => instance.Cost[job] <= budget))
            return;
        before.CopyFrom(plan);
        best.CopyFrom(plan);
        TakeFromEnd(jobs, budget, withLaterClasses: false);
        plan.CopyFrom(before);
        TakeFromEnd(jobs, budget, withLaterClasses: true);
        plan.CopyFrom(best);
    }

    /// <summary>Outsources the last job that the budget can pay for, and improves the rest, again and again.</summary>
    private void TakeFromEnd(int[] jobs, long budget, bool withLaterClasses)
    {
        var left = jobs.Where(job => instance.MayOutsource[job] && plan.Start[job] >= 0).ToList();
        while (true)
        {
            run.ThrowIfInterrupted();
            left.RemoveAll(job => plan.Start[job] < 0 || instance.Cost[job] > budget);
            if (left.Count == 0)
                return;
            int last = left.MaxBy(job => (plan.End(job), plan.Jobs[job].Duration * plan.Jobs[job].Need.Largest()));
            left.Remove(last);
            var taken = WithSuccessors(last);
            long cost = taken.Sum(job => instance.Cost[job]);
            if (cost > budget || (!withLaterClasses && taken.Exists(job => plan.Start[job] == Draft.Waiting)))
                continue;
            budget -= cost;
            taken.ForEach(Outsource);
            climber.Improve();
            if (plan.Score() < best.Score())
                best.CopyFrom(plan);
        }
    }

    private List<int> WithSuccessors(int root)
    {
        List<int> all = [root];
        HashSet<int> seen = [root];
        for (int next = 0; next < all.Count; next++)
        {
            all.AddRange(
                plan.Jobs[all[next]].Successors.Where(job => plan.Start[job] != Draft.Outsourced && seen.Add(job)));
        }
        return all;
    }

    private void Outsource(int job)
    {
        if (plan.Start[job] >= 0)
        {
            plan.Lift(job);
            assigner.Trim(plan.TeamOf[job]);
        }

        plan.Start[job] = Draft.Outsourced;
    }
}
