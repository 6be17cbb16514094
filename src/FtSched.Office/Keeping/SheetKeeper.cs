using FtSched.Office.Places;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using static System.FormattableString;
using static FtSched.Office.Places.PlaceLayout;
using Place = FtSched.Model.Place;

namespace FtSched.Office.Keeping;

/// <summary>Works out which cells of the user's sheets take new places, under the headings that they have.</summary>
internal sealed class SheetKeeper(SheetSet sheets, PlaceChange change)
{
    private readonly Dictionary<Table, SheetEdit> edits = [];
    private readonly Dictionary<(Table, Column), int> addedColumns = [];

    public List<SheetEdit> Edits()
    {
        SetEach(ProblemLayout.Interventions, PlaceLayout.Place, change.Sites);
        SetEach(ProblemLayout.Technicians, Start, change.Starts);
        var newSheet = WritePlaces();
        if (Find(ProblemLayout.Settings) is { } settings && sheets.Version < FormatVersion.Latest
            && settings.Rows.Find(row => Setting.Version.Matches(settings.Text(row, Setting.Label))) is { } version)
        {
            Set(settings, version.Number, Setting.Value, FormatVersion.Latest);
        }

        return
        [
            .. edits.Values, .. newSheet is null ? [] : new[] { newSheet },
            .. change.HasNewTravel ? new TravelKeeper(sheets, change).Edits() : [],
        ];
    }

    private Table? Find(Column kind) => sheets.Tables.FirstOrDefault(table => table.Kind == kind);

    private void SetEach(Column kind, Column column, IEnumerable<(int Index, string Place)> places)
    {
        var table = Find(kind)!;
        foreach (var (index, place) in places)
            Set(table, table.Rows[index].Number, column, place);
    }

    /// <summary>Gives the sheet to add, if there is none of places.</summary>
    private SheetEdit? WritePlaces()
    {
        var table = Find(PlaceSheet);
        string[] listed = [.. table?.Texts(Name) ?? []];
        var added = change.Unlisted(listed);
        if (table is null)
            return added.Count == 0 ? null : SheetEdit.Whole(FreeName(), 1, PlaceTables.Places(added));

        foreach (var place in change.Located.Where(each => listed.Contains(each.Name)))
            SetPoint(table, table.Rows[Array.IndexOf(listed, place.Name)].Number, place);
        int row = table.Sheet.Rows[^1].Number;
        foreach (var place in added)
        {
            Set(table, ++row, Name, place.Name);
            if (place.HasCoordinates)
                SetPoint(table, row, place);
            if (place.Address is not null)
                Set(table, row, Address, place.Address);
        }

        return null;
    }

    private string FreeName() => sheets.Find(new(PlaceSheet.Name)) switch
    {
        null => PlaceSheet.Name,
        { Rows.Count: 0 } empty => empty.Name ?? Path.GetFileNameWithoutExtension(empty.File),
        var taken => throw new TableException(
            [taken.Error("this name is needed for the places; rename it, or give it a column Name.")], 1),
    };

    private void SetPoint(Table table, int row, Place place)
    {
        if (table.Columns.Has(Coordinates) && !table.Columns.Has(Latitude))
        {
            Set(table, row, Coordinates, Invariant($"{place.Latitude:0.0######}, {place.Longitude:0.0######}"));
            return;
        }

        Set(table, row, Latitude, place.Latitude);
        Set(table, row, Longitude, place.Longitude);
    }

    private void Set(Table table, int row, Column column, object? value)
    {
        if (!edits.TryGetValue(table, out var edit))
            edits[table] = edit = new(table.Source) { HeaderRow = table.Header.Number };
        int index = table.IndexOf(column);
        if (index < 0 && !addedColumns.TryGetValue((table, column), out index))
        {
            index = table.Columns.Count + addedColumns.Keys.Count(key => key.Item1 == table);
            addedColumns[(table, column)] = index;

            // The user may have the usual heading over something else.
            bool isTaken = table.Header.Cells.Contains(column.Name, StringComparer.OrdinalIgnoreCase);
            edit.Set(edit.HeaderRow, index, !isTaken ? column.Name : column == Start ? "Start place" : "Place name");
        }

        edit.Set(row, index, value);
    }
}
