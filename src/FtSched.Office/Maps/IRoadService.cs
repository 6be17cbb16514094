using System.Text.Json;
using FtSched.Model;

namespace FtSched.Office.Maps;

/// <summary>One road engine's way to ask for a block of drives.</summary>
internal interface IRoadService
{
    /// <summary>The places a side that the engine allows unless it is set up otherwise.</summary>
    int UsualBlockSize { get; }

    /// <exception cref="MapServerException">There is no answer, or it makes no sense.</exception>
    Task<RoadAnswer> AskAsync(Place[] sources, Place[] targets, CancellationToken stop);
}

internal abstract record RoadAnswer
{
    /// <summary>The drives row by row, null without a route; and each place's metres to a road, where known.</summary>
    public sealed record Table(Drive?[] Drives, double?[] SourceGaps, double?[] TargetGaps) : RoadAnswer;

    public sealed record TooLarge(double? MostPairs = null) : RoadAnswer;

    /// <summary>Some place or pair made the server refuse the whole block, and it does not say which.</summary>
    /// <param name="IsUnconnected">Whether the cause is two road networks that do not meet.</param>
    /// <param name="MostMetres">The longest straight line that it routes, if that is the cause.</param>
    public sealed record NoRoute(bool IsUnconnected = false, double? MostMetres = null) : RoadAnswer;

    /// <summary>False unless both are numbers that a matrix can hold, or the time is null, for no route.</summary>
    public static bool TryDrive(JsonElement time, JsonElement distance, int metresPerUnit, out Drive? drive)
    {
        var (seconds, metres) = (time.Number(), distance.Number() * metresPerUnit);

        // OSRM can be a hair below zero between two points on one stretch of road.
        drive = seconds > -1 && seconds <= Limits.MaxLeg && metres > -1 && metres <= Limits.MaxLeg
            ? new(Whole(seconds.Value), Whole(metres.Value))
            : null;
        return drive is not null || time.ValueKind == JsonValueKind.Null;

        static int Whole(double value) => (int)Math.Max(0, value + 0.5);
    }
}
