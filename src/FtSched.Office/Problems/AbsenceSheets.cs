using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Problems;

/// <summary>
/// Reads sheets of absences and of holidays: a row for each date or range, or a grid with dates across.
/// </summary>
internal sealed class AbsenceSheets
{
    private readonly List<(Table Table, DateColumns Dates)> personal = [];
    private readonly List<(Table Table, DateColumns Dates)> common = [];
    private readonly List<Table> charts;

    /// <param name="sheets">The file's sheets.</param>
    /// <param name="staff">The technicians' names.</param>
    public AbsenceSheets(SheetSet sheets, IEnumerable<string> staff)
    {
        var names = new Lazy<HashSet<string>>(() => [.. staff.Select(Words.Fold)]);
        bool IsStaff(string name) => name != "" && names.Value.Contains(Words.Fold(name));
        void Prepare(Table table)
        {
            if (table.IsGrid)
                table.Columns.Claim(0, Name);
            PersonNames.Join(table, NameColumn(table), whole => whole.Any(IsStaff));
            PersonNames.Reorder(table, NameColumn(table), staff, IsStaff);
            DateColumns.Claim(table);
            foreach (int index in table.Columns.Others.Where(index => DateToken.IsDate(table.Header[index])))
                table.Columns.Claim(index, Mark);
            table.Drop(table.Rows.FindAll(row => table.Columns.Has(Mark) && NameIn(table, row) == ""
                && Array.TrueForAll(row.Cells, cell => cell.Length < 2 || WeekdayText.Named(Words.Fold(cell)) is not [])
                && row.Number == table.Header.Number + 1));
            table.Tidy(row => NameIn(table, row) is var name && (IsStaff(name)
                || (name == "" || table.Kind == HolidaySheet ? row.Cells.Any(DateToken.IsDate)
                    : !Remarks.IsSentence(name) && DateColumns.HasDates(table, row))));
            AbsenceRequests.DropRefused(table);
        }

        foreach (var table in sheets.OpenAll(AbsenceSheet, Prepare).Concat(sheets.OpenAll(HolidaySheet, Prepare)))
        {
            // "Holidays" are somebody's if it names any technician, or has a column that could only hold people.
            bool isPersonal = table.Kind == AbsenceSheet || table.Texts(Holder).Any(IsStaff)
                || (table.Columns.Has(Holder) && !NameOfADay.Matches(table.Header[table.IndexOf(Holder)]));
            if (!table.Columns.Has(Dates) && !table.Columns.Has(From) && (!isPersonal || !table.Columns.Has(Mark)))
                table.Drop([.. table.Rows]);
            else
                (isPersonal ? personal : common).Add((table, new DateColumns(table)));
        }

        charts = sheets.OpenAll(AbsenceGrid.DatesDown, table => AbsenceGrid.Prepare(table, IsStaff),
            isWanted: table => table.Header.Cells.Any(IsStaff));
    }

    /// <summary>Every cell with dates, for the order of day and month.</summary>
    public IEnumerable<string> Texts => personal.Concat(common).SelectMany(each => each.Dates.Texts
        .Concat(each.Table.Columns.IndexesOf(Mark).Select(index => each.Table.Header[index])))
        .Concat(charts.SelectMany(table => table.Texts(Dates)));

    /// <summary>A column of a grid, headed by its date.</summary>
    private static Column Mark { get; } = new(Dates.Name);

    private static Column Everyone { get; } =
        new("All", "Everyone", "Everybody", "All staff", "Tous", "Alle", "Todos", "Tutti", "Iedereen");

    private static Column NameOfADay { get; } = new("Name", "Nom", "Nombre", "Nome", "Naam");

    /// <summary>The dates on which nobody works.</summary>
    public List<(DateOnly First, DateOnly Last)> ReadHolidays(DateReader dates)
    {
        var ranges = new List<(DateOnly, DateOnly)>();
        foreach (var (table, columns) in common)
        {
            if (table.Columns.Has(Holder))
            {
                table.Tell(NoticeKind.Assumed, "it names no technician, so nobody works on its dates.");
                table.Columns.Claim(table.IndexOf(Holder), Meanings.Ignore);
            }

            table.Drop(table.Rows.FindAll(row => !DateColumns.HasDates(table, row)));
            foreach (var row in table.Rows)
            {
                var periods = columns.Read(row, dates, _ => true);
                if (periods.Exists(each => (each.From ?? each.Until) is not null))
                {
                    table.Report(row, -1,
                        "a holiday has hours; give whole days, or put it among each technician's absences.");
                }
                else
                {
                    ranges.AddRange(periods.Select(each => (each.FirstDate!.Value, each.LastDate!.Value)));
                }
            }

            columns.Tell();
        }

        return ranges;
    }

    /// <summary>The absences of each technician, by id.</summary>
    public ILookup<int, Period> Read(NameIndex technicians, DateReader dates, Timetable timetable)
    {
        var absences = new List<(int Id, Period Range)>();
        bool HasEffect((DateOnly, DateOnly) range) => !AbsenceText.DaysOf(range, timetable).IsEmpty;
        foreach (var (table, columns) in personal)
        {
            int[] grid = table.Columns.IndexesOf(Mark);
            var marked = Array.ConvertAll(grid, index => table.Read(
                table.Header, index, text => dates.ReadRanges(text).FindAll(HasEffect), []));
            if (grid.Length == 0)
                table.Drop(table.Rows.FindAll(row => !DateColumns.HasDates(table, row)));
            foreach (var row in table.Rows)
            {
                var ids = table.Read(row, NameColumn(table), name => name == ""
                    ? throw new CellException("the name is missing; give one, or clear the row.")
                    : technicians.IsKnown(name) ? [technicians.Find(name)]
                    : Everyone.Matches(name) ? [.. technicians.Ids]
                    : name.Contains(';') ? technicians.FindAll(name)
                    : throw technicians.Unknown(name), []);
                var ranges = columns.Read(row, dates, HasEffect).Concat(grid.Zip(marked)
                    .Where(each => AbsenceGrid.IsMarked(row[each.First]))
                    .SelectMany(each => each.Second.SelectMany(day => AbsenceGrid.Read(row[each.First], day, dates))));
                absences.AddRange(ranges.SelectMany(range => ids.Select(id => (id, range))));
            }

            AbsenceGrid.TellMarks(table, grid, dates);
            foreach (int index in grid.Where((_, at) => marked[at].Count == 0))
                table.Columns.Claim(index, Meanings.Ignore);
            columns.Tell();
            technicians.TellRestored(table);
        }

        absences.AddRange(charts.SelectMany(table => AbsenceGrid.Read(table, technicians, dates, HasEffect)));
        return absences.ToLookup(each => each.Id, each => each.Range);
    }

    private static Column NameColumn(Table table) => table.Kind == AbsenceSheet ? Name : Holder;

    private static string NameIn(Table table, SheetRow row) => table.Text(row, NameColumn(table));
}
