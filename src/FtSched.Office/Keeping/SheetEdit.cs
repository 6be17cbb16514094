using FtSched.Office.Tables;

namespace FtSched.Office.Keeping;

/// <summary>What to write into one sheet or CSV file. A value is text, a number, or null to clear a cell.</summary>
/// <param name="Name">As the user has it; a sheet that is not there is added.</param>
internal sealed record SheetEdit(string Name)
{
    /// <summary>By row as on the screen, and then by column from 0.</summary>
    public SortedDictionary<int, SortedDictionary<int, object?>> Rows { get; } = [];

    public int HeaderRow { get; init; } = 1;

    /// <summary>The rows to delete. All rows are numbered as before the edit.</summary>
    public SortedSet<int> Removed { get; } = [];

    /// <summary>The rows to insert below <see cref="LastRow"/>, which they look like.</summary>
    public List<SortedDictionary<int, object?>> Added { get; } = [];

    /// <summary>The last row of the table's data.</summary>
    public int LastRow { get; init; }

    /// <summary>The columns that the table gains.</summary>
    public List<int> NewColumns { get; } = [];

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

    /// <summary>Gives the number by which to set the new row's cells.</summary>
    public int AddRow()
    {
        Added.Add([]);
        return -Added.Count;
    }

    public void Set(int row, int column, object? value)
    {
        var cells = row < 0 ? Added[~row] : Rows.GetValueOrDefault(row);
        if (cells is null)
            Rows[row] = cells = [];
        cells[column] = value;
    }
}
