using FtSched.Engine;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Solving;

namespace FtSched.Search;

/// <summary>Says which work a routing search could not place.</summary>
internal static class Stranding
{
    private const int MostListed = 20;

    public static UnmetRulesException Explain(Instance instance, Draft nearest)
    {
        var problem = instance.Problem;
        int[] left = [.. Enumerable.Range(0, instance.Count).Where(work => nearest.Start[work] < 0)];
        int[] forbidden = Array.FindAll(left, work => !instance.MayOutsource[work]);
        int[] ids =
            [.. (forbidden.Length > 0 ? forbidden : left).Select(work => instance.Interventions[work].Id).Distinct()];
        Rule[] rules =
            [.. problem.Rules.Where(rule => rule.InterventionId is not { } id || ids.Contains(id)).Distinct()];
        string hindrance = forbidden.Length > 0 ? "cannot" : "the budget will not let all of it";
        return new UnmetRulesException(
            $"No schedule was found in time. This work had no place, and {hindrance} be outsourced:\n"
            + string.Concat(ids.Take(MostListed).Select(id => $"  - {problem.Labels.Intervention(id)}\n"))
            + (ids.Length > MostListed ? $"  and {ids.Length - MostListed} more\n" : "")
            + (rules.Length > 0 ? $"These rules bear on it:\n{ClashWording.List(problem, rules)}\n" : "")
            + "This is no proof that it cannot be done. "
            + "Allow more time, or give it wider windows, more days or more technicians.",
            [.. rules]);
    }
}
