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

    /// <param name="sheets">The file's sheets.</param>
    /// <param name="staff">The technicians' names.</param>
    public AbsenceSheets(SheetSet sheets, IEnumerable<string> staff)
    {
        var names = new Lazy<HashSet<string>>(() => [.. staff.Select(Words.Fold)]);
        bool IsStaff(string name) => name != "" && names.Value.Contains(Words.Fold(name));
        void Prepare(Table table)
        {
            DateColumns.Claim(table);
            foreach (int index in table.Columns.Others.Where(index => DateToken.IsDate(table.Header[index])))
                table.Columns.Claim(index, Mark);
            table.Tidy(row => NameIn(table, row) is var name && (IsStaff(name)
                || (name == "" || table.Kind == HolidaySheet ? row.Cells.Any(DateToken.IsDate)
                    : !Remarks.IsSentence(name) && DateColumns.HasDates(table, row))));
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
    }

    /// <summary>Every cell with dates, for the order of day and month.</summary>
    public IEnumerable<string> Texts => personal.Concat(common).SelectMany(each => each.Dates.Texts
        .Concat(each.Table.Columns.IndexesOf(Mark).Select(index => each.Table.Header[index])));

    /// <summary>A column of a grid, headed by its date.</summary>
    private static Column Mark { get; } = new(Dates.Name);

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
                int? id = table.Read<int?>(row, NameColumn(table), name => name == ""
                    ? throw new CellException("the name is missing; give one, or clear the row.")
                    : technicians.Find(name), null);
                var ranges = columns.Read(row, dates, HasEffect)
                    .Concat(marked.Where((_, at) => IsMarked(row[grid[at]])).SelectMany(each => each)
                        .Select(each => new Period { FirstDate = each.First, LastDate = each.Last }));
                absences.AddRange(ranges.Where(_ => id is not null).Select(range => (id!.Value, range)));
            }

            string[] marks = [.. grid.SelectMany(table.Filled).Where(IsMarked).Distinct().Select(Words.Quote)];
            if (marks.Length > 0)
                table.Tell(NoticeKind.Assumed, $"every mark is taken for a day's absence: {TableAccount.Some(marks)}.");
            foreach (int index in grid.Where((_, at) => marked[at].Count == 0))
                table.Columns.Claim(index, Meanings.Ignore);
            columns.Tell();
            technicians.TellRestored(table);
        }

        return absences.ToLookup(each => each.Id, each => each.Range);
    }

    private static Column NameColumn(Table table) => table.Kind == AbsenceSheet ? Name : Holder;

    private static string NameIn(Table table, SheetRow row) => table.Text(row, NameColumn(table));

    private static bool IsMarked(string cell) => !Words.IsNothing(cell) && Words.Fold(cell) is not ("0" or "false");
}
