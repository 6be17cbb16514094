using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Web.Internal.Views;

/// <summary>Puts interventions in their teams. Of anything given twice, the first counts, as in the checker.</summary>
internal static class DayBuilder
{
    public static List<DayView> Build(
        Problem problem, Schedule schedule, CheckReport check, IReadOnlyDictionary<int, InterventionView> interventions)
    {
        var assignments = schedule.Assignments
            .Where(each => interventions.ContainsKey(each.InterventionId))
            .DistinctBy(each =>
                (each.InterventionId, problem.IsLong(interventions[each.InterventionId].Source) ? each.Day : 0))
            .OrderBy(each => each.Start)
            .ToLookup(each => (each.Day, each.Team));
        var routes = check.Routes.ToLookup(route => (route.Day, route.Team));
        int[] everyone = [.. problem.Technicians.Select(technician => technician.Id)];
        var known = everyone.ToHashSet();

        List<DayView> days =
            [.. schedule.Days.Where(
                day => day.Day >= 1).DistinctBy(day => day.Day).OrderBy(day => day.Day).Select(Day)];
        return days[..(days.FindLastIndex(day => day.Teams.Count > 0) + 1)];

        DayView Day(DayTeams day)
        {
            TeamView[] teams =
            [
                .. Enumerable.Range(1, day.Teams.Length)
                    .Where(number => assignments.Contains((day.Day, number)))
                    .Select(number => Team(day, number)),
            ];
            int[] absent = [.. problem.Technicians.Where(each => !problem.IsOnDuty(each, day.Day)).Select(t => t.Id)];
            return new(day.Day, teams, absent, [.. everyone.Except(teams.SelectMany(t => t.Members).Concat(absent))]);
        }

        TeamView Team(DayTeams day, int number)
        {
            int[] members = [.. day.Teams[number - 1].Where(known.Contains).Distinct()];
            var team = new TeamView(day.Day, number, members, routes[(day.Day, number)].FirstOrDefault());
            foreach (var assignment in assignments[(day.Day, number)])
            {
                var intervention = interventions[assignment.InterventionId];
                int length = assignment.Length ?? intervention.Duration;
                var part = new PartView(intervention, team, assignment.Start, length);
                intervention.Parts.Add(part);
                team.Work.Add(part);
            }

            return team;
        }
    }
}
