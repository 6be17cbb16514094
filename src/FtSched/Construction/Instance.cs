using FtSched.Model;

namespace FtSched.Construction;

/// <summary>
/// A problem as solvers want it. Everything is numbered from 0, days and priorities too; interventions come after
/// their predecessors; and work that must be outsourced is gone, with its cost taken off the budget.
/// </summary>
internal sealed class Instance
{
    public const int PriorityCount = 4;

    /// <summary>The last priority, whose ending time is that of the whole schedule.</summary>
    public const int WholeSchedule = PriorityCount - 1;

    /// <exception cref="Solving.InfeasibleProblemException">No schedule exists.</exception>
    public Instance(Problem problem, Func<bool>? shouldStop = null)
    {
        var forced = Feasibility.ForcedOutsourcing(problem);
        if (!problem.Rules.IsEmpty)
            forced = new RuleClash(problem, forced, shouldStop).ForcedOutsourcing();
        var doable = new List<Intervention>();
        Budget = problem.Budget;
        foreach (var intervention in problem.Interventions)
        {
            if (forced.Contains(intervention.Id))
                Budget -= intervention.OutsourcingCost ?? 0;
            else
                doable.Add(intervention);
        }

        Problem = problem;
        Interventions = PrecedenceGraph.PredecessorsFirst(doable);
        Graph = new PrecedenceGraph(Interventions);
        Absences = new Absences(problem);
        Rules = new RuleSet(problem, Interventions, Absences, problem.Rules);
        Skills = new SkillCells(problem, Interventions, Rules);
        DayLength = problem.DayLength;
        TechnicianCount = problem.Technicians.Length;
        Weights = [problem.Weights.T1, problem.Weights.T2, problem.Weights.T3, problem.Weights.T4];
        Duration = Array.ConvertAll(Interventions, intervention => intervention.Duration);
        Priority = Array.ConvertAll(Interventions, intervention => intervention.Priority - 1);
        Cost = new long[Count];
        TimeStep = DayLength;
        for (int index = 0; index < Count; index++)
        {
            Cost[index] = (Rules.Work[index].MustDo ? null : Interventions[index].OutsourcingCost) ?? Budget + 1;
            TimeStep = GreatestCommonDivisor(TimeStep, Duration[index]);
            TimeStep = GreatestCommonDivisor(TimeStep, Rules.Work[index].Time ?? 0);
        }

        WantedBy = FindWantedEnds();
        EarliestStart = FindEarliestStarts();
        MayOutsource = FindAffordable();
    }

    public Problem Problem { get; }

    public Intervention[] Interventions { get; }

    public int Count => Interventions.Length;

    public int TechnicianCount { get; }

    public int DayLength { get; }

    public long Budget { get; }

    public int[] Weights { get; }

    public PrecedenceGraph Graph { get; }

    public SkillCells Skills { get; }

    public Absences Absences { get; }

    public RuleSet Rules { get; }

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

    public int EarliestEnd(int intervention) => EarliestStart[intervention] + Duration[intervention];

    public bool IsAbsent(int technician, int day) => Absences.IsAbsent(technician, day);

    /// <summary>Whether technicians on duty have the skills for an intervention, and the rules allow them.</summary>
    public bool IsAble(ReadOnlySpan<int> members, int intervention, int day) =>
        Skills.Meets(members, intervention) && (Rules.IsEmpty || Rules.Allows(members, intervention, day));

    /// <summary>The first time from <paramref name="ready"/> at which a duration fits within one day.</summary>
    public int FitForward(int ready, int duration) =>
        ready % DayLength + duration <= DayLength ? ready : (ready / DayLength + 1) * DayLength;

    /// <summary>The last start at which a duration fits within one day and ends by <paramref name="due"/>.</summary>
    public int FitBackward(int due, int duration) =>
        due <= 0 || (due - 1) % DayLength + 1 >= duration ? due - duration : due / DayLength * DayLength - duration;

    private static int GreatestCommonDivisor(int a, int b) => b == 0 ? a : GreatestCommonDivisor(b, a % b);

    private int[] FindEarliestStarts()
    {
        int[] earliest = new int[Count];
        for (int intervention = 0; intervention < Count; intervention++)
        {
            int ready = 0;
            foreach (int predecessor in Graph.Predecessors[intervention])
                ready = Math.Max(ready, earliest[predecessor] + Duration[predecessor]);
            ready = Rules.FirstStart(intervention, ready);
            while (!IsStaffed(intervention, ready / DayLength))
                ready = Rules.FirstStart(intervention, (ready / DayLength + 1) * DayLength);
            earliest[intervention] = ready;
        }

        return earliest;
    }

    private bool IsStaffed(int intervention, int day)
    {
        if (!Absences.AnyOn(day))
            return true;
        int[] barred = Rules.Work[intervention].Barred;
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
            int end = Rules.LatestEnd(intervention);
            if (Rules.Work[intervention] is { LastDay: { } day, Time: { } time })
                end = day * DayLength + time + Duration[intervention];
            foreach (int successor in Graph.Successors[intervention])
                end = Math.Min(end, wanted[successor] - Duration[successor] ?? end);
            wanted[intervention] = end == Deadlines.None ? null : end;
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
