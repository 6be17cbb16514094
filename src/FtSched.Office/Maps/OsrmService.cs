using System.Net;
using System.Text.Json;
using FtSched.Model;
using static System.FormattableString;

namespace FtSched.Office.Maps;

/// <summary>OSRM's table service, which takes the longitude first, and gives seconds and metres.</summary>
internal sealed class OsrmService(Connection connection) : IRoadService
{
    public int UsualBlockSize => 100;

    public async Task<RoadAnswer> AskAsync(Place[] sources, Place[] targets, CancellationToken stop)
    {
        // It wants two coordinates at least.
        List<Place> places = [.. sources.Union(targets)];
        if (places.Count == 1)
            places.Add(places[0]);
        string Indexes(Place[] some) => string.Join(';', some.Select(place => places.IndexOf(place)));

        string service = connection.Path.Contains("/table/v1/", StringComparison.Ordinal)
            ? connection.Path
            : $"{connection.Path}/table/v1/driving";
        var points = places.Select(place => Invariant($"{place.Longitude:0.######},{place.Latitude:0.######}"));
        var answer = await connection.AskAsync(
            $"{service}/{string.Join(';', points)}",
            $"sources={Indexes(sources)}&destinations={Indexes(targets)}&annotations=duration,distance",
            null,
            stop);
        return answer.Body.At("code").Text() switch
        {
            _ when answer.IsTooLarge => new RoadAnswer.TooLarge(),
            "TooBig" => new RoadAnswer.TooLarge(),
            "NoSegment" or "NoTable" => new RoadAnswer.NoRoute(),
            _ => Read(answer, sources, targets),
        };
    }

    private RoadAnswer.Table Read(Answer answer, Place[] sources, Place[] targets)
    {
        MapServerException Unusable(string fault) => connection.Unusable(answer, "an OSRM server", fault);

        JsonElement[] Cells(string key)
        {
            JsonElement[][] rows = [.. answer.Body.At(key).Items().Select(row => row.Items())];
            return answer.Status == HttpStatusCode.OK && answer.Body.At("code").Text() == "Ok"
                && rows.Length == sources.Length && rows.All(row => row.Length == targets.Length)
                    ? [.. rows.SelectMany(row => row)]
                    : throw Unusable($"without {sources.Length} by {targets.Length} {key}");
        }

        double?[] Gaps(string key) => [.. answer.Body.At(key).Items().Select(point => point.At("distance").Number())];

        var (times, distances) = (Cells("durations"), Cells("distances"));
        var drives = new Drive?[times.Length];
        for (int index = 0; index < drives.Length; index++)
        {
            var (row, column) = Math.DivRem(index, targets.Length);
            if (!RoadAnswer.TryDrive(times[index], distances[index], 1, out drives[index]))
                throw Unusable($"with no possible drive from '{sources[row].Name}' to '{targets[column].Name}'");
        }

        return new(drives, Gaps("sources"), Gaps("destinations"));
    }
}
