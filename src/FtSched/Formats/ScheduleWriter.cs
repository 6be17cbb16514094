using FtSched.Model;

namespace FtSched.Formats;

/// <summary>Writes the two files of a schedule.</summary>
internal static class ScheduleWriter
{
    public static void Write(Schedule schedule, string folder, bool header)
    {
        string? extra = schedule.Assignments.Any(each => each.Length is not null) ? "work longer than a day"
            : schedule.Days.Any(day => day.Teams.Where((_, index) => day.MeetingPlace(index + 1) is not null).Any())
                ? "meeting places"
            : null;
        if (extra is not null)
            throw new ArgumentException($"The ROADEF format has no place for {extra}; choose another form.");
        RowWriter.Replace(
            folder,
            (FileLayout.Teams, output => WriteTeams(schedule, output, header)),
            (FileLayout.Assignments, output => WriteAssignments(schedule, output, header)));
    }

    private static void WriteTeams(Schedule schedule, RowWriter output, bool header)
    {
        if (header)
        {
            int mostTeams = 0;
            foreach (DayTeams day in schedule.Days)
                mostTeams = Math.Max(mostTeams, day.Teams.Length);
            output.Text(FileLayout.Teams.Header);
            for (int team = 1; team <= mostTeams; team++)
                output.Text($"team{team}");
            output.EndLine();
        }

        foreach (DayTeams day in schedule.Days)
        {
            output.Number(day.Day).List(day.NotWorking);
            foreach (var team in day.Teams)
                output.List(team);
            output.EndLine();
        }
    }

    private static void WriteAssignments(Schedule schedule, RowWriter output, bool header)
    {
        if (header)
            output.Text(FileLayout.Assignments.Header).EndLine();
        foreach (var (id, day, start, team) in schedule.Assignments)
            output.Number(id).Number(day).Number(start).Number(team).EndLine();
    }
}
