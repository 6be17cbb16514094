using FtSched.Office.Places;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using static FtSched.Office.Places.PlaceLayout;

namespace FtSched.Office.Keeping;

/// <summary>Works out which cells of the user's sheets take new places, under the headings that they have.</summary>
internal sealed class SheetKeeper(SheetSet sheets, PlaceChange change)
{
    private readonly Dictionary<Table, TableEditor> editors = [];

    public List<SheetEdit> Edits()
    {
        SetEach(ProblemLayout.Interventions, PlaceLayout.Place, change.Sites);
        SetEach(ProblemLayout.Technicians, Start, change.Starts);
        var newSheet = WritePlaces();
        if (Find(ProblemLayout.Settings) is { } settings && sheets.Version < FormatVersion.Latest
            && settings.Rows.Find(row => Setting.Version.Matches(settings.Text(row, Setting.Label))) is { } version)
        {
            Editor(settings).Set(version.Number, Setting.Value, FormatVersion.Latest);
        }

        return
        [
            .. editors.Values.Select(editor => editor.Edit), .. newSheet is null ? [] : new[] { newSheet },
            .. change.HasNewTravel ? new TravelKeeper(sheets, change).Edits() : [],
        ];
    }

    private Table? Find(Column kind) => sheets.Tables.FirstOrDefault(table => table.Kind == kind);

    private void SetEach(Column kind, Column column, IEnumerable<(int Index, string Place)> places)
    {
        var table = Find(kind)!;
        foreach (var (index, place) in places)
            Editor(table).Set(table.Rows[index].Number, column, place);
    }

    /// <summary>Gives the sheet to add, if there is none of places.</summary>
    private SheetEdit? WritePlaces()
    {
        var table = Find(PlaceSheet);
        string[] listed = [.. table?.Texts(Name) ?? []];
        var added = change.Unlisted(listed);
        if (table is null)
            return added.Count == 0 ? null : SheetEdit.Whole(FreeName(sheets), 1, PlaceTables.Places(added));

        foreach (var place in change.Located.Where(each => listed.Contains(each.Name)))
            Editor(table).SetPoint(table.Rows[Array.IndexOf(listed, place.Name)].Number, place);
        int row = table.Sheet.Rows[^1].Number;
        foreach (var place in added)
        {
            Editor(table).Set(++row, Name, place.Name);
            if (place.HasCoordinates)
                Editor(table).SetPoint(row, place);
            if (place.Address is not null)
                Editor(table).Set(row, Address, place.Address);
        }

        return null;
    }

    /// <summary>What a new sheet of places is called.</summary>
    public static string FreeName(SheetSet sheets) => sheets.Find(new(PlaceSheet.Name)) switch
    {
        null => PlaceSheet.Name,
        { Rows.Count: 0 } empty => empty.Name ?? Path.GetFileNameWithoutExtension(empty.File),
        var taken => throw new TableException(
            [taken.Error("this name is needed for the places; rename it, or give it a column Name.")], 1),
    };

    private TableEditor Editor(Table table) =>
        editors.TryGetValue(table, out var editor) ? editor : editors[table] = new(table);
}
