using FtSched.Office.Tables;
using static System.FormattableString;
using static FtSched.Office.Places.PlaceLayout;

namespace FtSched.Office.Keeping;

/// <summary>Sets the cells of a user's table under the headings that it has, and adds those that it lacks.</summary>
internal sealed class TableEditor(Table table)
{
    private readonly Dictionary<string, int> added = [];

    public Table Table => table;

    public SheetEdit Edit { get; } = new(table.Source)
    {
        HeaderRow = table.Header.Number,
        LastRow = table.Rows.LastOrDefault()?.Number ?? table.Header.Number,
    };

    public bool HasChanges => Edit.Rows.Count + Edit.Removed.Count + Edit.Added.Count > 0;

    public bool HasCoordinates => table.Columns.Has(Coordinates) || table.Columns.Has(Latitude);

    /// <summary>Clearing a cell adds no column.</summary>
    public void Set(int row, Column column, object? value)
    {
        if (table.IndexOf(column) is var index && (index >= 0 || value is not null))
            Edit.Set(row, index >= 0 ? index : NewColumn(FreeHeading(column)), value);
    }

    public int NewColumn(string heading)
    {
        if (added.TryGetValue(heading, out int index))
            return index;
        Edit.NewColumns.Add(added[heading] = index = table.Columns.Count + added.Count);
        Edit.Set(Edit.HeaderRow, index, heading);
        return index;
    }

    /// <summary>Null clears the coordinates.</summary>
    public void SetPoint(int row, Model.Place? place)
    {
        if (table.Columns.Has(Coordinates) && !table.Columns.Has(Latitude))
        {
            Set(row, Coordinates,
                place is null ? null : Invariant($"{place.Latitude:0.0######}, {place.Longitude:0.0######}"));
            return;
        }

        Set(row, Latitude, place?.Latitude);
        Set(row, Longitude, place?.Longitude);
    }

    /// <summary>A row that has something beside the table is only cleared.</summary>
    public void Remove(SheetRow row)
    {
        bool IsBeside(int index) => table.Header[index] == "" && table.Columns[index] is null;
        var filled = Enumerable.Range(0, row.Cells.Length).Where(index => row[index] != "").ToList();

        // Excel wants a row below the header of a list.
        if (!filled.Exists(IsBeside) && (Edit.Removed.Count < table.Rows.Count - 1 || table.Sheet.Name is null))
        {
            Edit.Removed.Add(row.Number);
            return;
        }

        foreach (int index in filled.Where(index => !IsBeside(index)))
            Edit.Set(row.Number, index, null);
    }

    // The user may have the usual heading over something else.
    private string FreeHeading(Column column) =>
        !table.Header.Cells.Contains(column.Name, StringComparer.OrdinalIgnoreCase) ? column.Name
        : column == Start ? "Start place"
        : column == Place ? "Place name"
        : throw new TableException([table.Sheet.Error($"the heading '{column.Name}' is used for something else.")], 1);
}
