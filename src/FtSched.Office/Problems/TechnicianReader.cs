using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Places;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Problems;

/// <summary>Reads the technicians from a table that <see cref="StaffLayout"/> has sorted.</summary>
internal sealed class TechnicianReader
{
    private readonly Table table;
    private readonly int levels;
    private readonly int[] domainColumns;
    private readonly DateColumns absences;
    private readonly Availability availability;
    private readonly SkillLists lists;
    private readonly PlaceReader places;

    /// <param name="table">The technicians.</param>
    /// <param name="levels">The highest level allowed.</param>
    /// <param name="places">Takes their homes.</param>
    public TechnicianReader(Table table, int levels, PlaceReader places)
    {
        (this.table, this.levels, this.places) = (table, levels, places);
        domainColumns = table.Columns.IndexesOf(Meanings.Domain);
        absences = new(table);
        availability = new(table);
        lists = new(table, domainColumns.Select(column => table.Header[column]));
        DomainNames = [.. lists.Domains];
        Domains =
            new("domain", $"add a column for it to the technicians, or use {string.Join(", ", DomainNames.Take(8))}");
        foreach (var (index, name) in DomainNames.Index())
        {
            int column = index < domainColumns.Length ? domainColumns[index] : table.IndexOf(SkillLists.Skills);
            if (Naming.Register(Domains, name, index + 1) is { } fault)
                table.Report(table.Header, column, $"the domain {fault}");
            if (index == Limits.MaxDomains)
                table.Report(table.Header, column, $"there are {DomainNames.Length} domains; the limit is {index}.");
        }

        if (DomainNames.IsEmpty)
        {
            table.Report(
                table.Header, table.Header.Cells.Length, "there is no domain; add a column of levels for each.");
        }
    }

    public ImmutableArray<string> DomainNames { get; }

    public NameIndex Domains { get; }

    public NameIndex Names { get; } = Naming.NewTechnicians();

    public IEnumerable<string> DateTexts => absences.Texts;

    /// <summary>The dates that version 1 did not read.</summary>
    public IEnumerable<string> NewerDateTexts => availability.DateTexts;

    /// <summary>Names the columns of levels that no work asks for, since any small numbers look like levels.</summary>
    public void TellUnneeded(ImmutableArray<Intervention> work)
    {
        var needed = work.SelectMany(each => each.Requirements, (_, need) => need.Domain).ToHashSet();
        string[] idle = [.. domainColumns.Where((column, index) => !needed.Contains(index + 1)
                && table.Columns.Said(column) is null && table.Filled(column).Any())
            .Select(column => Words.Quote(table.Header[column]))];
        if (idle.Length > 0 && !work.IsEmpty && table.Sheet.Keys is null)
        {
            table.Tell(NoticeKind.Assumed,
                $"taken for domains that no work needs, so they have no effect: {string.Join(", ", idle)}.");
        }
    }

    public ImmutableArray<Technician> Read(DateReader dates, Timetable timetable, int dayLength, AbsenceSheets sheets)
    {
        var technicians = ReadRows(dates);
        var listed = sheets.Read(Names, dates, timetable);
        foreach (var (index, row) in table.Rows.Index())
        {
            var ranges = absences.Read(row, dates, range => !AbsenceText.DaysOf(range, timetable).IsEmpty);
            ranges.AddRange(listed[technicians[index].Id].Except(ranges).ToList());
            ranges.AddRange(availability.Read(row, dates, timetable));
            technicians[index] = AbsenceText.Apply(technicians[index], ranges, timetable, dayLength);
        }

        absences.Tell();
        availability.Tell();
        return [.. technicians];
    }

