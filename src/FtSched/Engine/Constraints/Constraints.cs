using FtSched.Model;

namespace FtSched.Engine;

/// <summary>Rules, windows and the last date, compiled to limits on work and on teams.</summary>
internal sealed class Constraints
{
    private readonly Absences absences;

    // The day on which teams have set out, or -1. Each is bound together then, and closed to all others.
    private readonly int today = -1;
    private readonly int[][] partnersToday = [];
    private readonly int[][] rivalsToday = [];

    /// <summary>Rules about work that is not given are left out. The parts of long work share an id.</summary>
    public Constraints(
        Problem problem, Intervention[] interventions, Absences absences, IReadOnlyCollection<Rule> rules)
    {
        this.absences = absences;
        IsEmpty = rules.Count == 0 && problem.Features == FieldFeatures.None;
        LastDay = problem.Timetable?.LastDay is { } last ? Math.Min(Limits.MaxDays, last) - 1 : Window.NoLastDay;
        Work = Array.ConvertAll(interventions, each => new WorkLimits { Windows = WindowsOf(each, problem) });
        Partners = [.. problem.Technicians.Select(_ => Array.Empty<int>())];
        Rivals = [.. Partners];
        if (rules.Count > 0)
            AddRules(problem, interventions, rules);
        if (problem.Definition.Resumption is not { Outings.IsEmpty: false } resumption)
            return;

        today = resumption.Day - 1;
        var staff = problem.Technicians;
        var outings = staff.Select(each => resumption.OutingOf(each.Id)).ToArray();
        int[] all = [.. Enumerable.Range(0, staff.Length)];
        partnersToday = [.. all.Select(one => Partners[one]
            .Union(all.Where(other => other != one && outings[one]?.Members.Contains(staff[other].Id) == true))
            .ToArray())];
        rivalsToday = [.. all.Select(one => Rivals[one]
            .Union(all.Where(other => !ReferenceEquals(outings[other], outings[one]))).ToArray())];
    }

    /// <summary>Whether teams have set out on some day, which then has partners and rivals of its own.</summary>
    public bool HasOutings => today >= 0;

    public int[] PartnersOn(int day, int technician) => (day == today ? partnersToday : Partners)[technician];

    public int[] RivalsOn(int day, int technician) => (day == today ? rivalsToday : Rivals)[technician];

    private void AddRules(Problem problem, Intervention[] interventions, IReadOnlyCollection<Rule> rules)
    {
        var partsOf = interventions.Zip(Work).ToLookup(pair => pair.First.Id, pair => pair.Second);
        var technicianOf = problem.Technicians.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        foreach (var rule in rules.Distinct())
        {
            int one = IndexOf(rule.TechnicianId), other = IndexOf(rule.OtherTechnicianId);
            if (rule.InterventionId is null)
                AddTeamRule(rule, one, other);

            // A pinned day or time is that of the first part.
            bool isAboutStart = rule.Kind is RuleKind.PinToDay or RuleKind.PinToTime;
            foreach (var part in partsOf[rule.InterventionId ?? -1].Take(isAboutStart ? 1 : int.MaxValue))
                AddWorkRule(rule, part, one);
        }

        int IndexOf(int? id) => id is null ? -1 : technicianOf[id.Value];
    }

    public bool IsEmpty { get; private set; }

    /// <summary>No work is done later; <see cref="Window.NoLastDay"/> without a last date.</summary>
    public int LastDay { get; }

    public WorkLimits[] Work { get; }

    /// <summary>By technician: those who must be in their team unless absent.</summary>
    public int[][] Partners { get; }

    /// <summary>By technician: those who may not be in their team.</summary>
    public int[][] Rivals { get; }

    public int LargestTeam { get; private set; } = int.MaxValue;

    public int MostTeams { get; private set; } = int.MaxValue;

    /// <summary>The technicians that some rule names.</summary>
    public SortedSet<int> Named { get; } = [];

    /// <summary>Gives some work a last day, while the instance is being built.</summary>
    public void EndBy(int intervention, int day)
    {
        Work[intervention].LastDay = Math.Min(Work[intervention].LastDay ?? day, day);
        IsEmpty = false;
    }

    /// <summary>Whether a team is small enough, splits no partners, and has no rivals and nobody barred.</summary>
    public bool Allows(ReadOnlySpan<int> members, int intervention, int day)
    {
        if (members.Length > LargestTeam || members.ContainsAny(Work[intervention].Barred))
            return false;
        foreach (int member in members)
        {
            if (members.ContainsAny(RivalsOn(day, member)))
                return false;
            foreach (int partner in PartnersOn(day, member))
            {
                if (!members.Contains(partner) && !absences.IsAbsent(partner, day))
                    return false;
            }
        }

        return true;
    }

    private static Window[]? WindowsOf(Intervention work, Problem problem)
    {
        var timetable = problem.Timetable!;
        Window[]? windows = work.Windows.IsEmpty
            ? null
            : [.. work.Windows.Select(period => Window.Over(period, timetable, timetable.StartsWithin(period)))];
        if (problem.Definition.Resumption?.ReadyAt.GetValueOrDefault(work.Id) is not (> 0 and var ready))
            return windows;

        // What waits for work under way has the rest of that day, and the days after it.
        var (day, time) = Math.DivRem(ready, problem.DayLength);
        Window later = new(day, Window.NoLastDay, 0, int.MaxValue);
        Window[] open = time == 0 ? [later] : [new(day, day, time, int.MaxValue), later with { FirstDay = day + 1 }];
        return windows is null ? open : [.. windows.SelectMany(_ => open, (window, other) => window.Within(other))];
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

    private void AddWorkRule(Rule rule, WorkLimits work, int technician)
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
