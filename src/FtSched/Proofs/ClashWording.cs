using FtSched.Model;

namespace FtSched.Proofs;

/// <summary>Puts clashing rules in the user's words, with the facts of the problem that bear on them.</summary>
internal sealed class ClashWording(Problem problem, Rule[] clash)
{
    private const int MostListed = 20;

    private readonly Labels labels = problem.Labels;

    private readonly Intervention[] work =
        [.. problem.Interventions.IntersectBy(clash.Select(rule => rule.InterventionId), each => each.Id)];

    /// <summary>The few rules about teams come first, so that a long list shows them.</summary>
    public static string List(Problem problem, IReadOnlyCollection<Rule> rules) =>
        string.Join('\n', rules.OrderBy(rule => rule.InterventionId is not null).Take(MostListed)
            .Select(rule => $"  - {problem.Labels.Rule(rule)}"))
        + (rules.Count > MostListed ? $"\n  and {rules.Count - MostListed} more" : "");

    public string Describe(RuleAnalysis analysis, bool absencesMatter)
    {
        var cause = analysis.FindContradiction();
        string verdict =
            $"No schedule can exist: {(clash.Length == 1 ? "this rule cannot" : "these rules cannot all")} be met.";
        var facts = Cause(cause, [.. analysis.Outsourced]).Concat(absencesMatter ? Absences() : []).Concat(Chains());
        return $"{verdict}\n{List(problem, clash)}\n"
            + string.Concat(facts.Take(MostListed).Select(fact => $"Note that {fact}.\n"))
            + (clash.Length == 1 ? "Change or remove the rule." : "Change or remove one of them.");
    }

    private IEnumerable<string> Cause(Contradiction? cause, List<Intervention> lost)
    {
        if (cause == Contradiction.Overbooked)
            yield return "this is more work than the able technicians and their teams can do in that time";
        if (cause != Contradiction.Budget)
            yield break;
        string more = lost.Count > 1 ? $" and {lost.Count - 1} more" : "";
        yield return lost.Find(each => each.OutsourcingCost is null) is { } kept
            ? $"{labels.Intervention(kept.Id)} would have to be outsourced, and may not be"
            : $"outsourcing {labels.Intervention(lost[0].Id)}{more} would cost "
                + $"{lost.Sum(each => each.OutsourcingCost)}, and the budget is {problem.Budget}";
    }

    private IEnumerable<string> Chains() =>
        from each in work
        where !each.Predecessors.IsEmpty
        select $"{labels.Intervention(each.Id)} waits for {string.Join(", ", each.Predecessors.Select(labels.Title))}";

    /// <summary>Those on the days that the rules name; failing that, those before them.</summary>
    private List<string> Absences()
    {
        int[] days = [.. clash.Where(rule => rule.Kind.ValueKind() == RuleValue.Day).Select(rule => rule.Value!.Value)];
        var named = clash.SelectMany(rule => new[] { rule.TechnicianId, rule.OtherTechnicianId }).ToHashSet();
        var needs = work.SelectMany(each => each.Requirements).Distinct().ToList();
        var concerned = problem.Technicians.Where(each => named.Contains(each.Id)
            || needs.Exists(need => each.Levels[need.Domain - 1] >= need.Level)).ToList();
        var staff = concerned.Count > 0 ? concerned : [.. problem.Technicians];
        return On(days.Distinct()) is [_, ..] facts ? facts : On(Enumerable.Range(1, days.DefaultIfEmpty().Max()));

        List<string> On(IEnumerable<int> some) => [.. some.SelectMany(day =>
            problem.Technicians.All(each => each.DaysOff.Contains(day))
                ? [$"nobody can work on {labels.Day(day)}"]
                : staff.Where(each => each.DaysOff.Contains(day))
                    .Select(each => $"{labels.Technician(each.Id)} is absent on {labels.Day(day)}")).Take(MostListed)];
    }
}
