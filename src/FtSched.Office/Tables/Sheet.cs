namespace FtSched.Office.Tables;

/// <summary>A row that is not empty. A row made from JSON has the path of its object.</summary>
internal sealed record SheetRow(int Number, string[] Cells, string? Path = null)
{
    public string this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : "";
}

/// <summary>A grid of trimmed text from any form. A workbook's dates and times come as ISO text.</summary>
internal sealed record Sheet(string File, string? Name, IReadOnlyList<SheetRow> Rows)
{
    public const int MaxRows = 200_000;
    public const int MaxColumns = 500;

    /// <summary>What separates the cells of a CSV file, which tells how its numbers are written.</summary>
    public char? Separator { get; init; }

    /// <summary>For a sheet made from JSON, the key of each column. Such a sheet has no stray columns.</summary>
    public IReadOnlyList<string>? Keys { get; init; }

    public static string Letters(int column) =>
        (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    public CellError Error(string message) => new(File, message) { Sheet = Name };

    /// <summary>The column counts from 0; below that, the error is the whole row's.</summary>
    public CellError Error(SheetRow row, int column, string message) => Keys is null
        ? new(File, message)
        {
            Sheet = Name,
            Row = row.Number,
            Column = Math.Max(column, 0) + 1,
            Cell = $"{Letters(Math.Max(column, 0))}{row.Number}",
        }
        : new(File, message) { Cell = column < 0 || Keys[column] == "" ? row.Path : $"{row.Path}.{Keys[column]}" };
}
