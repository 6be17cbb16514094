using static System.FormattableString;

namespace FtSched.Office.Tables;

[Flags]
internal enum RowLook
{
    Plain = 0,

    /// <summary>Stands out from the rows that it introduces.</summary>
    Group = 1,

    /// <summary>Starts a new day or person.</summary>
    Section = 2,

    /// <summary>Is not made taller for long text.</summary>
    OneLine = 4,
}

/// <summary>A value is null, text, a number, a date, a time, or a list of these.</summary>
internal sealed record OutputRow(object?[] Values, RowLook Look = RowLook.Plain)
{
    /// <summary>A drop-down for the second cell, where each row is a setting of its own kind.</summary>
    public IReadOnlyList<string>? Choices { get; init; }
}

/// <summary>A table to write in any form. Only a workbook shows the title and the note.</summary>
internal sealed record OutputTable(string Name, IReadOnlyList<Column> Columns, IReadOnlyList<OutputRow> Rows)
{
    public string Title { get; init; } = Name;

    public string Note { get; init; } = "";

    /// <summary>A view is never read back, so a workbook locks it against edits that would be lost.</summary>
    public bool IsView { get; init; }

    /// <summary>Whether its rows are for the eye, and make no sense to filter.</summary>
    public bool IsGrid { get; init; }

    /// <summary>
    /// The table without the empty columns that version 1 lacks, which would make it need a newer one.
    /// </summary>
    public OutputTable Trimmed(params Column[] spared)
    {
        int[] kept = [.. Enumerable.Range(0, Columns.Count)
            .Where(index => Columns[index].Since == 1 || spared.Contains(Columns[index]) || HasData(index))];
        OutputRow Trim(OutputRow row)
        {
            var values = new object?[kept.Length];
            for (int index = 0; index < kept.Length; index++)
                values[index] = row.Values[kept[index]];
            return row with { Values = values };
        }

        return kept.Length == Columns.Count
            ? this
            : this with { Columns = Array.ConvertAll(kept, index => Columns[index]), Rows = [.. Rows.Select(Trim)] };
    }

    public static string Text(object? value) => value switch
    {
        null => "",
        string text => text,
        DateOnly date => Invariant($"{date:yyyy-MM-dd}"),
        TimeOnly time => Cells.ClockText.Write(time),
        Model.Period period => Cells.PeriodText.Write(period),
        List<string> texts => string.Join("; ", texts),
        System.Collections.IEnumerable items => string.Join("; ", items.Cast<object>().Select(Text)),
        _ => Invariant($"{value}"),
    };

    /// <summary>The table as a reader takes it, with the header in row 1: for editing without a file.</summary>
    public Sheet ToSheet(string file) => new(file, Name,
    [
        new(1, [.. Columns.Select(column => column.Name)]),
        .. Rows.Select((row, index) => new SheetRow(index + 2, Array.ConvertAll(row.Values, Text))),
    ]);

    private bool HasData(int column) => Rows.Any(row => row.Values[column] is { } value && Text(value) != "");
}
