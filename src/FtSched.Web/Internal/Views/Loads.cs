using FtSched.Model;

namespace FtSched.Web.Internal.Views;

/// <summary>A technician's working time by priority, and their time present, over the days of the schedule.</summary>
internal sealed record TechnicianLoad(
    Technician Technician, long[] WorkByPriority, long Driving, long Present, int DaysAbsent)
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
        var driving = technicians.ToDictionary(each => each.Id, _ => 0L);
        foreach (var team in view.Days.SelectMany(day => day.Teams))
        {
            foreach (int id in team.Members)
            {
                driving[id] += team.LegsOf(id).Sum(leg => (long)leg.Arrives - leg.Leaves);
                foreach (var part in team.Work)
                    work[id][part.Work.Priority - 1] += part.Length;
            }
        }

        var absences = view.Days.SelectMany(day => day.Absent).CountBy(id => id).ToDictionary();
        return
        [
            .. from technician in technicians
               let absent = absences.GetValueOrDefault(technician.Id)
               let present = (long)(view.Days.Count - absent) * view.Problem.DayLength - TimeOff(view, technician)
               select new TechnicianLoad(technician, work[technician.Id], driving[technician.Id], present, absent),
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

    /// <summary>On their days on duty. An absence outside their own hours counts once.</summary>
    private static long TimeOff(ScheduleView view, Technician technician)
    {
        long total = 0;
        if (!view.Uses(FieldFeatures.OwnHours))
            return total;
        foreach (var day in view.Days.Where(day => view.Problem.IsOnDuty(technician, day.Number)))
        {
            int counted = 0;
            foreach (var off in Stretches.TimeOff(view, technician.Id, day.Number).OrderBy(each => each.Start))
            {
                total += Math.Max(0, off.End - Math.Max(counted, off.Start));
                counted = Math.Max(counted, off.End);
            }
        }

        return total;
    }
}
