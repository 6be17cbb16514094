using FtSched.Model;

namespace FtSched.Tests;

/// <summary>
/// The optimum of a tiny problem. It tries every order of the interventions, and for each one outsourcing and every day
/// and team, starting it as early as it can. Starting later never helps, so this meets some best schedule.
/// </summary>
internal sealed class BruteForce
{
    private const int Outsourced = -1;

    private readonly Problem problem;
    private readonly Dictionary<int, int> endOf = [];
    private readonly List<(int Day, int Team, int End)> done = [];
    private readonly int[] weights;
    private readonly int lastDay;
    private long best = long.MaxValue;

    private BruteForce(Problem problem)
    {
        this.problem = problem;
        weights = [problem.Weights.T1, problem.Weights.T2, problem.Weights.T3, problem.Weights.T4];
        lastDay = problem.Technicians.SelectMany(technician => technician.DaysOff).DefaultIfEmpty().Max()
            + problem.Interventions.Length;
    }

    public static long Optimum(Problem problem)
    {
        var search = new BruteForce(problem);
        search.Extend(new int[4], problem.Budget, lastStart: 0);
        return search.best;
    }

    private void Extend(int[] ends, long budget, int lastStart)
    {
        long score = ends.Zip(weights, (end, weight) => (long)end * weight).Sum();
        if (score >= best)
            return;
        if (endOf.Count == problem.Interventions.Length)
            best = score;

        foreach (var next in problem.Interventions)
        {
            if (endOf.ContainsKey(next.Id) || !next.Predecessors.All(endOf.ContainsKey))
                continue;
            if (next.OutsourcingCost <= budget)
            {
                endOf[next.Id] = Outsourced;
                Extend(ends, budget - next.OutsourcingCost.Value, lastStart);
            }

            if (next.Predecessors.All(id => endOf[id] != Outsourced))
                PlaceEverywhere(next, ends, budget, lastStart);
            endOf.Remove(next.Id);
        }
    }

    private void PlaceEverywhere(Intervention next, int[] ends, long budget, int lastStart)
    {
        int ready = next.Predecessors.Select(id => endOf[id]).DefaultIfEmpty().Max();
        for (int day = lastStart / problem.DayLength + 1; day <= lastDay; day++)
        {
            for (int team = 1; team < 1 << problem.Technicians.Length; team++)
            {
                var sharing = done.Where(other => other.Day == day && (other.Team & team) != 0).ToList();
                if (sharing.Exists(other => other.Team != team) || !IsAble(team, day, next))
                    continue;
                int start =
                    sharing.Select(other => other.End).Append(ready).Append((day - 1) * problem.DayLength).Max();
                int end = start + next.Duration;

                // Orders by start time are enough.
                if (start < lastStart || end > day * problem.DayLength)
                    continue;
                endOf[next.Id] = end;
                done.Add((day, team, end));
                bool Counts(int index) => index == 3 || index == next.Priority - 1;
                Extend([.. ends.Select((old, index) => Counts(index) ? Math.Max(old, end) : old)], budget, start);
                done.RemoveAt(done.Count - 1);
            }
        }
    }

    private bool IsAble(int team, int day, Intervention intervention)
    {
        var members = problem.Technicians.Where((_, index) => (team >> index & 1) != 0).ToList();
        return !members.Exists(member => member.DaysOff.Contains(day)) && intervention.Requirements.All(
            need => members.Count(member => member.Levels[need.Domain - 1] >= need.Level) >= need.Count);
    }
}
