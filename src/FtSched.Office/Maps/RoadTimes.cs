using FtSched.Model;

namespace FtSched.Office.Maps;

/// <summary>Fetches driving times and distances from a road server.</summary>
public static class RoadTimes
{
    private const int FarFromRoadMetres = 500;

    /// <summary>
    /// Gives the problem with the times and distances that it lacked between its places that have coordinates. Only
    /// coordinates are sent. A pair without a route stays on a straight line, and its place is named.
    /// </summary>
    /// <exception cref="MapServerException">The server fails, or has a road between none of the places.</exception>
    /// <exception cref="ArgumentException">Too few or too many places, or an unknown one to fetch again.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Task<FetchResult> FetchAsync(
        Problem problem,
        RoadEngine engine,
        MapServer server,
        RoadOptions? options = null,
        IProgress<FetchProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(server);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.BlockSize ?? 1, 1, nameof(options));
        return Task.Run(RunAsync, cancellationToken);

        async Task<FetchResult> RunAsync()
        {
            var table = new DriveTable(problem.Definition);
            if (table.Located.Length < 2)
            {
                throw new ArgumentException($"Road times need two places with coordinates, and there are "
                    + $"{table.Located.Length}. Type their Latitude and Longitude, or find them from addresses.");
            }

            foreach (int place in options.Afresh ? table.Located : options.Again.Select(name => Find(problem, name)))
                table.Forget(place);
            int[] moved = FindMoved(table);
            Array.ForEach(moved, table.Forget);

            int lacked = table.CountLacking();
            var fetch = new BlockFetch(table, server, progress);
            await fetch.RunAsync(engine, options.BlockSize, cancellationToken);
            int lacking = table.CountLacking();
            if (lacking == table.Located.Length * (table.Located.Length - 1))
            {
                throw new MapServerException(server, $"has no road between any two places, such as "
                    + $"'{table.Places[table.Located[0]].Name}' and '{table.Places[table.Located[1]].Name}'; check "
                    + "that its map covers them, and that latitude and longitude are not swapped.");
            }

            return new(
                table.HasChanged ? new(problem.Definition with { Travel = table.ToMatrix() }) : problem,
                lacked - lacking,
                Doubts(table, fetch, moved));
        }
    }

    private static int Find(Problem problem, string name)
    {
        int place = problem.Geography.IndexOf(name)
            ?? throw new ArgumentException($"There is no place '{name}' to fetch again; give its name exactly.");
        return problem.Places[place].HasCoordinates
            ? place
            : throw new ArgumentException($"'{name}' has no coordinates, so its times cannot be fetched again.");
    }

    // No road is shorter than the straight line. If most are, the distances are the user's own, in some other sense.
    private static int[] FindMoved(DriveTable table)
    {
        var blamed = table.Blame((from, to) => table.Metres(from, to) is not TravelMatrix.Unknown and var road
            && road + (2 * FarFromRoadMetres) < table.Places[from].MetresTo(table.Places[to]));
        return 2 * blamed.Count > table.Located.Length ? [] : [.. blamed.Select(each => each.Place)];
    }

    private static IEnumerable<PlaceDoubt> Doubts(DriveTable table, BlockFetch fetch, int[] moved)
    {
        PlaceDoubt Doubt(int place, DoubtKind kind, string text) =>
            new(table.Places[place].Name, kind, $"'{table.Places[place].Name}' {text}");

        foreach (var (place, others) in table.Blame(table.Lacks).OrderBy(each => each.Place))
        {
            string first = $"'{table.Places[others[0]].Name}'";
            string cause = fetch.Barriers.IsOffMap.GetValueOrDefault(place) ? ": the server's map has no road near it"
                : others.Length == 1 ? $" by road to or from {first}"
                : $" by road to or from {others.Length} places, such as {first}";
            yield return Doubt(
                place,
                DoubtKind.Unreachable,
                $"cannot be reached{cause}. Straight lines are used; check its coordinates.");
        }

        int[] offRoad = Array.FindAll(table.Located, place => fetch.Gaps.GetValueOrDefault(place) > FarFromRoadMetres);
        foreach (int place in offRoad)
        {
            yield return Doubt(place, DoubtKind.FarFromRoad, $"is {Labels.Distance((long)fetch.Gaps[place])} from the "
                + "nearest road, where its times end; check its coordinates.");
        }

        foreach (int place in moved.Except(offRoad))
        {
            yield return Doubt(place, DoubtKind.Moved, "seems to have moved, as its distances were shorter than the "
                + "straight line. They were fetched again.");
        }

        foreach (int place in Enumerable.Range(0, table.Places.Length).Except(table.Located)
            .Where(place => table.Located.Any(other => !table.HasTime(place, other) || !table.HasTime(other, place))))
        {
            yield return Doubt(place, DoubtKind.NoCoordinates, "has no coordinates, so it got no road times.");
        }
    }
}
