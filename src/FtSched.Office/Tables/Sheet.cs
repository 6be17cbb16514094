using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Office.Tables;

/// <summary>A row that is not empty. A row made from JSON has the path of its object.</summary>
internal sealed record SheetRow(int Number, string[] Cells, string? Path = null)
{
    /// <summary>What a workbook shows, for the cells where that is not the value; null elsewhere.</summary>
    public string?[]? ShownCells { get; init; }

    /// <summary>What is wrong with each cell whose formula gives no value; null elsewhere.</summary>
    public string?[]? Faults { get; init; }

    /// <summary>Whether the row is hidden or filtered out. It is read like any other.</summary>
    public bool IsHidden { get; init; }

    /// <summary>The exact value, for a cell that is used as a number, a date or a time.</summary>
    public string this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : "";

    /// <summary>The text on the screen, for an id, a name or a detail: 001 where the value is 1.</summary>
    public string Shown(int column) =>
        (ShownCells is { } shown && (uint)column < (uint)shown.Length ? shown[column] : null) ?? this[column];

    public string? Fault(int column) =>
        Faults is { } faults && (uint)column < (uint)faults.Length ? faults[column] : null;
}

/// <summary>Merged cells. Rows are numbered as on the screen, columns count from 0, and both ends belong.</summary>
internal sealed record Merge(int FirstRow, int FirstColumn, int LastRow, int LastColumn);

/// <summary>A note or a comment. The row is numbered as on the screen, and the column counts from 0.</summary>
internal sealed record CellNote(int Row, int Column, string Text);

/// <summary>A grid of trimmed text from any form. A workbook's dates and times come as ISO text.</summary>
internal sealed record Sheet(string File, string? Name, IReadOnlyList<SheetRow> Rows)
{
    public const int MaxRows = 200_000;
    public const int MaxColumns = 500;

    /// <summary>What separates the cells of a CSV file, which tells how its numbers are written.</summary>
    public char? Separator { get; init; }

    /// <summary>For a sheet made from JSON, the key of each column. Such a sheet has no stray columns.</summary>
    public IReadOnlyList<string>? Keys { get; init; }

    /// <summary>For a sheet made from JSON, the details of each row that has any, by its number.</summary>
    public IReadOnlyDictionary<int, ImmutableArray<Detail>>? Details { get; init; }

    /// <summary>
    /// A merged cell's text stands in its first column, in each of its rows that has other data.
    /// <see cref="FillAcross"/> gives it to the other columns.
    /// </summary>
    public IReadOnlyList<Merge> Merges { get; init; } = [];

    public bool IsHidden { get; init; }

    /// <summary>Counted from 0. They are read like any other.</summary>
    public IReadOnlySet<int> HiddenColumns { get; init; } = new HashSet<int>();

    public IReadOnlyList<CellNote> Notes { get; init; } = [];

    /// <summary>What was assumed or left unread on the way from bytes to text, as sentences without the file.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];

    public static string Letters(int column) =>
        (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    /// <summary>
    /// The sheet with each merged cell's text in all of its columns, for the merges that are chosen. Only who knows
    /// the header can choose: a level merged across two domains holds for both, but a title is no row of headings.
    /// </summary>
    public Sheet FillAcross(Func<Merge, bool> isChosen) => this with
    {
        Rows = MergedCells.Across(Rows, Merges.Where(merge => merge.LastColumn > merge.FirstColumn && isChosen(merge))),
    };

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
