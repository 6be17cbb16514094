using FtSched.Model;

namespace FtSched.Tests;

/// <summary>
/// The optimum of a tiny problem. It tries every order of the interventions, and for each one outsourcing and every day
/// and team, starting it as early as it can. Starting later never helps, so this meets some best schedule.
/// </summary>
internal sealed class BruteForce
{
    private const int Outsourced = -1;

    private readonly Problem problem;
    private readonly Dictionary<int, int> endOf = [];
    private readonly List<(int Day, int Team, int End)> done = [];
    private readonly int[] weights;
    private readonly int lastDay;
    private long best = long.MaxValue;

    private BruteForce(Problem problem)
    {
        this.problem = problem;
        weights = [problem.Weights.T1, problem.Weights.T2, problem.Weights.T3, problem.Weights.T4];
        lastDay = Math.Min(problem.Timetable?.LastDay ?? int.MaxValue, LastSpecialDay() + problem.Interventions.Length);
    }

    /// <summary>
    /// The highest number there is, if no schedule exists. It knows no travel, due dates or long work.
    /// </summary>
    public static long Optimum(Problem problem)
    {
        var search = new BruteForce(problem);
        search.Extend(new int[4], problem.Budget, lastStart: 0);
        return search.best;
    }

    private void Extend(int[] ends, long budget, int lastStart)
    {
        long score = ends.Zip(weights, (end, weight) => (long)end * weight).Sum();
        if (score >= best)
            return;
        if (endOf.Count == problem.Interventions.Length)
            best = score;

        foreach (var next in problem.Interventions)
        {
            if (endOf.ContainsKey(next.Id) || !next.Predecessors.All(endOf.ContainsKey))
                continue;
            if (next.OutsourcingCost <= budget && RulesOf(next).All(AllowsOutsourcing))
            {
                endOf[next.Id] = Outsourced;
                Extend(ends, budget - next.OutsourcingCost.Value, lastStart);
            }

            if (next.Predecessors.All(id => endOf[id] != Outsourced) && !Has(RuleKind.AlwaysOutsource, next))
                PlaceEverywhere(next, ends, budget, lastStart);
            endOf.Remove(next.Id);
        }
    }

    private void PlaceEverywhere(Intervention next, int[] ends, long budget, int lastStart)
    {
        int ready = next.Predecessors.Select(id => endOf[id]).DefaultIfEmpty().Max();
        for (int day = lastStart / problem.DayLength + 1; day <= lastDay; day++)
        {
            for (int team = 1; team < 1 << problem.Technicians.Length; team++)
            {
                var sharing = done.Where(other => other.Day == day && (other.Team & team) != 0).ToList();
                if (sharing.Exists(other => other.Team != team) || !IsAble(team, day, next)
                    || !KeepsRules(team, day, next))
                {
                    continue;
                }

                int start =
                    sharing.Select(other => other.End).Append(ready).Append((day - 1) * problem.DayLength).Max();
                while (start < day * problem.DayLength && !MayStart(team, day, start % problem.DayLength, next))
                    start++;
                int end = start + next.Duration;

                // Orders by start time are enough.
                if (start < lastStart || end > day * problem.DayLength)
                    continue;
                endOf[next.Id] = end;
                done.Add((day, team, end));
                bool Counts(int index) => index == 3 || index == next.Priority - 1;
                Extend([.. ends.Select((old, index) => Counts(index) ? Math.Max(old, end) : old)], budget, start);
                done.RemoveAt(done.Count - 1);
            }
        }
    }

    private static bool AllowsOutsourcing(Rule rule) => rule.Kind is not
        (RuleKind.NeverOutsource or RuleKind.PinToDay or RuleKind.PinToTime or RuleKind.PinToTechnician);

    private IEnumerable<Rule> RulesOf(Intervention work) => problem.Rules.Where(rule => rule.InterventionId == work.Id);

    private bool Has(RuleKind kind, Intervention work) => RulesOf(work).Any(rule => rule.Kind == kind);

    private List<Technician> MembersOf(int team) =>
        [.. problem.Technicians.Where((_, index) => (team >> index & 1) != 0)];

    private int LastSpecialDay() => problem.Interventions.SelectMany(work => work.Windows)
        .Concat(problem.Technicians.SelectMany(technician => technician.HoursOff))
        .Select(period => (period.LastDate ?? period.FirstDate) is { } date ? problem.Timetable.DayOnOrAfter(date) : 0)
        .Concat(problem.Technicians.SelectMany(technician => technician.DaysOff))
        .Concat(problem.Rules
            .Where(rule => rule.Kind is RuleKind.PinToDay or RuleKind.EarliestDay)
            .Select(rule => rule.Value.Value))
        .DefaultIfEmpty()
        .Max();

    private bool KeepsRules(int team, int day, Intervention work)
    {
        return problem.Rules.Where(rule => (rule.InterventionId ?? work.Id) == work.Id).All(rule => rule.Kind switch
        {
            RuleKind.PinToDay => day == rule.Value,
            RuleKind.EarliestDay => day >= rule.Value,
            RuleKind.LatestDay => day <= rule.Value,
            RuleKind.PinToTechnician => IsIn(rule.TechnicianId),
            RuleKind.Barred => !IsIn(rule.TechnicianId),
            RuleKind.NeverTogether => !(IsIn(rule.TechnicianId) && IsIn(rule.OtherTechnicianId)),
            RuleKind.AlwaysTogether => IsIn(rule.TechnicianId) == IsIn(rule.OtherTechnicianId)
                || IsAway(rule.TechnicianId) || IsAway(rule.OtherTechnicianId),
            RuleKind.LargestTeam => int.PopCount(team) <= rule.Value,
            RuleKind.MostTeams =>
                done.Where(other => other.Day == day).Select(other => other.Team).Union([team]).Count() <= rule.Value,
            _ => true,
        });

        bool IsIn(int? id) => MembersOf(team).Exists(member => member.Id == id);

        bool IsAway(int? id) => !problem.IsOnDuty(problem.Technicians.Single(each => each.Id == id), day);
    }

    private bool MayStart(int team, int day, int time, Intervention work)
    {
        if (RulesOf(work).Any(rule => rule.Kind == RuleKind.PinToTime && rule.Value != time))
            return false;
        if (problem.Timetable is not { } timetable)
            return true;
        var date = timetable.DateOf(day);
        TimeOnly from = timetable.StartOf(time), until = timetable.EndOf(time + work.Duration);
        return (work.Windows.IsEmpty
                || work.Windows.Any(each => each.Has(date) && !(from < each.From || from > each.Until)))
            && MembersOf(team).TrueForAll(member =>
                !(from < member.WorkingHours?.From || until > member.WorkingHours?.Until)
                && member.HoursOff.All(off => !off.Has(date) || until <= off.From || from >= off.Until));
    }

    private bool IsAble(int team, int day, Intervention intervention)
    {
        var members = MembersOf(team);
        return members.TrueForAll(member => problem.IsOnDuty(member, day)) && intervention.Requirements.All(
            need => members.Count(member => member.Levels[need.Domain - 1] >= need.Level) >= need.Count);
    }
}
