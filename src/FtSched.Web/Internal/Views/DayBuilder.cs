using FtSched.Model;

namespace FtSched.Web.Internal.Views;

/// <summary>Puts interventions in their teams. Of anything given twice, the first counts, as in the checker.</summary>
internal static class DayBuilder
{
    public static List<DayView> Build(
        Problem problem, Schedule schedule, IReadOnlyDictionary<int, InterventionView> interventions)
    {
        var assignments = schedule.Assignments
            .Where(each => interventions.ContainsKey(each.InterventionId))
            .DistinctBy(each => each.InterventionId)
            .OrderBy(each => each.Start)
            .ToLookup(each => (each.Day, each.Team));
        var absences = problem.Technicians
            .SelectMany(technician => technician.DaysOff.Distinct(), (technician, day) => (technician.Id, Day: day))
            .ToLookup(each => each.Day, each => each.Id);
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
            int[] absent = [.. absences[day.Day]];
            return new(day.Day, teams, absent, [.. everyone.Except(teams.SelectMany(t => t.Members).Concat(absent))]);
        }

        TeamView Team(DayTeams day, int number)
        {
            List<InterventionView> work = [];
            var team = new TeamView(day.Day, number, [.. day.Teams[number - 1].Where(known.Contains).Distinct()], work);
            foreach (var assignment in assignments[(day.Day, number)])
            {
                var intervention = interventions[assignment.InterventionId];
                (intervention.Team, intervention.Start) = (team, assignment.Start);
                work.Add(intervention);
            }

            return team;
        }
    }
}
