using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Places;
using FtSched.Office.Tables;
using static System.FormattableString;
using static FtSched.Office.Places.PlaceLayout;

namespace FtSched.Office.Keeping;

/// <summary>
/// Puts travel times on a sheet of their own. Those that the user's sheets give stay there, and are corrected there
/// if they were fetched again.
/// </summary>
internal sealed class TravelKeeper(SheetSet sheets, PlaceChange change)
{
    private const int MostListedPlaces = 100;

    private static readonly string[] OwnNames = ["Road times", "Driving times", "Drive times"];

    private readonly NamedDrives drives = NamedDrives.Of(change.After)!;
    private readonly HashSet<(bool IsDistance, int From, int To)> given = [];

    public List<SheetEdit> Edits()
    {
        Table[] tables = [.. sheets.Tables.Where(table => table.Kind == TravelSheet || table.Kind == DistanceSheet)];
        var own = Array.Find(tables, IsOwn);
        var edits = tables.Where(table => table != own).Select(Correct).Where(edit => edit.Rows.Count > 0).ToList();
        string name = own?.Source ?? Array.Find(OwnNames, free => !sheets.Has(new(free)))
            ?? throw new TableException(sheets.Source, $"the name '{OwnNames[0]}' is needed; rename what has it.");

        // A packed table has no way to leave a pair to another sheet, so it repeats them.
        var table = drives.Names.Count > MostListedPlaces
            ? PlaceTables.Packed(drives)
            : PlaceTables.List(drives with { Matrix = new(drives.Names.Count, Rest(false), Rest(true)) });
        return [.. edits, SheetEdit.Whole(name, own?.Header.Number ?? 1, table)];
    }

    private static bool IsOwn(Table table) => table.Columns.Has(Position)
        || (OwnNames.Any(name => new Column(name).Matches(table.Source))
            && table.Header.Cells.SequenceEqual([From.Name, To.Name, Minutes.Name, Kilometres.Name])
            && table.Columns.Count == table.Header.Cells.Length && table.Unused.Count == 0);

    private static IEnumerable<(int Column, string To, bool IsDistance, string Unit)> CellsOf(Table table, SheetRow row)
    {
        if (table.IsGrid)
        {
            bool isDistance = table.Kind == DistanceSheet || DriveText.NamesDistance(table.Header[0]);
            return Enumerable.Range(1, table.Columns.Count - 1)
                .Select(at => (at, table.Header.Shown(at), isDistance, $"{table.Header[0]} {table.Source}"));
        }

        return new[] { Minutes, Kilometres }.Where(table.Columns.Has).Select(each =>
            (table.IndexOf(each), table.Text(row, To), each == Kilometres, table.Header[table.IndexOf(each)]));
    }

    // A bare number stays one, in the unit of its heading.
    private static object? Like(string old, int value, bool isDistance, string unit)
    {
        const int Many = 1000;
        var clock = TimeSpan.FromSeconds(value);
        if (value == TravelMatrix.Unknown)
            return TravelReader.NotKnown;
        if (NumberText.TryDecimal(old) is null && old != TravelReader.NotKnown)
            return Invariant(isDistance ? $"{value} m" : (FormattableString)$"{value / 3600}:{clock:mm\\:ss}");
        int scale = (isDistance ? DriveText.Distance(unit) : DriveText.Time(unit)).Read($"{Many}");
        return Math.Round((double)value * Many / scale, 4);
    }

    private static int Value(TravelMatrix? matrix, bool isDistance, int from, int to) =>
        (isDistance ? matrix?.Metres(from, to) : matrix?.Seconds(from, to)) ?? TravelMatrix.Unknown;

    private SheetEdit Correct(Table table)
    {
        var edit = new SheetEdit(table.Source) { HeaderRow = table.Header.Number };
        var positions = drives.Names.Index().ToDictionary(each => Words.Fold(each.Item), each => each.Index);
        foreach (var row in table.Rows)
        {
            if (!positions.TryGetValue(Words.Fold(table.Text(row, From)), out int from))
                continue;
            foreach (var (column, target, isDistance, unit) in CellsOf(table, row))
            {
                if ((Words.IsNothing(row[column]) && row[column] != TravelReader.NotKnown)
                    || !positions.TryGetValue(Words.Fold(target), out int to))
                {
                    continue;
                }

                given.Add((isDistance, from, to));
                int value = Value(drives.Matrix, isDistance, from, to);
                if (from != to && value != Value(change.Before.Definition.Travel, isDistance, from, to))
                    edit.Set(row.Number, column, Like(row[column], value, isDistance, unit));
            }
        }

        return edit;
    }

    /// <summary>The values that the user's sheets do not give; one direction there serves for both.</summary>
    private int[] Rest(bool isDistance) => [.. Enumerable.Range(0, drives.Names.Count * drives.Names.Count).Select(at =>
    {
        var (from, to) = Math.DivRem(at, drives.Names.Count);
        var (there, back) = (given.Contains((isDistance, from, to)), given.Contains((isDistance, to, from)));
        int value = Value(drives.Matrix, isDistance, from, to);
        bool isGiven = (there && back) || ((there || back) && value == Value(drives.Matrix, isDistance, to, from));
        return isGiven || (from == to && value == 0) ? TravelMatrix.Unknown : value;
    })];
}
