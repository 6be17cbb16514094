using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Checking;

/// <summary>The problem's own rules. One about teams gives a violation for each day on which it is broken.</summary>
internal sealed class SupervisorRules(
    Problem problem,
    Dictionary<int, DayTeams> days,
    Dictionary<int, ScheduledIntervention> scheduled,
    List<Violation> violations)
{
    private readonly Labels labels = problem.Labels;

    private readonly WorkingTeam[] teams = [.. scheduled.Values.SelectMany(item => item.Parts)
        .GroupBy(item => (item.Day, item.Team), item => item.Id)
        .OrderBy(work => work.Key)
        .Select(work => new WorkingTeam(
            work.Key.Day, work.Key.Team, days.MembersOf(work.Key.Day, work.Key.Team), [.. work.Order()]))];

    public void Check()
    {
        var teamsOf = teams.SelectMany(team => team.Members, (team, member) => (team, member))
            .ToLookup(seat => (int?)seat.member, seat => seat.team);
        foreach (var rule in problem.Rules.Distinct())
        {
            var (one, other) = (rule.TechnicianId, rule.OtherTechnicianId);
            if (rule.InterventionId is { } id)
                CheckIntervention(rule, id);
            else if (rule.Kind == RuleKind.LargestTeam)
                ReportTeams(rule, teams.Where(team => team.Members.Length > rule.Value));
            else if (rule.Kind == RuleKind.MostTeams)
                CheckTeamCounts(rule);
            else if (rule.Kind == RuleKind.NeverTogether)
                ReportTeams(rule, teamsOf[one].Intersect(teamsOf[other]));
            else
                ReportTeams(rule, teamsOf[one].Concat(teamsOf[other]).Where(Splits(rule)));
        }
    }

    private Func<WorkingTeam, bool> Splits(Rule rule)
    {
        var pair = problem.Technicians.Where(each => each.Id == rule.TechnicianId || each.Id == rule.OtherTechnicianId)
            .ToList();
        return team => pair.Exists(each => !team.Members.Contains(each.Id) && problem.IsOnDuty(each, team.Day));
    }

    private void CheckIntervention(Rule rule, int id)
    {
        if (!scheduled.TryGetValue(id, out var item))
        {
            if (rule.Kind.ForbidsOutsourcing())
                violations.Add(Broken(rule, "it is outsourced", [id]));
            return;
        }

        int time = item.Time, lastDay = item.Last.Day;
        bool IsIn(ScheduledIntervention part) => days.MembersOf(part.Day, part.Team).Contains(rule.TechnicianId!.Value);
        string onItsDay = $"it is done on {labels.Day(item.Day)}";
        (string? Fact, int? Actual) fault = rule.Kind switch
        {
            RuleKind.PinToDay when item.Day != rule.Value => (onItsDay, item.Day),
            RuleKind.EarliestDay when item.Day < rule.Value => (onItsDay, item.Day),
            RuleKind.LatestDay when lastDay > rule.Value => ($"it is done on {labels.Day(lastDay)}", lastDay),
            RuleKind.PinToTime when time != rule.Value => ($"it starts at {labels.Start(time)}", time),
            RuleKind.PinToTechnician when !item.Parts.All(IsIn) => ("they are not in its team", null),
            RuleKind.Barred when item.Parts.Any(IsIn) => ("they are in its team", null),
            RuleKind.AlwaysOutsource => (onItsDay, null),
            _ => default,
        };
        if (fault.Fact is not null)
            violations.Add(Broken(rule, fault.Fact, [id], item.Day, item.Team, fault.Actual));
    }

    private void CheckTeamCounts(Rule rule)
    {
        foreach (var (day, count) in teams.CountBy(team => team.Day).Where(day => day.Value > rule.Value))
            violations.Add(Broken(rule, $"{labels.Day(day)} has {count}", [], day, actual: count));
    }

    private void ReportTeams(Rule rule, IEnumerable<WorkingTeam> offenders)
    {
        foreach (var (day, number, members, work) in offenders.DistinctBy(team => team.Day))
        {
            string fact = rule.Kind switch
            {
                RuleKind.LargestTeam => $"{members.Length}",
                RuleKind.NeverTogether => "both",
                _ => "only one of them",
            };
            int? size = rule.Kind == RuleKind.LargestTeam ? members.Length : null;
            violations.Add(Broken(rule, $"team {number} of {labels.Day(day)} has {fact}", work, day, number, size));
        }
    }

    private Violation Broken(
        Rule rule, string fact, ImmutableArray<int> work, int? day = null, int? team = null, int? actual = null) =>
        new(ViolationKind.BrokenRule, $"The rule is that {labels.Rule(rule)}, but {fact}.")
        {
            Rule = rule,
            InterventionIds = work,
            TechnicianIds = [.. new[] { rule.TechnicianId, rule.OtherTechnicianId }.OfType<int>()],
            Day = day,
            Team = team,
            Required = rule.Value,
            Actual = actual,
        };

    private sealed record WorkingTeam(int Day, int Number, ImmutableArray<int> Members, ImmutableArray<int> Work);
}
