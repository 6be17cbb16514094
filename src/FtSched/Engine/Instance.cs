using FtSched.Model;

namespace FtSched.Engine;

/// <summary>
/// A problem as solvers want it. Everything is numbered from 0, days and priorities too; interventions come after
/// their predecessors; and work that must be outsourced is gone, with its cost taken off the budget.
/// </summary>
internal sealed class Instance
{
    public const int PriorityCount = 4;

    /// <summary>The last priority, whose ending time is that of the whole schedule.</summary>
    public const int WholeSchedule = PriorityCount - 1;

    /// <param name="problem">Any problem, even one without a schedule.</param>
    /// <param name="outsourced">The ids to leave out, with all that waits for them.</param>
    /// <param name="rules">The rules to compile; all of the problem's by default.</param>
    public Instance(Problem problem, HashSet<int> outsourced, IReadOnlyCollection<Rule>? rules = null)
    {
        Problem = problem;
        Budget = problem.Budget
            - problem.Interventions.Sum(each => outsourced.Contains(each.Id) ? each.OutsourcingCost ?? 0 : 0);
        Interventions =
            PrecedenceGraph.PredecessorsFirst([.. problem.Interventions.Where(each => !outsourced.Contains(each.Id))]);
        Graph = new PrecedenceGraph(Interventions);
        Absences = new Absences(problem);
        Constraints = new Constraints(problem, Interventions, Absences, rules ?? problem.Rules);
        Skills = new SkillCells(problem, Interventions, Constraints);
        Days = new Days(problem.DayLength);
        TechnicianCount = problem.Technicians.Length;
        Weights = [problem.Weights.T1, problem.Weights.T2, problem.Weights.T3, problem.Weights.T4];
        Duration = Array.ConvertAll(Interventions, intervention => intervention.Duration);
        Priority = Array.ConvertAll(Interventions, intervention => intervention.Priority - 1);
        EndWithLeavers();
        Timing = new Timing(Days, Duration, Constraints);
        Cost = new long[Count];
        TimeStep = DayLength;
        for (int index = 0; index < Count; index++)
        {
            Cost[index] = (Constraints.Work[index].MustDo ? null : Interventions[index].OutsourcingCost) ?? Budget + 1;
            TimeStep = GreatestCommonDivisor(TimeStep, Duration[index]);
            TimeStep = GreatestCommonDivisor(TimeStep, Timing.Visits[index].Opens);
        }

        WantedBy = FindWantedEnds();
        EarliestStart = FindEarliestStarts();
        MayOutsource = FindAffordable();
    }

    public Problem Problem { get; }

    public Intervention[] Interventions { get; }

    public int Count => Interventions.Length;

    public int TechnicianCount { get; }

    public Days Days { get; }

    public int DayLength => Days.Length;

    public long Budget { get; }

    public int[] Weights { get; }

    public PrecedenceGraph Graph { get; }

    public SkillCells Skills { get; }

    public Absences Absences { get; }

    public Constraints Constraints { get; }

    public Timing Timing { get; }

    public int[] Duration { get; }

    public int[] Priority { get; }

    /// <summary>The outsourcing cost; above the budget where outsourcing is not allowed.</summary>
    public long[] Cost { get; }

    /// <summary>False where outsourcing an intervention with its successors is sure to exceed the budget.</summary>
    public bool[] MayOutsource { get; }

    /// <summary>No valid schedule starts an intervention sooner, given its chain, rules and the absences.</summary>
    public int[] EarliestStart { get; }

    /// <summary>The end that an intervention's last day asks for, or a successor's; null if there is none.</summary>
    public int?[] WantedBy { get; }

    /// <summary>
    /// Divides the day, durations and pins, so some best schedule has only multiples of it for times.
    /// </summary>
    public int TimeStep { get; }

    /// <summary>By id.</summary>
    public Dictionary<int, int> IndexOf => field ??= Interventions.Index().ToDictionary(each => each.Item.Id, each => each.Index);

    /// <summary>By id.</summary>
    public Dictionary<int, int> TechnicianOf =>
        field ??= Problem.Technicians.Index().ToDictionary(each => each.Item.Id, each => each.Index);

    public int EarliestEnd(int intervention) => EarliestStart[intervention] + Duration[intervention];

    public bool IsAbsent(int technician, int day) => Absences.IsAbsent(technician, day);

    /// <summary>Whether technicians on duty have the skills for an intervention, and the rules allow them.</summary>
    public bool IsAble(ReadOnlySpan<int> members, int intervention, int day) =>
        Skills.Meets(members, intervention) && (Constraints.IsEmpty || Constraints.Allows(members, intervention, day));

    private static int GreatestCommonDivisor(int a, int b) => b == 0 ? a : GreatestCommonDivisor(b, a % b);

    /// <summary>Work that needs someone who never comes back has their last day for its own.</summary>
    private void EndWithLeavers()
    {
        var lastDays = new Dictionary<Need, int>();
        for (int intervention = 0; intervention < Count && Absences.End == Limits.MaxDays; intervention++)
        {
            foreach (var need in Skills.Needs[intervention])
            {
                if (!lastDays.TryGetValue(need, out int day))
                    lastDays[need] = day = Absences.LastDayWith(Skills.Holders[need.Cell], need.Count);
                if (day < Limits.MaxDays - 1)
                    Constraints.EndBy(intervention, day);
            }
        }
    }

    private int[] FindEarliestStarts()
    {
        int[] earliest = new int[Count];
        for (int intervention = 0; intervention < Count; intervention++)
        {
            int ready = 0;
            foreach (int predecessor in Graph.Predecessors[intervention])
                ready = Math.Max(ready, earliest[predecessor] + Duration[predecessor]);
            ready = Timing.FirstStart(intervention, ready);
            while (!IsStaffed(intervention, Days.Of(ready)))
                ready = Timing.FirstStart(intervention, Days.End(Days.Of(ready)));
            earliest[intervention] = ready;
        }

        return earliest;
    }

    private bool IsStaffed(int intervention, int day)
    {
        if (!Absences.AnyOn(day))
            return true;
        int[] barred = Constraints.Work[intervention].Barred;
        foreach (var (cell, count) in Skills.Needs[intervention])
        {
            int missing = count;
            foreach (int holder in Skills.Holders[cell])
            {
                if (!IsAbsent(holder, day) && !barred.Contains(holder) && --missing == 0)
                    break;
            }

            if (missing > 0)
                return false;
        }

        return true;
    }

    private int?[] FindWantedEnds()
    {
        int?[] wanted = new int?[Count];
        for (int intervention = Count - 1; intervention >= 0; intervention--)
        {
            int end = Timing.LastChance(intervention);
            foreach (int successor in Graph.Successors[intervention])
                end = Math.Min(end, wanted[successor] - Duration[successor] ?? end);
            wanted[intervention] = end == Timing.Never ? null : end;
        }

        return wanted;
    }

    private bool[] FindAffordable()
    {
        // The dearest chain of successors stands in for all of them, whose sum would take quadratic time.
        long[] dearestChain = new long[Count];
        for (int intervention = Count - 1; intervention >= 0; intervention--)
        {
            foreach (int successor in Graph.Successors[intervention])
                dearestChain[intervention] = Math.Max(dearestChain[intervention], dearestChain[successor]);
            dearestChain[intervention] += Cost[intervention];
        }

        return Array.ConvertAll(dearestChain, cost => cost <= Budget);
    }
}
