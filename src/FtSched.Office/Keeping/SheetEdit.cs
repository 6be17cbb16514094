using FtSched.Office.Tables;

namespace FtSched.Office.Keeping;

/// <summary>What to write into one sheet or CSV file. A value is text, a number, or null to clear a cell.</summary>
/// <param name="Name">As the user has it; a sheet that is not there is added.</param>
internal sealed record SheetEdit(string Name)
{
    /// <summary>By row as on the screen, and then by column from 0.</summary>
    public SortedDictionary<int, SortedDictionary<int, object?>> Rows { get; } = [];

    public int HeaderRow { get; init; } = 1;

    /// <summary>Whether the header and all below it give way to these cells.</summary>
    public bool IsWhole { get; private init; }

    public static SheetEdit Whole(string name, int headerRow, OutputTable table)
    {
        var edit = new SheetEdit(name) { HeaderRow = headerRow, IsWhole = true };
        object?[] header = [.. table.Columns.Select(column => column.Name)];
        foreach (var (row, values) in table.Rows.Select(each => each.Values).Prepend(header).Index())
        {
            foreach (var (column, value) in values.Index())
                edit.Set(headerRow + row, column, value);
        }

        return edit;
    }

    public void Set(int row, int column, object? value)
    {
        if (!Rows.TryGetValue(row, out var cells))
            Rows[row] = cells = [];
        cells[column] = value;
    }
}
