using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>The marks of a wall chart of absences, and such a chart with the dates down and the names across.</summary>
internal static class AbsenceGrid
{
    /// <summary>The sheet that has the dates down. It is tried on those without a column of names.</summary>
    public static readonly Column DatesDown = new(ProblemLayout.AbsenceSheet.Name, "Absent", "Days off", "Leave",
        "Vacation", "Away", "Unavailable", "Time off", "Conges")
    {
        Since = 2,
        Repeats = true,
        Columns = [ProblemLayout.Dates],
        GridHeader = sheet => ChartCorner.Find(sheet, (_, next) => DateToken.IsDate(next[0])),
        Also = ProblemLayout.AbsenceSheet.Also,
    };

    private static readonly Column Person = new(ProblemLayout.Name.Name);

    public static bool IsMarked(string cell) => !TickText.IsNo(cell) || Words.Fold(cell) == "n";

    /// <summary>The absence that a mark makes of some dates: its hours if it has any, as AM has.</summary>
    public static IEnumerable<Period> Read(string mark, (DateOnly First, DateOnly Last) range, DateReader dates) =>
        (HoursOf(mark, dates) ?? [new()]).Select(each => each with { FirstDate = range.First, LastDate = range.Last });

    public static void TellMarks(Table table, IEnumerable<int> columns, DateReader dates)
    {
        string[] marks = [.. columns.SelectMany(table.Filled).Distinct()
            .Where(mark => IsMarked(mark) && HoursOf(mark, dates) is null).Select(Words.Quote)];
        if (marks.Length > 0)
            table.Tell(NoticeKind.Assumed, $"every mark is taken for a day's absence: {TableAccount.Some(marks)}.");
    }

    /// <summary>Sorts a sheet with the dates down. If it has no technician across, its rows are left out.</summary>
    public static void Prepare(Table table, Predicate<string> isStaff)
    {
        if (table.IsGrid)
            table.Columns.Claim(0, ProblemLayout.Dates);
        foreach (int index in table.Columns.Others.Where(index => isStaff(table.Header[index])))
            table.Columns.Claim(index, Person);
        table.Drop(table.Rows.FindAll(
            row => !table.Columns.Has(Person) || !DateToken.IsDate(table.Text(row, ProblemLayout.Dates))));
    }

    public static List<(int Id, Period Range)> Read(
        Table table, NameIndex technicians, DateReader dates, Predicate<(DateOnly, DateOnly)> hasEffect)
    {
        int[] people = table.Columns.IndexesOf(Person);
        TellMarks(table, people, dates);
        var ranges = table.Rows.ConvertAll(
            row => table.Read(row, ProblemLayout.Dates, text => dates.ReadRanges(text).FindAll(hasEffect), []));
        List<(int, Period)> absences =
        [
            .. from each in table.Rows.Zip(ranges)
               from index in people
               where IsMarked(each.First[index])
               from range in each.Second
               from period in Read(each.First[index], range, dates)
               select (technicians.Find(table.Header[index]), period),
        ];
        table.Drop([.. table.Rows.Where((row, at) => ranges[at].Count == 0 && people.Any(index => row[index] != ""))]);
        return absences;
    }

    private static List<Period>? HoursOf(string mark, DateReader dates) => mark.Length > 1
        && PeriodText.Windows.Opens(mark) && CellException.Accepts(text => PeriodText.Windows.Read(text, dates), mark)
        && PeriodText.Windows.Read(mark, dates) is var hours
        && hours.TrueForAll(each => each is { FirstDate: null, LastDate: null } && each.From != each.Until)
            ? hours
            : null;
}
