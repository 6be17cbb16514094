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

    private readonly bool[]?[] absentOnDay;

    /// <exception cref="Solving.InfeasibleProblemException">No schedule exists.</exception>
    public Instance(Problem problem)
    {
        var forced = Feasibility.ForcedOutsourcing(problem);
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
        Skills = new SkillCells(problem, Interventions);
        DayLength = problem.DayLength;
        TechnicianCount = problem.Technicians.Length;
        Weights = [problem.Weights.T1, problem.Weights.T2, problem.Weights.T3, problem.Weights.T4];
        Duration = Array.ConvertAll(Interventions, intervention => intervention.Duration);
        Priority = Array.ConvertAll(Interventions, intervention => intervention.Priority - 1);
        Cost = Array.ConvertAll(Interventions, intervention => intervention.OutsourcingCost ?? Budget + 1);
        TimeStep = DayLength;
        foreach (int duration in Duration)
            TimeStep = GreatestCommonDivisor(TimeStep, duration);
        absentOnDay = IndexAbsences(problem);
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

    public int[] Duration { get; }

    public int[] Priority { get; }

    /// <summary>The outsourcing cost; above the budget where outsourcing is not allowed.</summary>
    public long[] Cost { get; }

    /// <summary>False where outsourcing an intervention with its successors is sure to exceed the budget.</summary>
    public bool[] MayOutsource { get; }

    /// <summary>No valid schedule starts an intervention sooner, given its chain and the absences.</summary>
    public int[] EarliestStart { get; }

    /// <summary>Divides the day and every duration, so some best schedule has only multiples of it for times.</summary>
    public int TimeStep { get; }

    public int EarliestEnd(int intervention) => EarliestStart[intervention] + Duration[intervention];

    public bool IsAbsent(int technician, int day) =>
        day < absentOnDay.Length && absentOnDay[day] is { } absent && absent[technician];

    /// <summary>The first time from <paramref name="ready"/> at which a duration fits within one day.</summary>
    public int FitForward(int ready, int duration) =>
        ready % DayLength + duration <= DayLength ? ready : (ready / DayLength + 1) * DayLength;

    /// <summary>The last start at which a duration fits within one day and ends by <paramref name="due"/>.</summary>
    public int FitBackward(int due, int duration) =>
        due <= 0 || (due - 1) % DayLength + 1 >= duration ? due - duration : due / DayLength * DayLength - duration;

    private static int GreatestCommonDivisor(int a, int b) => b == 0 ? a : GreatestCommonDivisor(b, a % b);

    private static bool[]?[] IndexAbsences(Problem problem)
    {
        var absent = new bool[]?[Limits.MaxDays];
        for (int technician = 0; technician < problem.Technicians.Length; technician++)
        {
            foreach (int day in problem.Technicians[technician].DaysOff)
                (absent[day - 1] ??= new bool[problem.Technicians.Length])[technician] = true;
        }

        return absent;
    }

    private int[] FindEarliestStarts()
    {
        int[] earliest = new int[Count];
        for (int intervention = 0; intervention < Count; intervention++)
        {
            int ready = 0;
            foreach (int predecessor in Graph.Predecessors[intervention])
                ready = Math.Max(ready, earliest[predecessor] + Duration[predecessor]);
            ready = FitForward(ready, Duration[intervention]);
            while (!IsStaffed(intervention, ready / DayLength))
                ready = (ready / DayLength + 1) * DayLength;
            earliest[intervention] = ready;
        }

        return earliest;
    }

    private bool IsStaffed(int intervention, int day)
    {
        if (day >= absentOnDay.Length || absentOnDay[day] is not { } absent)
            return true;
        foreach (var (cell, count) in Skills.Needs[intervention])
        {
            int missing = count;
            foreach (int holder in Skills.Holders[cell])
            {
                if (!absent[holder] && --missing == 0)
                    break;
            }

            if (missing > 0)
                return false;
        }

        return true;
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
