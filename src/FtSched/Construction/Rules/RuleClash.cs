using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Construction;

/// <summary>Refuses rules that are proven to leave no schedule, and names the few that clash.</summary>
internal static class RuleClash
{
    private const int MostListed = 20;

    /// <summary>The ids that are outsourced in every schedule that meets the rules.</summary>
    /// <exception cref="InfeasibleProblemException">The rules contradict each other or the problem.</exception>
    public static HashSet<int> ForcedOutsourcing(Problem problem, HashSet<int> undoable)
    {
        var interventions = PrecedenceGraph.PredecessorsFirst([.. problem.Interventions]);
        RuleAnalysis Analyse(IReadOnlyCollection<Rule> rules) => new(problem, interventions, undoable, rules);

        var analysis = Analyse(problem.Rules);
        if (!analysis.IsContradictory())
            return [.. analysis.Outsourced.Select(intervention => intervention.Id)];

        var clash = Narrow([], [.. problem.Rules.Distinct()], rules => Analyse(rules).IsContradictory());
        string what = clash.Length == 1 ? "this rule cannot be met" : "these rules cannot all be met";
        throw new InfeasibleProblemException(
            $"No schedule can exist: {what}.\n{List(problem, clash)}\n{Circumstances(problem, clash, Analyse(clash))}",
            [.. clash.Select(rule => rule.InterventionId).OfType<int>().Distinct()],
            null)
        {
            Rules = [.. clash],
        };
    }

    public static string List(Problem problem, IReadOnlyCollection<Rule> rules) =>
        string.Join('\n', rules.Take(MostListed).Select(rule => $"  - {problem.Labels.Rule(rule)}"))
        + (rules.Count > MostListed ? $"\n  and {rules.Count - MostListed} more" : "");

    /// <summary>Junker's QuickXplain: some candidates that clash with the kept rules, none of them spare.</summary>
    private static Rule[] Narrow(Rule[] kept, Rule[] candidates, Func<Rule[], bool> clashes)
    {
        if (candidates.Length == 1)
            return candidates;
        var (first, second) = (candidates[..(candidates.Length / 2)], candidates[(candidates.Length / 2)..]);
        Rule[] late = clashes([.. kept, .. first]) ? [] : Narrow([.. kept, .. first], second, clashes);
        Rule[] early = late.Length > 0 && clashes([.. kept, .. late]) ? [] : Narrow([.. kept, .. late], first, clashes);
        return [.. early, .. late];
    }

    /// <summary>The facts of the problem that bear on a clash.</summary>
    private static string Circumstances(Problem problem, Rule[] clash, RuleAnalysis analysis)
    {
        var labels = problem.Labels;
        var work = clash.Select(rule => rule.InterventionId).ToHashSet();
        var named = clash.SelectMany(rule => new[] { rule.TechnicianId, rule.OtherTechnicianId }).ToHashSet();
        var facts = new List<string>();
        foreach (var rule in clash.Where(rule => rule.Kind.Value() == RuleValue.Day).DistinctBy(rule => rule.Value))
        {
            facts.AddRange(problem.Technicians
                .Where(each => each.DaysOff.Contains(rule.Value!.Value) && (named.Contains(each.Id) || IsNeeded(each)))
                .Select(each => $"{labels.Technician(each.Id)} is absent on {labels.Day(rule.Value!.Value)}"));
        }

        facts.AddRange(
            from each in problem.Interventions
            where work.Contains(each.Id) && !each.Predecessors.IsEmpty
            let earlier = string.Join(", ", each.Predecessors.Select(labels.Title))
            select $"{labels.Intervention(each.Id)} waits for {earlier}");
        if (analysis.Outsourced.ToList() is [var first, ..] lost
            && !clash.Any(rule => rule.Kind.ForbidsOutsourcing()))
        {
            facts.Add(lost.Find(each => each.OutsourcingCost is null) is { } kept
                ? $"{labels.Intervention(kept.Id)} would have to be outsourced, and may not be"
                : $"outsourcing {labels.Intervention(first.Id)} and {lost.Count - 1} more would cost "
                    + $"{lost.Sum(each => each.OutsourcingCost)}, and the budget is {problem.Budget}");
        }

        return string.Concat(facts.Take(MostListed).Select(fact => $"Note that {fact}.\n"))
            + (clash.Length == 1 ? "Change or remove the rule." : "Change or remove one of them.");

        bool IsNeeded(Technician technician) => named.All(id => id is null) && problem.Interventions
            .Where(each => work.Contains(each.Id))
            .Any(each => each.Requirements.Any(need => technician.Levels[need.Domain - 1] >= need.Level));
    }
}
