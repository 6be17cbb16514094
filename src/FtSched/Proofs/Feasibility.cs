using FtSched.Engine;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Proofs;

/// <summary>
/// Finds the work that no team can do on any day. If the budget does not cover it and its successors, no schedule
/// exists.
/// </summary>
internal static class Feasibility
{
    private const int MostCausesListed = 10;

    /// <summary>A problem as solvers want it, without the work that every valid schedule outsources.</summary>
    /// <exception cref="InfeasibleProblemException">It is proven that no schedule exists.</exception>
    public static Instance Index(Problem problem, Func<bool>? shouldStop = null, Schedule? cutAs = null)
    {
        if (problem.HasRecord)
            problem = Remainder.Of(problem, Schedule.Empty).Unsteered;
        ThrowIfDrivesAreMissing(problem);
        int[,] holders = CountHolders(problem);
        var reasons = problem.Interventions.Select(each => (each, WhyUndoable(each, problem, holders)));
        var forced = Outsource(problem, reasons);
        var plain = problem.Features == FieldFeatures.None ? new Instance(problem, forced, []) : null;
        if (plain is not { Constraints.IsEmpty: true })
            forced = WithoutDays(problem, forced);
        else if (problem.Rules.IsEmpty)
            return plain;
        if (!problem.Rules.IsEmpty)
            forced = new RuleClash(problem, forced, shouldStop).ForcedOutsourcing();
        return new Instance(problem, forced, null, cutAs);
    }

    private static void ThrowIfDrivesAreMissing(Problem problem)
    {
        var errors = new ProblemErrors();
        if (problem.Geography.HasTravel)
            Doubts.AboutMissingDrives(problem, errors);
        errors.ThrowIfAny();
    }

    /// <summary>Adds the work that the staff could do, but on no day that it may have.</summary>
    private static HashSet<int> WithoutDays(Problem problem, HashSet<int> undoable)
    {
        var analysis = new RuleAnalysis(problem, undoable, []);
        var lost = analysis.Outsourced.Select(each => each.Id).ToHashSet();
        var first = problem.Interventions
            .Where(each => lost.Contains(each.Id) && !each.Predecessors.Any(lost.Contains));
        var forced = Outsource(problem, first.Select(each => (each, (string?)WhyNoDay(each, problem))));
        return analysis.FindContradiction() is null
            ? forced
            : throw new InfeasibleProblemException(DeadEnds.TooMuchWork(analysis.Instance), [], null);
    }

    /// <summary>The ids of the work that has a cause, and of what waits for it.</summary>
    private static HashSet<int> Outsource(Problem problem, IEnumerable<(Intervention Intervention, string? Cause)> all)
    {
        var causes = all.Where(each => each.Cause is not null).ToList();
        if (causes.Count == 0)
            return [];

        var forced = WithSuccessors(problem, causes.Select(entry => entry.Intervention));
        var kept = forced.Find(intervention => intervention.OutsourcingCost is null);
        long cost = forced.Sum(intervention => intervention.OutsourcingCost ?? 0);
        if (kept is null && cost <= problem.Budget)
            return [.. forced.Select(intervention => intervention.Id)];

        var lines =
            causes.Take(MostCausesListed)
                .Select(entry => $"{Label(problem, entry.Intervention)} {entry.Cause}")
                .ToList();
        if (causes.Count > MostCausesListed)
            lines.Add($"and {causes.Count - MostCausesListed} more");
        int successors = forced.Count - causes.Count;
        string work = successors == 0
            ? "this work"
            : $"this work and the {successors} intervention(s) that wait for it";
        string remedy = kept is null
            ? $"Outsourcing {work} needs a budget of {cost}, but the budget is {problem.Budget}."
            : $"Outsourcing {work} is no way out: {Label(problem, kept)} may not be outsourced.";
        throw new InfeasibleProblemException(
            $"No schedule can exist:\n  {string.Join("\n  ", lines)}\n{remedy}",
            [.. causes.Select(entry => entry.Intervention.Id)],
            kept is null ? cost : null);
    }

    /// <summary>What follows "It", if no team can do an intervention.</summary>
    public static string? WhyUndoable(Intervention intervention, Problem problem) =>
        WhyUndoable(intervention, problem, CountHolders(problem));

    public static string WhyNoDay(Intervention intervention, Problem problem) =>
        WhyUndoable(intervention, problem) ?? DeadEnds.WhyNoDay(intervention, problem);

    private static string Label(Problem problem, Intervention intervention) =>
        $"intervention {problem.Labels.Title(intervention.Id)}";

    private static int[,] CountHolders(Problem problem)
    {
        int[,] holders = new int[problem.DomainCount, problem.LevelCount];
        foreach (var technician in problem.Technicians)
        {
            for (int domain = 0; domain < problem.DomainCount; domain++)
            {
                for (int level = 0; level < technician.Levels[domain]; level++)
                    holders[domain, level]++;
            }
        }

        return holders;
    }

    private static string? WhyUndoable(Intervention intervention, Problem problem, int[,] holders)
    {
        var labels = problem.Labels;
        string dayLength = problem.Calendar is null ? $"{problem.DayLength}" : labels.Duration(problem.DayLength);
        if (intervention.Duration > problem.DayLength && !problem.IsLong(intervention))
            return $"takes {labels.Duration(intervention.Duration)}, but a day has {dayLength}";
        foreach (var (domain, level, count) in intervention.Requirements)
        {
            int have = holders[domain - 1, level - 1];
            if (have >= count)
                continue;
            string skill = $"level {level} in {labels.Domain(domain)}";
            return $"needs {count} technician(s) of {skill}, but the staff has {have}";
        }

        return problem.Technicians.IsEmpty ? "needs a technician, but there are none" : null;
    }

    public static List<Intervention> WithSuccessors(Problem problem, IEnumerable<Intervention> roots)
    {
        var successors = problem.Interventions
            .SelectMany(successor => successor.Predecessors, (successor, predecessor) => (predecessor, successor))
            .ToLookup(arc => arc.predecessor, arc => arc.successor);
        var closure = roots.ToList();
        var seen = closure.Select(intervention => intervention.Id).ToHashSet();
        for (int next = 0; next < closure.Count; next++)
            closure.AddRange(successors[closure[next].Id].Where(successor => seen.Add(successor.Id)));
        return closure;
    }
}
