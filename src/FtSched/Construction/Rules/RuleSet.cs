using FtSched.Model;

namespace FtSched.Construction;

/// <summary>What the rules ask of one intervention. Days count from 0.</summary>
internal sealed class WorkRules
{
    public int FirstDay { get; set; }

    public int? LastDay { get; set; }

    /// <summary>Its start within the day.</summary>
    public int? Time { get; set; }

    public bool HasTwoTimes { get; set; }

    public bool MustDo { get; set; }

    public bool MustOutsource { get; set; }

    public int[] Pinned { get; set; } = [];

    public int[] Barred { get; set; } = [];
}

/// <summary>The supervisor's rules, by the indices of interventions and technicians.</summary>
internal sealed class RuleSet
{
    private readonly Intervention[] interventions;
    private readonly Absences absences;
    private readonly int dayLength;

    /// <summary>Rules about interventions that are not given are left out.</summary>
    public RuleSet(Problem problem, Intervention[] interventions, Absences absences, IReadOnlyCollection<Rule> rules)
    {
        this.interventions = interventions;
        this.absences = absences;
        dayLength = problem.DayLength;
        IsEmpty = rules.Count == 0;
        Work = Array.ConvertAll(interventions, _ => new WorkRules());
        Partners = [.. problem.Technicians.Select(_ => Array.Empty<int>())];
        Rivals = [.. Partners];
        if (IsEmpty)
            return;

        var workOf = interventions.Zip(Work).ToDictionary(pair => pair.First.Id, pair => pair.Second);
        var technicianOf = problem.Technicians.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        foreach (var rule in rules.Distinct())
        {
            int one = IndexOf(rule.TechnicianId), other = IndexOf(rule.OtherTechnicianId);
            if (rule.InterventionId is not { } id)
                AddTeamRule(rule, one, other);
            else if (workOf.TryGetValue(id, out var work))
                AddWorkRule(rule, work, one);
        }

        int IndexOf(int? id) => id is null ? -1 : technicianOf[id.Value];
    }

    public bool IsEmpty { get; }

    public WorkRules[] Work { get; }

    /// <summary>By technician: those who must be in their team unless absent.</summary>
    public int[][] Partners { get; }

    /// <summary>By technician: those who may not be in their team.</summary>
    public int[][] Rivals { get; }

    public int LargestTeam { get; private set; } = int.MaxValue;

    public int MostTeams { get; private set; } = int.MaxValue;

    /// <summary>The technicians that some rule names.</summary>
    public SortedSet<int> Named { get; } = [];

    /// <summary>The first start from a time on that keeps within a day and meets the first day and the time.</summary>
    public int FirstStart(int intervention, int ready)
    {
        var work = Work[intervention];
        var (day, time) = Math.DivRem(Math.Max(ready, work.FirstDay * dayLength), dayLength);
        return time <= (work.Time ?? dayLength - interventions[intervention].Duration)
            ? day * dayLength + (work.Time ?? time)
            : (day + 1) * dayLength + (work.Time ?? 0);
    }

    /// <summary>The end of its last day, or <see cref="Deadlines.None"/>.</summary>
    public int LatestEnd(int intervention) => (Work[intervention].LastDay + 1) * dayLength ?? Deadlines.None;

    /// <summary>Whether a team is small enough, splits no partners, and has no rivals and nobody barred.</summary>
    public bool Allows(ReadOnlySpan<int> members, int intervention, int day)
    {
        if (members.Length > LargestTeam || members.ContainsAny(Work[intervention].Barred))
            return false;
        foreach (int member in members)
        {
            if (members.ContainsAny(Rivals[member]))
                return false;
            foreach (int partner in Partners[member])
            {
                if (!members.Contains(partner) && !absences.IsAbsent(partner, day))
                    return false;
            }
        }

        return true;
    }

    private void AddTeamRule(Rule rule, int one, int other)
    {
        if (rule.Kind == RuleKind.LargestTeam)
            LargestTeam = Math.Min(LargestTeam, rule.Value!.Value);
        if (rule.Kind == RuleKind.MostTeams)
            MostTeams = Math.Min(MostTeams, rule.Value!.Value);
        if (other < 0)
            return;
        int[][] relation = rule.Kind == RuleKind.AlwaysTogether ? Partners : Rivals;
        (relation[one], relation[other]) = ([.. relation[one], other], [.. relation[other], one]);
        Named.UnionWith([one, other]);
    }

    private void AddWorkRule(Rule rule, WorkRules work, int technician)
    {
        int value = rule.Value ?? 0;
        work.MustDo |= rule.Kind.ForbidsOutsourcing();
        work.MustOutsource |= rule.Kind == RuleKind.AlwaysOutsource;
        if (rule.Kind is RuleKind.PinToDay or RuleKind.EarliestDay)
            work.FirstDay = Math.Max(work.FirstDay, value - 1);
        if (rule.Kind is RuleKind.PinToDay or RuleKind.LatestDay)
            work.LastDay = Math.Min(work.LastDay ?? value, value - 1);
        if (rule.Kind == RuleKind.PinToTime)
            (work.HasTwoTimes, work.Time) = (work.Time is not null, value);
        if (rule.Kind == RuleKind.PinToTechnician)
            work.Pinned = [.. work.Pinned, technician];
        if (rule.Kind == RuleKind.Barred)
            work.Barred = [.. work.Barred, technician];
        if (technician >= 0)
            Named.Add(technician);
    }
}
