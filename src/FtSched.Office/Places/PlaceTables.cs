using FtSched.Model;
using FtSched.Office.Tables;
using static FtSched.Office.Places.PlaceLayout;

namespace FtSched.Office.Places;

/// <summary>Places and travel as tables to write.</summary>
internal static class PlaceTables
{
    private const int LongestList = 300;
    private const int WidestGrid = 200;

    public static OutputTable Places(Problem problem) => Places(problem.Places);

    public static OutputTable Places(IEnumerable<Model.Place> places) => new(PlaceSheet.Name, PlaceColumns,
        [.. places.Select(each => new OutputRow([each.Name, each.Latitude, each.Longitude, each.Address]))])
    {
        Note = PlaceSheet.Help!,
    };

    /// <summary>A list of a few drives, two grids of more, and a packed table of what no one would read.</summary>
    public static OutputTable[] Travel(NamedDrives? drives)
    {
        if (drives is null)
            return [];
        if (!Listed(drives).Skip(LongestList).Any())
            return [List(drives)];
        return drives.Names.Count > WidestGrid ? [Packed(drives)] :
        [
            Grid(TravelSheet, Minutes, drives, (from, to) => Time(drives.Matrix, from, to)),
            Grid(DistanceSheet, Kilometres, drives, (from, to) => Distance(drives.Matrix, from, to)),
        ];
    }

    public static OutputTable List(NamedDrives drives) =>
        new(TravelSheet.Name, [From, To, Minutes, Kilometres], [.. Listed(drives)]) { Note = TravelSheet.Help! };

    private static IEnumerable<OutputRow> Listed(NamedDrives drives)
    {
        var (names, matrix) = drives;
        for (int from = 0; from < names.Count; from++)
        {
            for (int to = 0; to < names.Count; to++)
            {
                var (time, distance) = (Time(matrix, from, to), Distance(matrix, from, to));
                bool isMirrored = to < from && matrix.Seconds(from, to) == matrix.Seconds(to, from)
                    && matrix.Metres(from, to) == matrix.Metres(to, from);
                if (!isMirrored && (time ?? distance) is not null)
                    yield return new([names[from], names[to], time, distance]);
            }
        }
    }

    private static OutputTable Grid(Column sheet, Column unit, NamedDrives drives, Func<int, int, object?> cell) => new(
        sheet.Name,
        [new(unit.Name) { Width = From.Width, IsText = true }, .. drives.Names.Select(name => new Column(name))],
        [.. drives.Names.Select((name, from) =>
            new OutputRow([name, .. drives.Names.Select((_, to) => cell(from, to))]))])
    {
        Note = sheet.Help!,
    };

    public static OutputTable Packed(NamedDrives drives)
    {
        string Joined(int from, Func<int, int, int> value)
        {
            int[] row = [.. drives.Names.Select((_, to) => value(from, to))];
            return string.Join(' ', row).Replace($"{TravelMatrix.Unknown}", TravelReader.NotKnown);
        }

        var rows = drives.Names.Select((name, from) =>
            new OutputRow([name, from + 1, Joined(from, drives.Matrix.Seconds), Joined(from, drives.Matrix.Metres)],
                RowLook.OneLine));
        return new(TravelSheet.Name, [From, Position, PackedSeconds, PackedMetres], [.. rows])
        {
            Note = TravelSheet.Help!,
        };
    }

    // Hundredths of a minute tell the seconds.
    private static object? Time(TravelMatrix matrix, int from, int to) =>
        Cell(matrix.Seconds(from, to), matrix.Seconds(to, from), seconds => Math.Round(seconds / 60.0, 2));

    private static object? Distance(TravelMatrix matrix, int from, int to) =>
        Cell(matrix.Metres(from, to), matrix.Metres(to, from), metres => metres / 1000.0);

    private static object? Cell(int value, int back, Func<int, double> scaled) =>
        value != TravelMatrix.Unknown ? scaled(value) : back == TravelMatrix.Unknown ? null : TravelReader.NotKnown;
}
