using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Places.PlaceLayout;
using Place = FtSched.Model.Place;

namespace FtSched.Office.Places;

/// <summary>Collects the places: those of their own sheet, of the travel times, and of rows with coordinates.</summary>
internal sealed class PlaceReader
{
    private readonly SheetSet sheets;
    private readonly NameIndex index = NewIndex();
    private readonly Dictionary<(double, double, string?), int> unnamed = [];
    private readonly NamedDrives? drives;
    private readonly Dictionary<string, string> driven = [];
    private List<(Place Place, CellOrigin Origin, bool IsListed)> places = [];

    public PlaceReader(SheetSet sheets)
    {
        this.sheets = sheets;
        var table = sheets.Open(
            PlaceSheet, each => each.Tidy(row => HasCoordinates(each, row) || each.Text(row, Address) != ""));
        drives = sheets.Drives ?? TravelReader.Read(sheets);
        foreach (string name in drives?.Names ?? [])
            driven.TryAdd(Words.Fold(name), name);
        IsListComplete = sheets.Version > 1 ? table is not null || drives is not null
            : drives is not null || table?.Rows.Exists(row => HasCoordinates(table, row)) == true;
        if (table?.HasAtMost(Limits.MaxPlaces, "places") == true)
            ReadList(table);
    }

    /// <summary>Whether a name that is unknown must be a mistake.</summary>
    public bool IsListComplete { get; }

    public bool HasAny => places.Count > 0 || drives is not null;

    public static NameIndex NewIndex() => new("place", "add it to the places, or give its coordinates");

    public static bool HasCoordinates(Table table, SheetRow row) => !Words.IsNothing(table.Text(row, Latitude))
        || !Words.IsNothing(table.Text(row, Longitude)) || !Words.IsNothing(table.Text(row, Coordinates));

    public bool IsKnown(string name) => index.IsKnown(name) || driven.ContainsKey(Words.Fold(name));

    public CellOrigin OriginOf(int place) => places[place].Origin;

    /// <summary>The place of a row, and whether it has taken the row's address.</summary>
    /// <param name="origin">The cell that may name it.</param>
    /// <param name="owner">The row's id or name, for a place that has none of its own.</param>
    /// <param name="address">The row's, if any.</param>
    public (string? Name, bool HasAddress) Read(CellOrigin origin, string owner, string? address)
    {
        var (table, row, column) = origin;
        string name = table.Read(row, column, text => Words.IsNothing(text) && !IsKnown(text) ? "" : text, "");
        var point = ReadPoint(table, row);
        if (point is not null)
            origin = PointOrigin(table, row);
        else if (name != "" && !IsKnown(name) && CoordinateText.TryPair(name) is { } typed)
            (point, name) = (typed, "");
        if (name == "" && point is null)
            return (null, false);

        var own = new Place { Name = name, Latitude = point?.North, Longitude = point?.East, Address = address };
        int? found = name == "" ? Unnamed(own, owner, origin)
            : table.Read<int?>(row, column, _ => Named(own, owner, origin), null);
        return found is { } at ? (places[at].Place.Name, !places[at].IsListed && places[at].Place.Address == address)
            : (null, false);
    }

    /// <summary>Adds the places and their matrix to a definition. Call it once all rows are read.</summary>
    public ProblemDefinition Complete(ProblemDefinition definition)
    {
        int[] Positions() => [.. drives.Names.Select(name => index.TryFind(name) ?? -1)];
        TravelMatrix? matrix = null;
        if (drives is { Names.Count: > 0 })
        {
            int[] positions = Positions();
            string[] unused = [.. drives.Names.Where((_, at) => positions[at] < 0).Select(Words.Quote)];
            if (unused.Length > 0)
            {
                sheets.Notices.Add(new(NoticeKind.Unused, sheets.Source, null,
                    $"travel times of places that the problem lacks: {TableAccount.Some(unused)}"));
            }

            // A matrix covers the first places only.
            if (positions.Max() >= Limits.MaxMatrixPlaces)
            {
                int[] covered = [.. positions.Where(at => at >= 0).Order()];
                places =
                    [.. covered.Concat(Enumerable.Range(0, places.Count).Except(covered)).Select(at => places[at])];
                positions = Array.ConvertAll(positions, at => at < 0 ? at : Array.BinarySearch(covered, at));
            }

            matrix = positions.Max() < 0 ? null : drives.InOrder(positions);
        }

        return definition with { Places = places.Select(each => each.Place).ToImmutableArray(), Travel = matrix };
    }

