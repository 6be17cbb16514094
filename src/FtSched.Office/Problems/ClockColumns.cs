using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>Pairs of columns, such as "Start time" and "End time", that hold the two ends of some hours.</summary>
internal static class ClockColumns
{
    private static readonly string[] TimeWords = ["time", "heure", "zeit", "uhrzeit", "hora", "ora", "tijd"];

    /// <param name="table">Has the column.</param>
    /// <param name="index">The column.</param>
    /// <param name="isEnd">Whether the later end is wanted.</param>
    /// <param name="isOf">Judges the heading's other words.</param>
    public static bool IsEdge(Table table, int index, bool isEnd, Predicate<string> isOf) => table.Sheet.Keys is null
        && RangeWords.EdgeOf(table.Header[index]) is { } edge && edge.IsEnd == isEnd
        && isOf(string.Join(' ', Words.Split(edge.Rest, ' ').Except(TimeWords)))
        && table.Filled(index).Any() && table.Filled(index).All(ClockText.IsClock);

    public static string Span(string from, string to) => (Words.IsNothing(from), Words.IsNothing(to)) switch
    {
        (true, true) => "",
        (false, true) => $"from {from}",
        (true, false) => $"until {to}",
        _ => $"{from}-{to}",
    };
}
