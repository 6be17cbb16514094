using FtSched.Office.Tables;

namespace FtSched.Server.Editing;

internal sealed record DraftSheet(string Name, List<Column> Columns, List<string[]> Rows)
{
    public static DraftSheet Of(OutputTable table) => new(
        table.Name, [.. table.Columns], [.. table.Rows.Select(row => Array.ConvertAll(row.Values, OutputTable.Text))]);

    public static bool IsBlank(string[] row) => Array.TrueForAll(row, string.IsNullOrWhiteSpace);

    /// <summary>Where a row's item is in the problem that was read from these rows.</summary>
    public int PositionOf(string[] row) => Rows.TakeWhile(each => each != row).Count(each => !IsBlank(each));

    public void AddRow() => Rows.Add([.. Columns.Select(_ => "")]);

    public void AddColumn(int place, Column column, string cell)
    {
        Columns.Insert(place, column);
        for (int index = 0; index < Rows.Count; index++)
            Rows[index] = [.. Rows[index][..place], cell, .. Rows[index][place..]];
    }

    /// <summary>Adds the columns that a file leaves out while empty, unless one has that name.</summary>
    public void Offer(Column[] declared)
    {
        foreach (var column in declared.Where(each => each.Since > 1))
        {
            if (!Columns.Exists(each => Meanings.AreSame(Meanings.LabelOf(each.Name), column.Name)))
                AddColumn(Columns.FindLastIndex(declared.TakeWhile(each => each != column).Contains) + 1, column, "");
        }
    }

    /// <summary>Numbered as in a spreadsheet, with the header in row 1.</summary>
    public Sheet ToSheet() => new("data", Name,
    [
        new(1, [.. Columns.Select(column => column.Name)]),
        .. Rows.Select((cells, index) => new SheetRow(index + 2, Array.ConvertAll(cells, cell => cell.Trim())))
            .Where(row => row.Cells.Any(cell => cell.Length > 0)),
    ]);
}
