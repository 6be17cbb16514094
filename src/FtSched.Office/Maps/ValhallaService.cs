using System.Globalization;
using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FtSched.Model;

namespace FtSched.Office.Maps;

/// <summary>Valhalla's matrix service, which gives seconds and kilometres.</summary>
internal sealed partial class ValhallaService(Connection connection) : IRoadService
{
    private const int TooManyPlaces = 150, TooFarApart = 154, Unconnected = 170, NoRoadNear = 171, NoPath = 442;

    public int UsualBlockSize => 50;

    public async Task<RoadAnswer> AskAsync(Place[] sources, Place[] targets, CancellationToken stop)
    {
        var request = new JsonObject
        {
            ["sources"] = Locations(sources),
            ["targets"] = Locations(targets),
            ["costing"] = "auto",
            ["units"] = "kilometers",
            ["verbose"] = true,
        };
        var answer = await connection.AskAsync(
            connection.PathTo("sources_to_targets"), "", request.ToJsonString(), stop);
        return answer.Body.At("error_code").Number() switch
        {
            _ when answer.IsTooLarge => new RoadAnswer.TooLarge(),
            TooManyPlaces => new RoadAnswer.TooLarge(LimitIn(answer)),
            TooFarApart => new RoadAnswer.NoRoute(MostMetres: LimitIn(answer)),
            Unconnected => new RoadAnswer.NoRoute(IsUnconnected: true),
            NoRoadNear or NoPath => new RoadAnswer.NoRoute(),
            _ => Read(answer, sources, targets),
        };
    }

    private static JsonArray Locations(Place[] places) =>
        [.. places.Select(place => new JsonObject { ["lat"] = place.Latitude, ["lon"] = place.Longitude })];

    private static double? LimitIn(Answer answer) =>
        Digits().Match(answer.Body.At("error").Text() ?? "") is { Success: true } match
            ? double.Parse(match.Value, CultureInfo.InvariantCulture)
            : null;

    // The answer lists each place where it was put on a road.
    private static double?[] Gaps(JsonElement listed, Place[] places) => [.. places.Zip(listed.Items(), (place, at) =>
        place.MetresTo(place with { Latitude = at.At("lat").Number(), Longitude = at.At("lon").Number() }))];

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    private RoadAnswer.Table Read(Answer answer, Place[] sources, Place[] targets)
    {
        MapServerException Unusable(string fault) => connection.Unusable(answer, "a Valhalla server", fault);

        JsonElement[][] rows = [.. answer.Body.At("sources_to_targets").Items().Select(row => row.Items())];
        if (answer.Status != HttpStatusCode.OK
            || rows.Length != sources.Length || rows.Any(row => row.Length != targets.Length))
        {
            throw Unusable($"without a table of {sources.Length} by {targets.Length}");
        }

        if (answer.Body.At("units").Text() is not (null or "kilometers" or "km") and var units)
            throw Unusable($"in {units}, not in kilometres");
        var drives = new Drive?[sources.Length * targets.Length];
        foreach (var (index, cell) in rows.SelectMany(row => row).Index())
        {
            var (row, column) = Math.DivRem(index, targets.Length);
            if ((cell.At("from_index").Number() ?? row) != row || (cell.At("to_index").Number() ?? column) != column)
                throw Unusable("whose table is out of order");
            if (!RoadAnswer.TryDrive(cell.At("time"), cell.At("distance"), 1000, out drives[index]))
                throw Unusable($"with no possible drive from '{sources[row].Name}' to '{targets[column].Name}'");
        }

        return new(drives, Gaps(answer.Body.At("sources"), sources), Gaps(answer.Body.At("targets"), targets));
    }
}
