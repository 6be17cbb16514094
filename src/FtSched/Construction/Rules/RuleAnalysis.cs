using FtSched.Model;

namespace FtSched.Construction;

internal enum Contradiction
{
    /// <summary>Work that must be done has no day or no team.</summary>
    NoPlace,
    Budget,
    Overbooked,

    /// <summary>They could only work while one of them is absent. A schedule without them may exist.</summary>
    Partners,
}

/// <summary>
/// What some rules are sure to lead to: the work that must be outsourced, and each intervention's days. Every step is a
/// proof, so a contradiction is real; but not every contradiction is found.
/// </summary>
internal sealed class RuleAnalysis
{
    private const int TeamEffort = 2000;

    private readonly Problem problem;
    private readonly PrecedenceGraph graph;
    private readonly TeamFinder teams;

    /// <param name="problem">The problem.</param>
    /// <param name="interventions">All its interventions, predecessors first.</param>
    /// <param name="undoable">The ids that are outsourced even without rules.</param>
    /// <param name="rules">Some of its rules.</param>
    public RuleAnalysis(
        Problem problem, Intervention[] interventions, HashSet<int> undoable, IReadOnlyCollection<Rule> rules)
    {
        this.problem = problem;
        Interventions = interventions;
        graph = new PrecedenceGraph(interventions);
        Absences = new Absences(problem);
        Rules = new RuleSet(problem, interventions, Absences, rules);
        Skills = new SkillCells(problem, interventions, Rules);
        teams = new TeamFinder(Skills, Rules, Absences, TeamEffort);
        EarliestStart = new int?[interventions.Length];
        for (int intervention = 0; intervention < interventions.Length; intervention++)
        {
            if (!undoable.Contains(interventions[intervention].Id))
                EarliestStart[intervention] = FindEarliestStart(intervention);
        }
    }

    public Intervention[] Interventions { get; }

    public Absences Absences { get; }

    public RuleSet Rules { get; }

    public SkillCells Skills { get; }

    public int DayLength => problem.DayLength;

    /// <summary>Null for work that must be outsourced.</summary>
    public int?[] EarliestStart { get; }

    public IEnumerable<Intervention> Outsourced => Interventions.Where((_, index) => EarliestStart[index] is null);

    public Contradiction? FindContradiction() =>
        Rules.Work.Where((work, index) => work.MustDo && EarliestStart[index] is null).Any() ? Contradiction.NoPlace
        : BudgetLeft() < 0 ? Contradiction.Budget
        : new Overbooking(this, LatestEnds()).IsProven() ? Contradiction.Overbooked
        : Enumerable.Range(0, Rules.Partners.Length).Any(CannotWorkWithPartners) ? Contradiction.Partners
        : null;

    /// <summary>False proves that no team can do all this work on that day.</summary>
    public bool MayHaveTeam(ReadOnlySpan<int> work, int day) =>
        teams.Find(work, day, [], _ => true) is not null || teams.GaveUp;

    private long BudgetLeft() => problem.Budget - Outsourced.Sum(each => each.OutsourcingCost ?? problem.Budget + 1);

    private bool CannotWorkWithPartners(int technician) =>
        Rules.Partners[technician].Length > 0 && teams.Find([], Absences.End, [technician], _ => true) is null;

    private int? FindEarliestStart(int intervention)
    {
        var work = Rules.Work[intervention];
        if (work.MustOutsource || work.HasTwoTimes || work.Time + Interventions[intervention].Duration > DayLength)
            return null;

        int ready = 0;
        foreach (int predecessor in graph.Predecessors[intervention])
        {
            if (EarliestStart[predecessor] is not { } before)
                return null;
            ready = Math.Max(ready, before + Interventions[predecessor].Duration);
        }

        bool failsWithEveryone = false;
        for (int start = Rules.FirstStart(intervention, ready); start < Rules.LatestEnd(intervention);)
        {
            int day = start / DayLength;
            if ((Absences.AnyOn(day) || !failsWithEveryone) && MayHaveTeam([intervention], day))
                return start;
            if (day >= Absences.End)
                break;
            failsWithEveryone |= !Absences.AnyOn(day);
            start = Rules.FirstStart(intervention, (day + 1) * DayLength);
        }

        return null;
    }

    /// <summary>When each intervention must end; null if it may be outsourced, or may be done at any time.</summary>
    private int?[] LatestEnds()
    {
        long budget = BudgetLeft();
        bool[] mustDo = new bool[Interventions.Length];
        int?[] latest = new int?[Interventions.Length];
        for (int intervention = latest.Length - 1; intervention >= 0; intervention--)
        {
            int end = Rules.LatestEnd(intervention);
            mustDo[intervention] = EarliestStart[intervention] is not null
                && (Rules.Work[intervention].MustDo || !(Interventions[intervention].OutsourcingCost <= budget));
            foreach (int successor in graph.Successors[intervention])
            {
                mustDo[intervention] |= mustDo[successor];
                end = Math.Min(end, latest[successor] - Interventions[successor].Duration ?? end);
            }

            latest[intervention] = mustDo[intervention] && end != Deadlines.None ? end : null;
        }

        return latest;
    }
}
