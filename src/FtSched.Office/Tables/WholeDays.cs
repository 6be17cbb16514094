using System.Text.RegularExpressions;
using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>Where only a date is asked for, a workbook's date with a time of day stands for its whole day.</summary>
internal static partial class WholeDays
{
    /// <summary>The cell without its time of day.</summary>
    public static string Text(Table table, SheetRow row, int column) =>
        HasTime(table, row[column]) ? row[column].Split(' ')[0] : row[column];

    /// <summary>Names the times that <see cref="Text"/> leaves out of these cells.</summary>
    public static void Tell(Table table, IEnumerable<(SheetRow Row, int Column)> cells)
    {
        string[] timed = [.. cells.Where(cell => HasTime(table, cell.Row[cell.Column]))
            .Select(cell => $"{table.Address(cell.Row, cell.Column)} {Words.Quote(cell.Row[cell.Column])}")];
        if (timed.Length > 0)
            table.Tell(NoticeKind.Assumed, $"the whole day counts, not the time: {TableAccount.Some(timed)}.");
    }

    private static bool HasTime(Table table, string text) =>
        table.Sheet is { Separator: null, Keys: null } && Moment().IsMatch(text);

    [GeneratedRegex("^[0-9]{4}-[0-9]{2}-[0-9]{2} [0-9]{2}:[0-9]{2}$")]
    private static partial Regex Moment();
}
