using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using static FtSched.Office.Schedules.ScheduleLayout;

namespace FtSched.Office.Schedules;

/// <summary>The one reader of schedules. Whether a schedule keeps the rules is for the checker to say.</summary>
internal sealed class ScheduleSheetReader
{
    private static readonly Column TeamZero = new(Off, "0", "Absent", "Not working");

    private readonly Table table;
    private readonly Problem problem;
    private readonly Leftovers? leftovers;
    private readonly Naming naming;
    private readonly DateReader dates;
    private readonly Dictionary<string, DateOnly> dateOf = [];
    private readonly Dictionary<(int Day, int Team), List<int>> teams = [];
    private readonly List<(Assignment Place, SheetRow Row)> assignments = [];
    private readonly List<(string Reference, (int Day, int Team) Place)> cancelled = [];
    private readonly List<string> unmatched = [];

    private ScheduleSheetReader(Table table, Problem problem, Leftovers? leftovers)
    {
        (this.table, this.problem, this.leftovers) = (table, problem, leftovers);
        naming = new Naming(problem);
        var first = problem.Timetable!.DateOf(1);
        dates = new DateReader(table.Texts(Date), listed: first) { Near = first };
    }

    private HashSet<int> NamedInFull => field ??= [.. table.Texts(Id).Select(naming.Interventions.TryFind).OfType<int>()];

    public static ScheduleReading Load(
        SheetSet sheets, Problem problem, ReadOptions? options, Leftovers? leftovers = null)
    {
        sheets.Options = options ?? sheets.Options;
        var lost = leftovers ?? (sheets.Options.SkipUnknown ? new() : null);
        var schedule = Read(sheets, problem, lost);
        var table = sheets.Tables[^1];
        if (leftovers is null && lost is not null)
            TellLeftovers(table, lost);

        // The problem may stand in the same folder or workbook, with files of any other kind.
        var others = sheets.NameUnused(
            name => sheets.IsFolder || Sheets.Concat(ProblemLayout.AllSheets).Any(kind => kind.Matches(name)));
        return new(schedule, [.. TableAccount.Notices(table), .. sheets.Notices, .. others]);
    }

    /// <param name="sheets">The file's sheets.</param>
    /// <param name="problem">Gives the names and the calendar.</param>
    /// <param name="leftovers">Takes the work, people and dates that the problem lacks. Null makes them errors.</param>
    public static Schedule Read(SheetSet sheets, Problem problem, Leftovers? leftovers)
    {
        CheckVersion(sheets);
        if (sheets.Open(ByDay, each => Prepare(each, problem)) is not { } table)
            throw sheets.Errors.ToException();
        var reader = new ScheduleSheetReader(table, DefaultCalendar.Complete(problem), leftovers);
        table.Rows.ForEach(reader.ReadRow);
        sheets.Errors.ThrowIfAny();
        reader.RequireTeams();
        sheets.Errors.ThrowIfAny();
        leftovers?.Cancelled.AddRange(reader.cancelled.Select(
            each => new CancelledWork(each.Reference, each.Place.Day, reader.teams.GetValueOrDefault(each.Place, []))));
        reader.Tell();
        return new Schedule(reader.Days(), reader.assignments.Select(each => each.Place));
    }

    // Like titles, the details in a schedule are copies of the problem's.
    private static void Prepare(Table table, Problem problem)
    {
        table.Tidy(row => NumberText.TryDecimal(table.Text(row, Team)) is not null || TeamZero.Matches(table.Text(row, Team))
            || (table.Text(row, Id) != "" && table.Text(row, Start) != ""));
        var labels = problem.Interventions.SelectMany(each => each.Details).Select(each => each.Label).ToHashSet();
        foreach (int index in Enumerable.Range(0, table.Columns.Count).Where(index =>
            (table.Columns[index] ?? Meanings.Ignore) == Meanings.Ignore && labels.Contains(Meanings.LabelOf(table.Header[index]))))
        {
            table.Columns.Claim(index, Meanings.Copy);
        }
    }

    private static void TellLeftovers(Table table, Leftovers leftovers)
    {
        if (leftovers.Strangers.Select(Words.Quote).ToList() is [_, ..] names)
            table.Tell(NoticeKind.Unused, $"names that the problem lacks: {TableAccount.Some(names)}");
        if (leftovers.Dateless.Select(each => OutputTable.Text(each.Date)).Distinct().ToList() is [_, ..] dates)
            table.Tell(NoticeKind.Unused, $"work on dates that are no working dates: {TableAccount.Some(dates)}");
    }

