using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>
/// Small sets of changes that give a problem without any schedule one. Each starts generous, and loses every change
/// without which a schedule is still found.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="clash">The rules that are not met, if rules are the obstacle.</param>
/// <param name="effort">Half of it may go into making the sets smaller.</param>
internal sealed class Remedies(Problem problem, ImmutableArray<Rule> clash, Effort effort)
{
    // How many more people each set starts with, for a skill that is needed too often at once.
    private const int SparePeople = 6;

    private readonly Requirement[] needsInClash = [.. problem.Interventions
        .Where(each => clash.IsEmpty || clash.Any(rule => (rule.InterventionId ?? each.Id) == each.Id))
        .SelectMany(each => each.Requirements).DistinctBy(need => (need.Domain, need.Level))];

    /// <summary>Each with a schedule, the smallest first.</summary>
    public Trial[] All()
    {
        List<Change>[] sets = problem.Rules.IsEmpty
            ? [Skills(), []]
            : [Skills(), [], Absences(), Trainings(), Hires(), [.. Skills(), .. Hires(), .. Absences()]];
        return [.. sets.Select(Smallest).OfType<Trial>()
            .DistinctBy(trial => string.Concat(trial.Changes.Select(change => change.Describe(problem))))
            .OrderBy(trial => trial.Changes.Length)];
    }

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

    /// <summary>More holders of what the clashing work needs. The longest trainings come first, to go first.</summary>
    private List<Change> Trainings() => [..
        from need in needsInClash
        from each in problem.Technicians.Where(each => each.Levels[need.Domain - 1] < need.Level)
            .OrderByDescending(each => each.Levels[need.Domain - 1]).Take(SparePeople)
        orderby need.Level - each.Levels[need.Domain - 1] descending
        select Change.Train(each.Id, need.Domain, need.Level)];

    private List<Change> Hires()
    {
        int[] profile = [.. Enumerable.Range(1, problem.DomainCount).Select(
            domain => needsInClash.Where(need => need.Domain == domain).Select(need => need.Level).Append(0).Max())];
        int count = Math.Min(SparePeople, Limits.MaxTechnicians - problem.Technicians.Length);
        return [.. Enumerable.Range(0, count).Select(_ => Change.Hire(profile))];
    }

    /// <summary>Moves the days off up to the last day that a clashing rule names, to after every named day.</summary>
    private List<Change> Absences()
    {
        static int LastDay(IEnumerable<Rule> rules) =>
            rules.Where(rule => rule.Kind.ValueKind() == RuleValue.Day).Select(rule => rule.Value!.Value).Append(0).Max();
        var (until, last) = (LastDay(clash.IsEmpty ? problem.Rules : clash), LastDay(problem.Rules));
        return [.. from each in problem.Technicians
                   let later = Enumerable.Range(last + 1, Limits.MaxDays - last).Except(each.DaysOff)
                   from move in each.DaysOff.Where(day => day <= until).Distinct().Zip(later)
                   select Change.MoveAbsence(each.Id, [move.First], [move.Second])];
    }

    /// <summary>Null if even all of them, with any budget, will not do.</summary>
    private Trial? Smallest(List<Change> changes)
    {
        if (((changes.Count > 0 ? Solved(changes) : null) ?? WithLeastBudget(changes)) is not { } best)
            return null;
        foreach (var change in changes.TakeWhile(_ => !effort.IsHalfSpent))
            best = Solved(best.Changes.Remove(change)) ?? best;
        return best.Changes.IsEmpty ? null : best;
    }

    private Trial? WithLeastBudget(List<Change> changes)
    {
        long all = Math.Min(Limits.MaxCost, problem.Interventions.Sum(each => each.OutsourcingCost ?? 0));
        var (tooLittle, enough) = (0L, all - problem.Budget);
        var best = enough > 0 ? Solved([.. changes, Change.AddBudget(enough)]) : null;
        while (best is not null && enough - tooLittle > 1 && !effort.IsHalfSpent)
        {
            long amount = (tooLittle + enough) / 2;
            if (Solved([.. changes, Change.AddBudget(amount)]) is { } smaller)
                (best, enough) = (smaller, amount);
            else
                tooLittle = amount;
        }

        return best;
    }

    private Trial? Solved(IEnumerable<Change> changes) =>
        !effort.IsSpent && Trial.Of(problem, [.. changes]) is var trial && effort.FindsSchedule(trial) ? trial : null;
}
