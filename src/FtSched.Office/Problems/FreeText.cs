using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>
/// Keeps words such as "ASAP" or "full time", in a column of dates or hours, as details. Version 1 allowed any text
/// there. A cell that speaks of a time and cannot be read stays an error, since the week would be wrong without it.
/// </summary>
internal sealed class FreeText(Table table)
{
    private readonly List<Detail> ofRow = [];
    private readonly List<string> cells = [];
    private readonly List<string> unreported = [];

    public T Read<T>(SheetRow row, Column column, Func<string, T> parse, T nothing) =>
        Read(row, table.IndexOf(column), parse, nothing);

    public T Read<T>(SheetRow row, int column, Func<string, T> parse, T nothing)
    {
        string text = row[column];
        if (Words.IsNothing(text) && row.Fault(column) is null)
            return nothing;
        if (text is "" or ['#', ..] || PeriodText.MentionsTime(text) || CellException.Accepts(parse, text))
            return table.Read(row, column, parse, nothing);
        ofRow.Add(new(table.Header[column], text));
        cells.Add($"{table.Address(row, column)} {Words.Quote(text)}");
        return nothing;
    }

    /// <summary>Keeps a cell of the record that says nothing of what has happened.</summary>
    public void Keep(SheetRow row, Column column)
    {
        int index = table.IndexOf(column);
        if (row[index] == "")
            return;
        ofRow.Add(new(table.Header[index], row.Shown(index)));
        unreported.Add($"{table.Address(row, index)} {Words.Quote(row.Shown(index))}");
    }

    /// <summary>The details of the row just read, with its words.</summary>
    public ImmutableArray<Detail> AddTo(ImmutableArray<Detail> details)
    {
        foreach (var (label, text) in ofRow)
        {
            string free = label;
            for (int count = 2; details.Any(each => each.Label == free); count++)
                free = $"{label} {count}";
            details = details.Add(new(free, text));
        }

        ofRow.Clear();
        return details;
    }

    public void Tell()
    {
        if (cells.Count > 0)
            table.Tell(NoticeKind.Detail, $"words that are no dates or hours: {TableAccount.Some(cells)}");
        if (unreported.Count > 0)
        {
            table.Tell(NoticeKind.Detail,
                $"cells without a known status or a real date: {TableAccount.Some(unreported)}");
        }
    }
}
