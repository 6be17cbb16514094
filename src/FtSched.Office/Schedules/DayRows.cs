using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using FtSched.Planning;
using static FtSched.Office.Tables.ScheduleLayout;

namespace FtSched.Office.Schedules;

/// <summary>Reads the rows of the sheet By day into teams, work and records, all by name.</summary>
internal sealed class DayRows
{
    public static readonly Column TeamZero = new(Off, "0", "Absent", "Not working");

    private readonly Table table;
    private readonly Problem problem;
    private readonly bool skipUnknown;
    private readonly Naming naming;
    private readonly DateReader dates;
    private readonly StatusRows reports;
    private readonly DayClock clock;
    private readonly CopiedCells copies;
    private readonly Dictionary<int, string> names;
    private readonly Dictionary<string, DateOnly> dateOf = [];
    private readonly Dictionary<(DateOnly Date, int Team), List<string>> teams = [];
    private readonly Dictionary<(DateOnly Date, int Team), string> meetings = [];
    private readonly List<(NamedWork Work, SheetRow? Row)> work = [];
    private readonly List<string> unmatched = [];
    private readonly List<NamedWork> pictured = [];

    public DayRows(Table table, Problem problem, bool skipUnknown)
    {
        (this.table, this.problem, this.skipUnknown) = (table, problem, skipUnknown);
        naming = new Naming(problem);
        names = problem.Technicians.ToDictionary(
            each => each.Id, each => string.IsNullOrWhiteSpace(each.Name) ? $"{each.Id}" : each.Name);
        var first = problem.Timetable!.DateOf(1);
        dates = new DateReader(table.Texts(Date), listed: first) { Near = first };
        (reports, clock, copies) = (new(table, dates), new(problem), new(table, problem));
    }

    private HashSet<int?> LongWork => field ??=
        [.. problem.Interventions.Where(problem.IsLong).Select(each => each.Id)];

    private HashSet<(string Date, string Team)> ReportedTeams => field ??= [.. table.Rows
        .Where(row => StatusRows.Has(table, row)).Select(row => (table.Text(row, Date), table.Text(row, Team)))];

    private HashSet<int> NamedInFull =>
        field ??= [.. table.Texts(Id).Select(naming.Interventions.TryFind).OfType<int>()];

    /// <param name="errors">Those that the table reports to.</param>
    public NamedSchedule Read(CellErrors errors)
    {
        reports.Survey();
        table.Rows.ForEach(ReadRow);
        errors.ThrowIfAny();
        RequireTeams();
        errors.ThrowIfAny();
        Tell();
        return Named();
    }

    private NamedSchedule Named()
    {
        var all = teams.ToDictionary(
            team => ((DateOnly, int))team.Key,
            team => new NamedTeam(team.Key.Date, team.Key.Team, [.. team.Value], meetings.GetValueOrDefault(team.Key)));
        var planned = work.ConvertAll(each => each.Work);
        var records = reports.Records(
            all, planned.Where(each => each.Length is not null).ToLookup(each => each.Reference), problem);
        bool IsCancelled(NamedWork each) => records.GetValueOrDefault(each.Reference)?.Status == WorkStatus.Cancelled;
        var shown = pictured.Where(each => all.ContainsKey((each.Date, each.Team)));
        return new([.. all.Values], [.. planned.Concat(shown).Where(each => !IsCancelled(each))])
        {
            Records = records,
            Now = reports.Now,
        };
    }

    private void Tell()
    {
        copies.Tell();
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
        if (StatusRows.Has(table, row))
        {
            ReadReport(row);
            return;
        }

        var date = table.Read(row, Date, text => ReadDate(text, row), null);
        bool isLenient = date is null ? skipUnknown : IsLenient(date.Value, row);
        int? team = table.Read<int?>(row, Team, text => ReadTeam(text), null);
        var members = table.Read(row, Members, text => ReadMembers(text, isLenient), []);
        int? id = null, start = null;
        if (table.Text(row, Id) != "" || table.Text(row, Start) != "")
        {
            id = table.Read(row, Id, ReadId, null);
            start = table.Read<int?>(row, Start, text => isLenient
                ? clock.UnitsTo(ClockText.Read(text))
                : ClockText.ReadStart(text, problem.Definition, problem.Timetable!), null);
        }

        if (date is null || team is null)
            return;
        if (table.Text(row, Members) != "" || table.Text(row, Id) == "")
            AddTeam((date.Value, team.Value), members, row);
        if (team > 0 && table.Read(row, MeetingPlace, text => ReadPlace(text, isLenient), null) is { } place
            && !meetings.TryAdd((date.Value, team.Value), place) && meetings[(date.Value, team.Value)] != place)
        {
            table.Report(row, MeetingPlace, $"team {team} meets at another place above; keep one.");
        }

        if (start is null)
            return;

        // Only work that stays needs its team.
        string reference = id is null ? table.Text(row, Id) : problem.Labels.Reference(id.Value);
        bool stays = id is not null && problem.Timetable!.DayOf(date.Value) is not null;
        int? length = LongWork.Contains(id)
            ? table.Read<int?>(row, End, text => clock.ReadLength(text, start.Value, isLenient), null)
            : null;
        var time = ClockText.Read(table.Text(row, Start));
        var named = new NamedWork(reference, date.Value, start.Value, team.Value, length)
        {
            StartClock = problem.Timetable!.TimeOf(time) is null ? time : null,
            EndClock = skipUnknown && CellException.Accepts(ClockText.Read, table.Text(row, End))
                && ClockText.Read(table.Text(row, End)) is var end && end > time ? end : null,
        };
        work.Add((named, stays ? row : null));
        if (id is not null)
            copies.Compare(row, id.Value, length is null && named.StartClock is null ? start : null);
    }

