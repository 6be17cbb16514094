using System.Collections.Immutable;
using FtSched.Construction;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>Small sets of changes that give a problem without any schedule one. No change in a set is spare.</summary>
internal sealed class Remedies(Problem problem, InfeasibleProblemException obstacle, Effort effort)
{
    public IEnumerable<ImmutableArray<Change>> All() =>
        new[] { Skills(), [], Absences(), [.. Skills(), .. Absences()] }
            .Select(changes => Pruned(WithBudgetNeeded(changes)))
            .Where(changes => !changes.IsEmpty)
            .DistinctBy(changes => string.Concat(changes.Select(change => change.Describe(problem))))
            .OrderBy(changes => changes.Length);

    /// <summary>Hires up to the largest team needed, and trains those nearest to each level that is short.</summary>
    private List<Change> Skills()
    {
        var needs = problem.Interventions.Where(each => each.Duration <= problem.DayLength)
            .SelectMany(each => each.Requirements)
            .GroupBy(need => (need.Domain, need.Level), (_, same) => same.MaxBy(need => need.Count)).ToList();
        int largest = needs.Select(need => need.Count).Append(1).Max(), given = problem.Technicians.Length;
        List<int[]> levels = [.. problem.Technicians.Select(each => each.Levels.ToArray())];
        while (levels.Count < largest)
            levels.Add(new int[problem.DomainCount]);
        foreach (var (domain, level, count) in needs.OrderByDescending(need => need.Level))
        {
            foreach (int[] own in levels.OrderByDescending(own => own[domain - 1]).Take(count))
                own[domain - 1] = Math.Max(own[domain - 1], level);
        }

        var trainings = from each in problem.Technicians.Index()
                        from domain in Enumerable.Range(0, problem.DomainCount)
                        let steps = levels[each.Index][domain] - each.Item.Levels[domain]
                        where steps > 0
                        orderby steps descending
                        select Change.Train(each.Item.Id, domain + 1, levels[each.Index][domain]);
        return [.. levels[given..].Select(Change.Hire), .. trainings];
    }

    /// <summary>Moves the days off that fall on a day which a clashing rule names, to after every such day.</summary>
    private List<Change> Absences()
    {
        static IEnumerable<int> DaysOf(IEnumerable<Rule> rules) =>
            rules.Where(rule => rule.Kind.Value() == RuleValue.Day).Select(rule => rule.Value!.Value);
        var (days, last) = (DaysOf(obstacle.Rules).ToHashSet(), DaysOf(problem.Rules).Append(0).Max());
        return [.. from each in problem.Technicians
                   let off = each.DaysOff.Intersect(days).ToArray()
                   let later = Enumerable.Range(last + 1, Limits.MaxDays - last).Except(each.DaysOff).Take(off.Length)
                   where off.Length > 0
                   select Change.MoveAbsence(each.Id, off, later)];
    }

    private List<Change> WithBudgetNeeded(List<Change> changes) =>
        Obstacle(changes)?.BudgetNeeded is { } needed && needed <= Limits.MaxCost
            ? [.. changes, Change.AddBudget(needed - problem.Budget)]
            : changes;

    /// <summary>Empty if even all of them will not do.</summary>
    private ImmutableArray<Change> Pruned(List<Change> changes)
    {
        if (Obstacle(changes) is not null)
            return [];
        foreach (var change in changes.ToArray().TakeWhile(_ => !effort.IsSpent))
        {
            if (Obstacle(changes.FindAll(other => other != change)) is null)
                changes.Remove(change);
        }

        return [.. changes];
    }

    private InfeasibleProblemException? Obstacle(List<Change> changes)
    {
        try
        {
            _ = new Instance(Trial.Of(problem, [.. changes]).Problem);
            return null;
        }
        catch (InfeasibleProblemException error)
        {
            return error;
        }
    }
}
