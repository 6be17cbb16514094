using FtSched.Model;
using FtSched.Office.Calendars;
using FtSched.Office.Schedules;

namespace FtSched.Office;

/// <summary>An iCalendar file for each technician. An event keeps its id when its intervention moves.</summary>
public static class CalendarFormat
{
    /// <summary>The content of each file, by its name.</summary>
    /// <param name="problem">Gives the names, the dates and the time zone.</param>
    /// <param name="schedule">The schedule.</param>
    /// <param name="stamp">
    /// When the schedule was made. It sets each event's SEQUENCE, which tells a calendar program which copy is newer,
    /// so give a changed schedule a stamp that is at least a second later.
    /// </param>
    /// <exception cref="ArgumentException">The schedule does not fit the problem, or the zone is unknown.</exception>
    public static IReadOnlyDictionary<string, byte[]> Write(Problem problem, Schedule schedule, DateTimeOffset stamp) =>
        new CalendarWriter(new Agenda(problem, schedule), stamp).WriteAll();
}