    private void ReadReport(SheetRow row)
    {
        string text = table.Text(row, Id);
        if (text == "")
        {
            if (!StatusRows.IsNow(table, row))
                table.Report(row, RecordLayout.RowStatus, "a status needs an id; put it beside each intervention.");
            return;
        }

        int? id = table.Read(
            row, Id, cell => naming.Interventions.TryFind(cell)
                ?? naming.Interventions.TryRestore(cell, NamedInFull.Contains), null);
        string reference = id is null ? text : problem.Labels.Reference(id.Value);
        if (id is not null)
            copies.Compare(row, id.Value, null);
        (DateOnly Date, int Team)? key = null;
        if (NumberText.TryWhole(table.Text(row, Team), 1, Limits.MaxInterventions) is { } team
            && CellException.Accepts(dates.Read, table.Text(row, Date)))
        {
            key = (dates.Read(table.Text(row, Date)), team);
            if (table.Text(row, Members) != "")
            {
                teams.TryAdd(key.Value, table.Read(row, Members, Crew, []));
                if (table.Read(row, MeetingPlace, cell => ReadPlace(cell, true), null) is { } place)
                    meetings.TryAdd(key.Value, place);
            }
        }

        if (reports.Add(row, reference, key, Crew) is { GivenUp: null, Start: { } start } stint && id is not null
            && key?.Date == stint.Date && problem.Timetable!.DayOf(stint.Date) is not null)
        {
            int? length = LongWork.Contains(id) && stint.End is { } end
                ? Math.Max(1, clock.UnitsTo(end) - clock.UnitsTo(start))
                : null;
            pictured.Add(new(reference, stint.Date, clock.UnitsTo(start), key.Value.Team, length));
        }
    }

    // The past, and an old schedule, were made for other hours, staff and dates than today's.
    private bool IsLenient(DateOnly date, SheetRow row) => skipUnknown
        || date.ToDateTime(TimeOnly.MaxValue) < reports.Now
        || (table.Text(row, Id) == "" && table.Columns.Has(RecordLayout.RowStatus)
            && ReportedTeams.Contains((table.Text(row, Date), table.Text(row, Team))));

    private List<string> Crew(string text) => naming.Technicians.NamesIn(text, id => names[id]);

    private string? ReadPlace(string text, bool isLenient) => text == "" || (isLenient && !naming.Places.IsKnown(text))
        ? null
        : problem.Places[naming.Places.Find(text)].Name;

    private List<string> ReadMembers(string text, bool isLenient) =>
        isLenient ? Crew(text) : naming.Technicians.FindAll(text).ConvertAll(id => names[id]);

    private void AddTeam((DateOnly Date, int Team) key, List<string> members, SheetRow row)
    {
        if (!teams.TryGetValue(key, out var earlier) || earlier.Count == 0)
            teams[key] = members;
        else if (key.Team == 0)
            earlier.AddRange(members);
        else if (members.Count > 0 && !earlier.ToHashSet().SetEquals(members))
            table.Report(row, Members, $"team {key.Team} has other technicians above; a team stays together all day.");
    }

    private DateOnly? ReadDate(string text, SheetRow row)
    {
        if (!dateOf.TryGetValue(text, out var date))
            dateOf[text] = date = dates.Read(text);
        if (!IsLenient(date, row))
            AbsenceText.WorkingDay(date, problem.Timetable!);
        return date;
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
            unmatched.Add(skipUnknown ? text : throw naming.Interventions.Unknown(text));
        return id;
    }

    private void RequireTeams()
    {
        foreach (var ((_, date, _, team, _), row) in work)
        {
            if (row is not null && !teams.ContainsKey((date, team)))
            {
                table.Report(
                    row, Team,
                    $"there is no team {team} on {OutputTable.Text(date)}; choose another, or list its technicians.");
            }
        }
    }
}
