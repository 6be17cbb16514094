using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.TimeLayout;

namespace FtSched.Office.Problems;

/// <summary>
/// The columns of windows. "Window 1" and "Window 2" are choices, while an Appointment date and a Time slot must
/// both be kept.
/// </summary>
internal sealed class WindowColumns(Table table)
{
    public static readonly Column Opens = new(Windows.Name), Closes = new(Windows.Name);

    private readonly int[][] groups = [.. table.Columns.IndexesOf(Windows)
        .GroupBy(index => Column.Stem(string.Concat(table.Header[index].Where(letter => !char.IsDigit(letter)))))
        .Select(group => group.ToArray())];

    private readonly int opens = table.IndexOf(Opens), closes = table.IndexOf(Closes);

    /// <summary>Every cell's dates, for the order of day and month.</summary>
    public IEnumerable<string> DateTexts => groups.SelectMany(group => group).Append(opens).Append(closes)
        .SelectMany(table.Filled).Distinct().Select(PeriodText.Windows.DatesIn);

    /// <summary>Finds further columns of windows, and a pair such as "Window from" and "Window to".</summary>
    public static void Claim(Table table)
    {
        if (table.Sheet.Keys is not null)
            return;
        table.Columns.Gather(Windows, PeriodText.Windows.Opens);
        foreach (int index in table.Columns.Others.Where(index => table.Columns.Holds(index, PeriodText.Windows.Opens)))
        {
            if (RangeWords.EdgeOf(table.Header[index]) is { } edge && Windows.Matches(edge.Rest)
                && !table.Columns.Has(edge.IsEnd ? Closes : Opens))
            {
                table.Columns.Claim(index, edge.IsEnd ? Closes : Opens);
            }
        }
    }

    /// <summary>The first column that gives a row a window.</summary>
    public int ColumnOf(SheetRow row) =>
        groups.SelectMany(group => group).Append(opens).Append(closes).FirstOrDefault(index => row[index] != "", -1);

    public ImmutableArray<Period> Read(SheetRow row, DateReader dates, FreeText remarks)
    {
        if (groups.Length == 0 && opens < 0 && closes < 0)
            return [];
        List<Period> Parse(string text) => PeriodText.Windows.Read(text, dates);
        var all = groups.Select(group => group.SelectMany(index => remarks.Read(row, index, Parse, [])).ToList())
            .Append((Words.IsNothing(row[opens]), Words.IsNothing(row[closes])) switch
            {
                (true, true) => [],
                (false, true) => table.Read(row, opens, text => Parse(text).ConvertAll(each => closes < 0 ? each
                    : each with { Until = null, LastDate = each.From is null ? null : each.LastDate }), []),
                (true, false) => table.Read(row, closes, text => Parse($"until {text}"), []),
                _ => table.Read(row, opens, text => Parse($"{text} to {row[closes]}"), []),
            })
            .Where(windows => windows.Count > 0).ToList();
        if (all.Count == 0)
            return [];
        var common =
            all.Aggregate((some, others) => [.. some.SelectMany(one => others.Select(other => Common(one, other)))
            .Where(each => !(each.Until < each.From || each.LastDate < each.FirstDate)).Take(Limits.MaxPeriods + 1)]);
        if (common.Count == 0)
        {
            table.Report(row, ColumnOf(row),
                "the row's windows have no time in common; put choices in one cell, with semicolons.");
        }

        return [.. common];
    }

    // Max and Min pass over a limit that is open.
    private static Period Common(Period one, Period other) => new()
    {
        FirstDate = new[] { one.FirstDate, other.FirstDate }.Max(),
        LastDate = new[] { one.LastDate, other.LastDate }.Min(),
        From = new[] { one.From, other.From }.Max(),
        Until = new[] { one.Until, other.Until }.Min(),
    };
}
