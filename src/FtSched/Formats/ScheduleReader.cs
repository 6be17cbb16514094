using FtSched.Model;

namespace FtSched.Formats;

/// <summary>Reads the two files of a schedule. Whether it keeps the rules is for the checker to say.</summary>
internal static class ScheduleReader
{
    // After the last day that an absence may name, each intervention can still take a day of its own.
    private static int MaxDays => Limits.MaxDays + Limits.MaxInterventions;

    public static Schedule Read(string folder)
    {
        FileFinder.ThrowIfNoFolder(folder);
        var errors = new InputErrors();
        Table? teams = Table.Open(folder, FileLayout.Teams, errors);
        Table? dates = Table.Open(folder, FileLayout.Assignments, errors);
        if (teams is null || dates is null
            || !teams.RequireAtMost(MaxDays, "days")
            || !dates.RequireAtMost(Limits.MaxInterventions, "interventions"))
        {
            throw errors.ToException();
        }

        var days = teams.Convert(ToDay);
        var assignments = new List<Assignment>(dates.RowCount);
        dates.ForEachRow(row => AddAssignment(row, assignments));
        errors.ThrowIfAny();
        return new Schedule(days, assignments);
    }

    private static DayTeams? ToDay(Row row)
    {
        if (row.Lists.Count == 0 || row.Numbers.Length != 1 || row.NumbersBeforeLists != 1)
        {
            row.Refuse("the line must have the day, then team 0 and the other teams in brackets: 1 [ ] [ 2 3 ].");
            return null;
        }

        var teams = row.Lists.Skip(1).Select(team => team.AsEnumerable());
        return new DayTeams(row.Narrow(row.Numbers[0]), row.Lists[0], teams);
    }

    private static void AddAssignment(Row row, List<Assignment> assignments)
    {
        const string Fix = "give 4 numbers: the intervention, the day, the time and the team";
        if (row.Lists.Count > 0)
            row.Refuse($"the line has a list in brackets; {Fix}.");
        else if (row.Numbers is [long id, long day, long start, long team])
            assignments.Add(new Assignment(row.Narrow(id), row.Narrow(day), row.Narrow(start), row.Narrow(team)));
        else
            row.Refuse($"the line has {row.Numbers.Length} columns; {Fix}.");
    }
}
