using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Proofs;

/// <summary>Refuses rules that are proven to leave no schedule, and names the few that clash.</summary>
internal sealed class RuleClash(Problem problem, HashSet<int> undoable, Func<bool>? shouldStop)
{
    // In interventions analysed. A small clash is narrowed however short the time is; a huge one for seconds at most.
    private const int LeastEffort = 20_000;
    private const int MostEffort = 1_000_000;

    private long effort;

    private bool IsSpent => effort > MostEffort || (effort > LeastEffort && shouldStop?.Invoke() == true);

    /// <summary>The ids that are outsourced in every schedule that meets the rules.</summary>
    /// <exception cref="InfeasibleProblemException">The rules contradict each other or the problem.</exception>
    public HashSet<int> ForcedOutsourcing()
    {
        var analysis = Analyse(problem, problem.Rules);
        if (analysis.FindContradiction() is null)
            return [.. analysis.Outsourced.Select(intervention => intervention.Id)];

        var clash = Narrow([], [.. problem.Rules.Distinct()]);
        var present = new Problem(problem.Definition with
        {
            Technicians = [.. problem.Technicians.Select(each => each with { DaysOff = [] })],
        });
        bool absencesMatter = Analyse(present, clash).FindContradiction() is null;
        throw new InfeasibleProblemException(
            new ClashWording(problem, clash).Describe(Analyse(problem, clash), absencesMatter),
            [.. clash.Select(rule => rule.InterventionId).OfType<int>().Distinct()],
            null)
        {
            Rules = [.. clash],
        };
    }

    private RuleAnalysis Analyse(Problem of, IReadOnlyCollection<Rule> rules)
    {
        effort += of.Interventions.Length + 1;
        return new(of, undoable, rules);
    }

    private bool Clashes(Rule[] rules) => !IsSpent && Analyse(problem, rules).FindContradiction() is not null;

    /// <summary>
    /// Junker's QuickXplain: some candidates that clash with the kept rules. None is spare, unless the effort ran out.
    /// </summary>
    private Rule[] Narrow(Rule[] kept, Rule[] candidates)
    {
        if (candidates.Length == 1 || IsSpent)
            return candidates;
        var (first, second) = (candidates[..(candidates.Length / 2)], candidates[(candidates.Length / 2)..]);
        Rule[] late = Clashes([.. kept, .. first]) ? [] : Narrow([.. kept, .. first], second);
        Rule[] early = late.Length > 0 && Clashes([.. kept, .. late]) ? [] : Narrow([.. kept, .. late], first);
        return [.. early, .. late];
    }
}