    private static CellOrigin PointOrigin(Table table, SheetRow row) => new(table, row, table.IndexOf(
        table.Text(row, Coordinates) != "" || !table.Columns.Has(Latitude) ? Coordinates : Latitude));

    private static (double North, double East)? ReadPoint(Table table, SheetRow row)
    {
        var pair = table.Read(row, Coordinates, CoordinateText.Pair, null);
        var (north, east) = (table.Text(row, Latitude), table.Text(row, Longitude));
        if (Words.IsNothing(north) && Words.IsNothing(east))
            return pair;

        // A pair pasted from a map lands in one cell.
        if (east == "" && CoordinateText.TryPair(north) is { } pasted)
            return pasted;
        if (Words.IsNothing(north) || Words.IsNothing(east))
        {
            var (given, missing) = Words.IsNothing(north) ? (Longitude, Latitude) : (Latitude, Longitude);
            table.Report(row, table.Columns.Has(missing) ? missing : given,
                $"the {missing.Key} is missing; give both coordinates, or neither.");
            return null;
        }

        double? latitude = table.Read(row, Latitude, CoordinateText.Latitude, null);
        double? longitude = table.Read(row, Longitude, CoordinateText.Longitude, null);
        if (latitude is null || longitude is null)
            return null;
        if (pair is var (y, x) && Math.Abs(y - latitude.Value) + Math.Abs(x - longitude.Value) > 0.001)
            table.Report(row, Coordinates, "these differ from the row's latitude and longitude; keep one of the two.");
        return (latitude.Value, longitude.Value);
    }

    private void ReadList(Table table)
    {
        // A list without coordinates may be one that the user keeps for other ends.
        if (!IsListComplete)
        {
            table.Drop([.. table.Rows.GroupBy(row => Words.Fold(table.Text(row, Name)))
                .SelectMany(rows => rows.Skip(rows.Key == "" ? 0 : 1))]);
        }

        foreach (var row in table.Rows)
        {
            var point = ReadPoint(table, row);
            string name = table.Read(row, Name, text => text == ""
                ? throw new CellException("the name is missing; give one, or clear the row.")
                : index.TryFind(text) is null ? text
                : throw new CellException($"the name {Words.Quote(text)} is used twice; make the two differ."), "");
            string? address = table.Read(row, Address, text => text == "" ? null : text, null);
            var origin = PointOrigin(table, row) is { Column: >= 0 } cell ? cell : new(table, row, table.IndexOf(Name));
            if (name != "")
            {
                Add(new() { Name = name, Latitude = point?.North, Longitude = point?.East, Address = address }, origin,
                    true);
            }
        }
    }

    private int Named(Place own, string owner, CellOrigin origin)
    {
        if ((index.TryFind(own.Name) ?? index.TryRestore(own.Name)) is not { } at)
        {
            // Without a list, a name such as a town's may stand for many addresses.
            return driven.TryGetValue(Words.Fold(own.Name), out string? spelt) && !own.HasCoordinates
                    ? Add(new() { Name = spelt }, origin)
                : own.HasCoordinates || !IsListComplete ? Add(own, origin)
                : throw Unknown(own.Name);
        }

        var known = places[at].Place;
        if (!own.HasCoordinates || (own.Latitude, own.Longitude) == (known.Latitude, known.Longitude))
            return at;
        if (known.HasCoordinates)
            return Unnamed(own, $"{known.Name} ({owner})", origin);
        places[at] = (known with { Latitude = own.Latitude, Longitude = own.Longitude }, origin, places[at].IsListed);
        return at;
    }

    private CellException Unknown(string name) => places.Exists(each => each.IsListed) || drives is null
        ? index.Unknown(name)
        : new(Words.Unknown("place", name, drives.Names, "add it to the travel times, or give its coordinates"));

    private int Unnamed(Place own, string name, CellOrigin origin)
    {
        var key = (own.Latitude!.Value, own.Longitude!.Value, own.Address);
        if (unnamed.TryGetValue(key, out int at))
            return at;
        string free = name;
        for (int count = 2; index.TryFind(free) is not null; count++)
            free = $"{name} ({count})";
        return unnamed[key] = Add(own with { Name = free }, origin);
    }

    private int Add(Place place, CellOrigin origin, bool isListed = false)
    {
        index.Add(place.Name, places.Count);
        places.Add((place, origin, isListed));
        return places.Count - 1;
    }
}
