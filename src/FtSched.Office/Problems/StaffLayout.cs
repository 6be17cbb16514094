using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Places;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Problems;

/// <summary>
/// Sorts the technicians' rows and columns: levels, absences, and what the user keeps for other ends.
/// </summary>
/// <param name="needs">The cells of needs, since any column that they name is a domain.</param>
/// <param name="places">Tells the names of start places from levels and dates.</param>
internal sealed class StaffLayout(IEnumerable<string> needs, PlaceReader places)
{
    private static readonly Column NoDomain = new("Notes", "Comment", "Remark", "Team", "Van", "No", "Row", "Index");

    private readonly Lazy<HashSet<string>> needed = new(() =>
    [
        .. needs.Distinct().SelectMany(text => Words.Split(text, ';', '\n')).Distinct()
            .SelectMany(NeedsText.PossibleDomains).Select(Words.Fold).Where(name => name != ""),
    ]);

    public bool IsNeeded(string heading) => needed.Value.Contains(Words.Fold(heading));

    public void Prepare(Table table)
    {
        var columns = table.Columns;
        foreach (int index in Enumerable.Range(0, columns.Count).Where(index => columns.Said(index) is null
            && columns[index] is { IsRequired: false } known && known != Meanings.Detail
            && (known.Since > 1 || known.Rank(table.Header[index]) > Column.AliasRank)
                && IsNeeded(table.Header[index]) && table.Sheet.Keys is null))
        {
            columns.Claim(index, Meanings.Domain);
        }

        // A Start may as well be a date, and Home a domain.
        if (table.Sheet.Keys is null && table.IndexOf(PlaceLayout.Start) is >= 0 and var start
            && columns.Said(start) is null
            && !columns.Holds(start, places.IsKnown)
            && columns.Holds(start, text => IsLevel(text) || PeriodText.Windows.Opens(text)))
        {
            columns.Claim(start, null);
        }

        PersonNames.JoinStaff(table, Name);
        JoinHours(table);
        RowPlaces.Prepare(table);
        DateColumns.Claim(table);
        int[] levels = [.. columns.Others, .. columns.IndexesOf(Meanings.Domain)];
        bool hasColumns = levels.Any(index => IsNeeded(table.Header[index]));
        table.Tidy(row => Array.Exists(levels, index => IsLevel(row[index])) || IsId(table.Text(row, TechnicianId))
            || (!hasColumns && table.Text(row, SkillLists.Skills) != "")
            || (table.Text(row, Name) is { Length: > 0 } name && !Remarks.IsSentence(name)
                && DateColumns.HasDates(table, row)));
        foreach (int index in columns.Others)
        {
            if (table.Sheet.Keys is not null || HoldsLevels(table, index) || IsNeeded(table.Header[index]))
                columns.Claim(index, Meanings.Domain);
        }

        // Beside columns of levels, a list of skills is the user's own remark.
        if (table.IndexOf(SkillLists.Skills) is >= 0 and var list && columns.Said(list) is null
            && (hasColumns || (columns.Has(Meanings.Domain) && needed.Value.Count == 0)))
        {
            columns.Claim(list, null);
        }

        // Staff numbers such as T-07 are the user's own; the rows are then counted instead.
        int id = table.IndexOf(TechnicianId);
        if (table.Sheet.Keys is null && table.Filled(id).Any() && !table.Filled(id).Any(IsId))
            columns.Claim(id, Meanings.Detail);
        if (!columns.Has(AbsentFrom))
            columns.ReportNearMisses(Absences, DateToken.Opens);
        DetailReader.ClaimOthers(table);
    }

    private static Column EndOfHours { get; } = new(TimeLayout.OwnHours.Name);

    // "Shift start" and "Shift end" are the working hours.
    private static void JoinHours(Table table)
    {
        int[] Edges(bool isEnd) => [.. table.Columns.Others.Where(index => ClockColumns.IsEdge(table, index, isEnd,
            rest => rest == "" || TimeLayout.OwnHours.Matches(rest)))];
        if (table.Columns.Has(TimeLayout.OwnHours) || (Edges(false), Edges(true)) is not ([var from], [var to]))
            return;
        table.Rewrite(from, row => ClockColumns.Span(row[from], row[to]));
        table.Columns.Claim(from, TimeLayout.OwnHours);
        table.Columns.Claim(to, EndOfHours);
    }

    private static bool IsLevel(string text) => NumberText.TryWhole(text, 0, Limits.MaxLevels) is not null;

    private static bool IsId(string text) => NumberText.TryWhole(text, 0, int.MaxValue) is not null;

    // One mistyped level must not hide a domain, but a number off any scale shows a column of ages or phones.
    private static bool HoldsLevels(Table table, int column)
    {
        string[] texts = [.. table.Filled(column)];
        int count = texts.Count(IsLevel);
        return !NoDomain.Matches(table.Header[column])
            && (table.Rows.Count == 0 || 2 * count > texts.Length)
            && (count == texts.Length || !texts.Any(text => NumberText.TryDecimal(text) > Limits.MaxLevels));
    }
}
