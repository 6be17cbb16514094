using FtSched.Office.Places;
using FtSched.Office.Problems;
using FtSched.Office.Tables;

namespace FtSched.Office.Keeping;

/// <summary>Works out which cells and rows of the user's sheets must change for a problem's next state.</summary>
internal sealed class SheetReviser(SheetSet sheets, ProblemFacts before, ProblemFacts after)
{
    private readonly Dictionary<Column, TableEditor> editors = sheets.Tables.DistinctBy(table => table.Kind)
        .ToDictionary(table => table.Kind, table => new TableEditor(table));

    private readonly List<SheetEdit> newSheets = [];

    public List<SheetEdit> Edits()
    {
        var places = editors.GetValueOrDefault(PlaceLayout.PlaceSheet);
        HashSet<string> listed = [.. places?.Table.Texts(PlaceLayout.Name) ?? []];
        var work = new WorkReviser(editors[ProblemLayout.Interventions], before, after, listed);
        work.Revise();
        RevisePlaces(places, [.. listed, .. work.PlacesInRows]);
        ReviseRules();
        ReviseSettings(editors[ProblemLayout.Settings]);
        return [.. editors.Values.Where(editor => editor.HasChanges).Select(editor => editor.Edit), .. newSheets];
    }

    private void RevisePlaces(TableEditor? editor, HashSet<string> defined)
    {
        var old = before.Problem.Places.ToDictionary(place => place.Name);
        var changed = after.Problem.Places.Where(place => place != old.GetValueOrDefault(place.Name))
            .ToDictionary(place => place.Name);
        foreach (var row in editor?.Table.Rows ?? [])
        {
            if (changed.GetValueOrDefault(editor!.Table.Text(row, PlaceLayout.Name)) is { } place)
                Describe(editor, row.Number, place);
        }

        // Those that had their coordinates only in a row that has gone may still be in the travel times.
        var table = editors[ProblemLayout.Interventions].Table;
        var inRows = before.Work.Zip(table.Rows).Where(each => PlaceReader.HasCoordinates(table, each.Second))
            .Select(each => each.First.Place?.Name).ToHashSet();
        var added = after.Problem.Places.Where(place =>
            !defined.Contains(place.Name) && (changed.ContainsKey(place.Name) || inRows.Contains(place.Name))
            && (place.HasCoordinates || place.Address is not null || editor is not null)).ToList();
        if (editor is null && added.Count > 0)
        {
            // Once there is a list, it must hold all that have no coordinates.
            var bare = after.Problem.Places.Where(place => !place.HasCoordinates);
            newSheets.Add(SheetEdit.Whole(SheetKeeper.FreeName(sheets), 1, PlaceTables.Places(added.Union(bare))));
            return;
        }

        foreach (var place in added)
        {
            int row = editor!.Edit.AddRow();
            editor.Set(row, PlaceLayout.Name, place.Name);
            Describe(editor, row, place);
        }
    }

    private static void Describe(TableEditor editor, int row, Model.Place place)
    {
        editor.SetPoint(row, place.HasCoordinates ? place : null);
        editor.Set(row, PlaceLayout.Address, place.Address);
    }

    // A rule is only ever added in the place of another, so there is a table for it.
    private void ReviseRules()
    {
        if (editors.GetValueOrDefault(ProblemLayout.Rules) is not { } editor)
            return;
        var kept = after.Rules.Select(ProblemFacts.KeyOf).ToHashSet();
        foreach (var (rule, row) in before.Rules.Zip(editor.Table.Rows))
        {
            if (!kept.Contains(ProblemFacts.KeyOf(rule)))
                editor.Remove(row);
        }

        foreach (var rule in after.Rules.ExceptBy(before.Rules.Select(ProblemFacts.KeyOf), ProblemFacts.KeyOf))
        {
            int row = editor.Edit.AddRow();
            foreach (var (column, value) in RuleTable.Columns.Zip(rule))
                editor.Set(row, column, Plain(value));
        }
    }

    private void ReviseSettings(TableEditor editor)
    {
        void Set(Column setting, object? value)
        {
            int row = sheets.SettingRows.GetValueOrDefault(setting)?.Number ?? editor.Edit.AddRow();
            if (row < 0)
                editor.Set(row, Setting.Label, setting.Name);
            editor.Set(row, Setting.Value, value);
        }

        // Without that setting, the highest level follows from the rows that are left.
        var changed = Array.FindAll(ProblemFacts.Changing, setting => setting == Setting.Levels
            && !sheets.SettingRows.ContainsKey(setting) ? HighestLevelUsed() != after.Problem.LevelCount
            : !Equals(after.Settings.GetValueOrDefault(setting), before.Settings.GetValueOrDefault(setting)));
        foreach (var setting in changed)
            Set(setting, Plain(after.Settings.GetValueOrDefault(setting)));

        // A cell that goes may be the only one that tells day from month.
        if (sheets.IsDayFirst is { } isDayFirst && editors.Values.Any(each => each.HasChanges)
            && StatedOrder(editor.Table) == "")
        {
            Set(Setting.DateOrder, isDayFirst ? "day first" : "month first");
        }

        if (after.Version > sheets.Version && sheets.SettingRows.ContainsKey(Setting.Version))
            Set(Setting.Version, after.Version);
    }

    private int HighestLevelUsed() => ProblemSheetReader.HighestLevel(after.Problem.Definition);

    private string StatedOrder(Table table) =>
        sheets.SettingRows.GetValueOrDefault(Setting.DateOrder) is { } row ? table.Text(row, Setting.Value) : "";

    private static object? Plain(object? value) => value is null or int or long ? value : OutputTable.Text(value);
}
