using System.Net;
using System.Text.Json;
using FtSched.Model;

namespace FtSched.Office.Maps;

/// <summary>What a geocoder found. The spot has the geocoder's name for it.</summary>
/// <param name="Spot">Has coordinates.</param>
/// <param name="Extent">What was found, if it is less exact than a house: a street, or a town or area.</param>
internal sealed record AddressMatch(Place Spot, string? Extent);

/// <summary>The search of a geocoder in Nominatim's form.</summary>
internal sealed class Nominatim(Connection connection)
{
    private const int StreetRank = 26, HouseRank = 28;

    /// <summary>The matches, best first.</summary>
    public async Task<AddressMatch[]> SearchAsync(string address, CancellationToken stop)
    {
        string path = connection.Path.EndsWith(".php", StringComparison.Ordinal)
            ? connection.Path
            : connection.PathTo("search");
        var answer = await connection.AskAsync(
            path, $"q={Uri.EscapeDataString(address)}&format=jsonv2&limit=5", null, stop);
        if (answer.Status != HttpStatusCode.OK || answer.Body.ValueKind != JsonValueKind.Array)
            throw Unusable("that is no list of matches");
        return Array.ConvertAll(answer.Body.Items(), match =>
            (match.At("lat").Number(), match.At("lon").Number()) is ( >= -90 and <= 90, >= -180 and <= 180) at
                ? new AddressMatch(
                    new()
                    {
                        Name = match.At("display_name").Text() ?? address,
                        Latitude = Math.Round(at.Item1!.Value, 7),
                        Longitude = Math.Round(at.Item2!.Value, 7),
                    },
                    ExtentOf(match))
                : throw Unusable($"without possible coordinates for '{address}'"));

        MapServerException Unusable(string fault) => connection.Unusable(answer, "a geocoder like Nominatim", fault);
    }

    // Some servers of this form give no rank, but they do give the kind of thing.
    private static string? ExtentOf(JsonElement match) => (
        match.At("place_rank").Number(),
        match.At("category").Text() ?? match.At("class").Text(),
        match.At("type").Text()) switch
    {
        ( >= HouseRank, _, _) or (null, "place", "house" or "houses") => null,
        ( >= StreetRank, _, _) or (null, "highway", _) => "street",
        (not null, _, _) or (_, "place" or "boundary", _) => "town or area",
        _ => null,
    };
}
