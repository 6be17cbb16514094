using FtSched.Model;

namespace FtSched.Web.Internal.Views;

/// <summary>A technician's working time by priority, and their time present, over the days of the schedule.</summary>
internal sealed record TechnicianLoad(Technician Technician, long[] WorkByPriority, long Present, int DaysAbsent)
{
    public long Work => WorkByPriority.Sum();
}

/// <summary>
/// The time that scheduled work needs at a level or above, and the time present of those who have it.
/// </summary>
internal sealed record SkillLoad(int Level, long Needed, long Present, int Holders);

internal static class Loads
{
    public static List<TechnicianLoad> OfTechnicians(ScheduleView view)
    {
        var technicians = view.Problem.Technicians;
        var work = technicians.ToDictionary(each => each.Id, _ => new long[4]);
        foreach (var intervention in view.Interventions)
        {
            foreach (int id in intervention.Team?.Members ?? [])
                work[id][intervention.Priority - 1] += intervention.Duration;
        }

        var absences = view.Days.SelectMany(day => day.Absent).CountBy(id => id).ToDictionary();
        return
        [
            .. from technician in technicians
               let absent = absences.GetValueOrDefault(technician.Id)
               let present = (long)(view.Days.Count - absent) * view.Problem.DayLength
               select new TechnicianLoad(technician, work[technician.Id], present, absent),
        ];
    }

    /// <summary>A row for each domain, with a cell for each level.</summary>
    public static SkillLoad[][] OfSkills(ScheduleView view)
    {
        var (domains, levels) = (view.Problem.DomainCount, view.Problem.LevelCount);
        var needed = new long[domains + 1, levels + 1];
        foreach (var intervention in view.Interventions.Where(each => each.Team is not null))
        {
            foreach (var needs in intervention.Needs)
            {
                // Whoever is needed at a level is also taken from those who have the levels below it.
                int level = 1;
                foreach (var need in needs)
                {
                    for (; level <= need.Level; level++)
                        needed[need.Domain, level] += (long)need.Count * intervention.Duration;
                }
            }
        }

        var technicians = OfTechnicians(view);
        return [.. Enumerable.Range(1, domains).Select(Row)];

        SkillLoad[] Row(int domain) =>
        [
            .. from level in Enumerable.Range(1, levels)
               let holders = technicians.FindAll(each => each.Technician.Levels[domain - 1] >= level)
               select new SkillLoad(level, needed[domain, level], holders.Sum(each => each.Present), holders.Count),
        ];
    }
}