    private static void CheckVersion(SheetSet sheets)
    {
        if (!sheets.Has(Summary) || sheets.Find(Summary) is not { } summary)
            return;
        try
        {
            foreach (var row in summary.Rows.Where(row => Setting.Version.Matches(row[0])))
                FormatVersion.Check(row[1]);
        }
        catch (CellException fault)
        {
            throw new TableException([summary.Error(fault.Message)], 1);
        }
    }

    private void Tell()
    {
        naming.Technicians.TellRestored(table);
        naming.Interventions.TellRestored(table);
        if (unmatched.Count > 0)
        {
            table.Tell(NoticeKind.Assumed, "ids that the problem lacks are taken for cancelled work: "
                + $"{string.Join(", ", unmatched.Distinct().Select(Words.Quote))}.");
        }
    }

    private void ReadRow(SheetRow row)
    {
        int? day = table.Read(row, Date, ReadDay, null);
        int? team = table.Read<int?>(row, Team, text => ReadTeam(text), null);
        var members = table.Read(row, Members, text => naming.Technicians.FindAll(text, leftovers?.Strangers), []);
        int? id = null, start = null;
        if (table.Text(row, Id) != "" || table.Text(row, Start) != "")
        {
            id = table.Read(row, Id, ReadId, null);
            start = table.Read<int?>(
                row, Start, text => ClockText.ReadStart(text, problem.Definition, problem.Timetable!), null);
        }

        if (day is null && id is not null && dateOf.TryGetValue(table.Text(row, Date), out var date))
            leftovers?.Dateless.Add((id.Value, date));
        if (day is null || team is null)
            return;
        if (table.Text(row, Members) != "" || table.Text(row, Id) == "")
            AddTeam((day.Value, team.Value), members, row);
        if (id is not null && start is not null)
            assignments.Add((new(id.Value, day.Value, start.Value, team.Value), row));
        else if (start is not null)
            cancelled.Add((table.Text(row, Id), (day.Value, team.Value)));
    }

    private void AddTeam((int Day, int Team) key, List<int> members, SheetRow row)
    {
        if (!teams.TryGetValue(key, out var earlier) || earlier.Count == 0)
            teams[key] = members;
        else if (key.Team == 0)
            earlier.AddRange(members);
        else if (members.Count > 0 && !earlier.ToHashSet().SetEquals(members))
            table.Report(row, Members, $"team {key.Team} has other technicians above; a team stays together all day.");
    }

    private int? ReadDay(string text)
    {
        if (!dateOf.TryGetValue(text, out var date))
            dateOf[text] = date = dates.Read(text);
        return leftovers is null ? AbsenceText.WorkingDay(date, problem.Timetable!) : problem.Timetable!.DayOf(date);
    }

    private static int ReadTeam(string text) => NumberText.TryWhole(text, 0, Limits.MaxInterventions)
        ?? (TeamZero.Matches(text) ? 0 : NumberText.Whole(text, "the team", 1, Limits.MaxInterventions));

    // 1 is not 001 if the schedule has 001 too.
    private int? ReadId(string text)
    {
        if (text == "")
            throw new CellException("the id is missing; give one, or clear the start.");
        int? id = naming.Interventions.TryFind(text) ?? naming.Interventions.TryRestore(text, NamedInFull.Contains);
        if (id is null)
            unmatched.Add(leftovers is null ? throw naming.Interventions.Unknown(text) : text);
        return id;
    }

    private void RequireTeams()
    {
        foreach (var (place, row) in assignments.Where(each => !teams.ContainsKey((each.Place.Day, each.Place.Team))))
        {
            string date = OutputTable.Text(problem.Timetable!.DateOf(place.Day));
            table.Report(
                row, Team, $"there is no team {place.Team} on {date}; choose another, or list its technicians.");
        }
    }

    // Whoever is in no team that day is off, so nobody has to list them.
    private IEnumerable<DayTeams> Days()
    {
        var numbers = teams.Keys.ToLookup(key => key.Day, key => key.Team);
        int last = teams.Keys.Select(key => key.Day).DefaultIfEmpty().Max();
        for (int day = 1; day <= last; day++)
        {
            List<int>[] all = [.. Enumerable.Range(0, numbers[day].DefaultIfEmpty().Max() + 1)
                .Select(team => teams.GetValueOrDefault((day, team), []))];
            var unlisted = problem.Technicians.Select(each => each.Id).Except(all.SelectMany(team => team));
            yield return new DayTeams(day, all[0].Concat(unlisted), all[1..]);
        }
    }
}
