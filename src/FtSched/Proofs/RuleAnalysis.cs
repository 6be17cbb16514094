using FtSched.Engine;
using FtSched.Model;

namespace FtSched.Proofs;

internal enum Contradiction
{
    /// <summary>Work that must be done has no day or no team.</summary>
    NoPlace,
    Budget,
    Overbooked,
}

/// <summary>
/// What some rules are sure to lead to: the work that must be outsourced, and each intervention's days. Every step is a
/// proof, so a contradiction is real; but not every contradiction is found.
/// </summary>
internal sealed class RuleAnalysis
{
    private const int TeamEffort = 2000;

    private readonly Instance instance;
    private readonly TeamFinder teams;

    /// <param name="problem">The problem.</param>
    /// <param name="undoable">The ids that are outsourced even without rules.</param>
    /// <param name="rules">Some of its rules.</param>
    public RuleAnalysis(Problem problem, HashSet<int> undoable, IReadOnlyCollection<Rule> rules)
    {
        instance = new Instance(problem, [], rules);
        teams = new TeamFinder(instance.Skills, instance.Constraints, instance.Absences, TeamEffort);
        EarliestStart = new int?[instance.Count];
        for (int intervention = 0; intervention < instance.Count; intervention++)
        {
            if (!undoable.Contains(Interventions[intervention].Id))
                EarliestStart[intervention] = FindEarliestStart(intervention);
        }
    }

    public Instance Instance => instance;

    private Intervention[] Interventions => instance.Interventions;

    private Absences Absences => instance.Absences;

    private Constraints Rules => instance.Constraints;

    /// <summary>Null for work that must be outsourced.</summary>
    public int?[] EarliestStart { get; }

    public IEnumerable<Intervention> Outsourced => Interventions.Where((_, index) => EarliestStart[index] is null);

    public Contradiction? FindContradiction() =>
        Rules.Work.Where((work, index) => work.MustDo && EarliestStart[index] is null).Any() ? Contradiction.NoPlace
        : BudgetLeft() < 0 ? Contradiction.Budget
        : new Overbooking(this, LatestEnds()).IsProven() ? Contradiction.Overbooked
        : null;

    /// <summary>False proves that no team can do all this work on that day.</summary>
    public bool MayHaveTeam(ReadOnlySpan<int> work, int day, Predicate<int>? mayJoin = null) =>
        teams.Find(work, day, [], mayJoin ?? (_ => true)) is not null || teams.GaveUp;

    private long BudgetLeft() => instance.Budget - Outsourced.Sum(each => each.OutsourcingCost ?? instance.Budget + 1);

    private int? FindEarliestStart(int intervention)
    {
        var work = Rules.Work[intervention];
        if (work.MustOutsource || work.HasTwoTimes)
            return null;

        int ready = 0;
        foreach (int predecessor in instance.Graph.Predecessors[intervention])
        {
            if (EarliestStart[predecessor] is not { } before)
                return null;
            ready = Math.Max(ready, before + Interventions[predecessor].Duration);
        }

        if (instance.PreviousPart[intervention] != Instance.NoPart)
            return ready + instance.Duration[intervention] <= instance.Timing.LatestEnd(intervention) ? ready : null;
        bool failsWithEveryone = false;
        int start = instance.LeastStart(intervention, ready);
        int lastDay = Math.Min(
            instance.Timing.LastDay(intervention), instance.HopelessAfter(intervention, instance.Days.Of(start) + 1));
        for (int day;
             (day = instance.Days.Of(start)) <= lastDay;
             start = instance.LeastStart(intervention, instance.Days.End(day)))
        {
            if (!Absences.AnyOn(day) && failsWithEveryone)
                continue;
            if (MayHaveTeam([intervention], day, HasTime(intervention, day, start)))
                return start;
            failsWithEveryone |= !Absences.AnyOn(day) && instance.Timing.Hours.AreAllPlain;
        }

        return null;
    }

    private Predicate<int>? HasTime(int intervention, int day, int ready) =>
        instance.Timing.Hours.AreAllPlain || instance.IsPart(intervention)
            ? null
            : technician => instance.Timing.MightAttend(technician, intervention, day, ready);

    /// <summary>When each intervention must end; null if it may be outsourced, or may be done at any time.</summary>
    private int?[] LatestEnds()
    {
        long budget = BudgetLeft();
        bool[] mustDo = new bool[Interventions.Length];
        int?[] latest = new int?[Interventions.Length];
        for (int intervention = latest.Length - 1; intervention >= 0; intervention--)
        {
            int end = instance.Timing.LatestEnd(intervention);
            mustDo[intervention] = EarliestStart[intervention] is not null
                && (Rules.Work[intervention].MustDo || !(Interventions[intervention].OutsourcingCost <= budget));
            foreach (int successor in instance.Graph.Successors[intervention])
            {
                mustDo[intervention] |= mustDo[successor];
                end = Math.Min(end, latest[successor] - Interventions[successor].Duration ?? end);
            }

            latest[intervention] = mustDo[intervention] && end != Deadlines.None ? end : null;
        }

        return latest;
    }
}