    private Technician[] ReadRows(DateReader dates)
    {
        var (homes, remarks) = (new RowPlaces(table, PlaceLayout.Start, places), new FreeText(table));
        var details = new DetailReader(table);
        int?[] ids = [.. table.Texts(TechnicianId).Select(text => NumberText.TryWhole(text, 0, int.MaxValue))];
        var taken = ids.OfType<int>().ToHashSet();
        var seen = new HashSet<int>();
        int free = 0;
        TellDoubts(ids);
        OddFooters.Tell(table, domainColumns);
        Technician[] technicians = [.. table.Rows.Select((row, index) =>
        {
            while (ids[index] is null && !taken.Add(++free))
                continue;
            int id = ids[index] ?? free;
            bool isRepeated = !seen.Add(id);
            if (isRepeated)
                table.Report(row, TechnicianId, $"the id {id} is used twice; make the two differ.");
            var (start, rest) = homes.Read(row, $"{table.Text(row, Name)} (home)".Trim(), details.Read(row));
            return new Technician
            {
                Id = id,
                Name = table.Read(row, Name, text => ReadName(text, id, ids[index] is not null, isRepeated), null),
                Levels = [.. lists.Read(
                    row, domainColumns.Select(column => table.Read(row, column, ReadLevel, 0)), Domains, levels)],
                Start = start,
                WorkingDays = remarks.Read(row, TimeLayout.OwnDays, WeekdayText.Read, []),
                WorkingHours = remarks.Read<Period?>(row, TimeLayout.OwnHours, text => ReadHours(text, dates), null),
                Details = remarks.AddTo(rest),
            };
        })];
        homes.Tell();
        remarks.Tell();
        return technicians;
    }

    private static Period ReadHours(string text, DateReader dates) =>
        CellException.Accepts(each => PeriodText.Windows.Read(each, dates), text)
        && PeriodText.Windows.Read(text, dates) is [{ FirstDate: null, LastDate: null } hours]
            ? hours
            : throw new CellException($"the working hours are {Words.Quote(text)}; give one start and end, such as "
                + "08:00-12:00. Other hours on some dates are absences, such as 2027-03-12 from 12:00.");

    private string? ReadName(string text, int id, bool hasId, bool isRepeated)
    {
        if (text == "" && !hasId)
            throw new CellException("the name is missing; give one, or clear the row.");
        if (Naming.Register(Names, text == "" ? $"{id}" : text, id) is { } fault && !isRepeated)
            throw new CellException($"the name {fault}");
        return text == "" ? null : text;
    }

    private int ReadLevel(string text) => NumberText.TryWhole(text, 0, levels)
        ?? (TickText.IsNo(text) ? 0
            : TickText.IsYes(text) ? 1
            : NumberText.Whole(NeedsText.BareLevel(text), "the level", 0, levels));

    private void TellDoubts(int?[] ids)
    {
        string Quoted(SheetRow row, Column column) =>
            $"{table.Address(row, table.IndexOf(column))} {Words.Quote(table.Text(row, column))}";
        string[] unskilled = [.. table.Rows.Where(row => Array.TrueForAll(domainColumns, column => row[column] == "")
                && table.Text(row, SkillLists.Skills) == "")
            .Select(row => Quoted(row, Name))];
        if (unskilled.Length > 0 && table.Sheet.Keys is null)
            table.Tell(NoticeKind.Assumed, $"taken for technicians with no skills: {TableAccount.Some(unskilled)}.");
        string[] ticks =
            [.. domainColumns.SelectMany(table.Filled).Distinct().Where(TickText.IsYes).Select(Words.Quote)];
        if (ticks.Length > 0)
            table.Tell(NoticeKind.Assumed, $"a tick is taken for level 1: {TableAccount.Some(ticks)}.");
        string[] unused = [.. table.Rows
            .Where((row, index) => ids[index] is null && table.Text(row, TechnicianId) != "")
            .Select(row => Quoted(row, TechnicianId))];
        if (unused.Length > 0)
            table.Tell(NoticeKind.Unused, $"ids that are no whole numbers: {TableAccount.Some(unused)}");
    }
}
