using FtSched.Model;

namespace FtSched.Engine;

/// <summary>
/// A problem as solvers want it. Everything is numbered from 0, days and priorities too; interventions come after
/// their predecessors; and work that must be outsourced is gone, with its cost taken off the budget.
/// </summary>
internal sealed class Instance
{
    public const int PriorityCount = 4;
    public const int NoPart = -1;

    /// <summary>The last priority, whose ending time is that of the whole schedule.</summary>
    public const int WholeSchedule = PriorityCount - 1;

    /// <param name="problem">Any problem, even one without a schedule.</param>
    /// <param name="outsourced">The ids to leave out, with all that waits for them.</param>
    /// <param name="rules">The rules to compile; all of the problem's by default.</param>
    /// <param name="cutAs">A schedule whose parts of long work are to be kept.</param>
    public Instance(
        Problem problem, HashSet<int> outsourced, IReadOnlyCollection<Rule>? rules = null, Schedule? cutAs = null)
    {
        Problem = problem;
        Budget = problem.Budget
            - problem.Interventions.Sum(each => outsourced.Contains(each.Id) ? each.OutsourcingCost ?? 0 : 0);
        var roads = Roads.Of(problem);
        var hours = new Hours(problem, roads);
        var parts = new Parts(problem, hours, roads, cutAs);
        var cut = PrecedenceGraph.PredecessorsFirst(
            parts.Cut(problem.Interventions.Where(each => !outsourced.Contains(each.Id))));
        Graph = new PrecedenceGraph(cut);
        Interventions = Array.ConvertAll(cut, each => each.Id < 0 ? each with { Id = parts.WholeOf(each.Id) } : each);
        NextPart = [.. cut.Select((each, index) => each.Id < 0 ? Graph.Successors[index][0] : NoPart)];
        PreviousPart =
            [.. cut.Select((each, index) => each.Predecessors is [< 0] ? Graph.Predecessors[index][0] : NoPart)];
        HasParts = NextPart.AsSpan().ContainsAnyExcept(NoPart);
        Sums = new Sums(problem, Interventions, problem.Budget - Budget);
        Absences = new Absences(problem);
        Constraints = new Constraints(problem, Interventions, Absences, rules ?? problem.Rules);
        Skills = new SkillCells(problem, Interventions, Constraints);
        Days = new Days(problem.DayLength);
        TechnicianCount = problem.Technicians.Length;
        Weights = [problem.Weights.T1, problem.Weights.T2, problem.Weights.T3, problem.Weights.T4];
        Duration = Array.ConvertAll(Interventions, intervention => intervention.Duration);
        Priority = Array.ConvertAll(Interventions, intervention => intervention.Priority - 1);
        EndWithLeavers();
        Timing = new Timing(Days, hours, roads, Interventions, Constraints);
        Cost = new long[Count];
        TimeStep = problem.Features == FieldFeatures.None ? DayLength : 1;
        for (int index = 0; index < Count; index++)
        {
            Cost[index] = (Constraints.Work[index].MustDo ? null : Interventions[index].OutsourcingCost) ?? Budget + 1;
            TimeStep = GreatestCommonDivisor(TimeStep, Duration[index]);
            TimeStep = GreatestCommonDivisor(TimeStep, Timing.Visits[index].Starts.Opens);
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

    public Sums Sums { get; }

    /// <summary>Whether any long work is cut into parts. These count as interventions here, and share an id.</summary>
    public bool HasParts { get; }

    /// <summary>The part on the day after, or <see cref="NoPart"/>.</summary>
    public int[] NextPart { get; }

    /// <summary>The part on the day before, or <see cref="NoPart"/>.</summary>
    public int[] PreviousPart { get; }

    /// <summary>The least that each intervention takes of its team's day: its duration, and the drive to it.</summary>
    public int[] Load => field ??= Timing.Roads.Exist ? [.. Duration.Select(WithLeastDrive)] : Duration;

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
    public Dictionary<int, int> IndexOf => field ??= Interventions.Index()
        .Where(each => PreviousPart[each.Index] == NoPart).ToDictionary(each => each.Item.Id, each => each.Index);

    /// <summary>By id.</summary>
    public Dictionary<int, int> TechnicianOf =>
        field ??= Problem.Technicians.Index().ToDictionary(each => each.Item.Id, each => each.Index);

    public int EarliestEnd(int intervention) => EarliestStart[intervention] + Duration[intervention];

    public bool IsPart(int intervention) => NextPart[intervention] != NoPart || PreviousPart[intervention] != NoPart;

    /// <summary>An intervention, and any parts of it that follow.</summary>
    public IEnumerable<int> PartsFrom(int first)
    {
        for (int part = first; part != NoPart; part = NextPart[part])
            yield return part;
    }

    /// <summary>The first start from a time on that no schedule undercuts, however it cuts long work.</summary>
    public int LeastStart(int intervention, int ready) => IsPart(intervention)
        ? Math.Max(ready, Days.Start(Constraints.Work[intervention].FirstDay))
        : Timing.FirstStart(intervention, ready);

    /// <summary>Work that found no team from one day to this one, though each was empty, finds none later.</summary>
    public int HopelessAfter(int intervention, int firstDay)
    {
        int settled = Math.Max(firstDay, Math.Max(Absences.End, Timing.Hours.LastChange));
        foreach (var window in Timing.Visits[intervention].Choices ?? [])
            settled = Math.Max(settled, window.LastChange);
        return settled + Absences.Cycle;
    }

    public bool IsAbsent(int technician, int day) => Absences.IsAbsent(technician, day);

    /// <summary>Whether technicians on duty have the skills for an intervention, and the rules allow them.</summary>
    public bool IsAble(ReadOnlySpan<int> members, int intervention, int day) =>
        Skills.Meets(members, intervention) && (Constraints.IsEmpty || Constraints.Allows(members, intervention, day));

    private static int GreatestCommonDivisor(int a, int b) => b == 0 ? a : GreatestCommonDivisor(b, a % b);

    private int WithLeastDrive(int duration, int intervention)
    {
        var (roads, place) = (Timing.Roads, Timing.Visits[intervention].Place);
        if (place == Roads.Anywhere || IsPart(intervention))
            return duration;
        var least = LeastDrives.Of(roads);
        int within = least.Visitors[place] > 1 ? roads.Between(place, place).Time : int.MaxValue;
        return Math.Min(DayLength, duration + Math.Min(least.Approach[place].Time, within));
    }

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
                if (day < Limits.MaxDays - 1 - Absences.Cycle)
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
                ready = Math.Max(ready, Days.Capped((long)earliest[predecessor] + Duration[predecessor]));
            ready = LeastStart(intervention, ready);
            while (PreviousPart[intervention] == NoPart && !IsStaffed(intervention, Days.Of(ready)))
                ready = LeastStart(intervention, Days.End(Days.Of(ready)));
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
