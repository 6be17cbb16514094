namespace FtSched.Model;

/// <summary>The driving time and the distance from one place to another.</summary>
/// <param name="Seconds">Before rounding up to whole time units.</param>
/// <param name="Metres">The distance.</param>
public readonly record struct Drive(int Seconds, int Metres);

/// <summary>A problem's places by number, and the drives between them: by matrix or straight line.</summary>
public sealed class Geography
{
    private readonly Dictionary<string, int> indexOf = [];
    private readonly Globe?[] points;
    private readonly TravelMatrix? matrix;
    private readonly double secondsPerMetre;

    internal Geography(ProblemDefinition definition)
    {
        foreach (var (index, place) in definition.Places.Index())
            indexOf.TryAdd(place.Name, index);
        points = [.. definition.Places.Select(PointOf)];
        matrix = definition.Travel;
        secondsPerMetre = 3.6 / definition.Speed;
        HasTravel = (matrix is { Size: > 0 } || points.Any(point => point is not null))
            && (definition.Interventions.Any(each => each.Place is not null)
                || definition.Technicians.Any(each => each.Start is not null)
                || definition.Resumption?.Outings.Any(each => each.At != definition.Base) == true);
    }

    /// <summary>False if nothing has a place, or no place has coordinates or times. Then nobody drives.</summary>
    public bool HasTravel { get; }

    /// <summary>The position in <see cref="ProblemDefinition.Places"/>; null for no name or an unknown one.</summary>
    public int? IndexOf(string? name) => name is not null && indexOf.TryGetValue(name, out int index) ? index : null;

    /// <summary>The drive between two places; null if neither the matrix nor coordinates give it.</summary>
    public Drive? Between(int from, int to)
    {
        int seconds = matrix?.Seconds(from, to) ?? TravelMatrix.Unknown;
        int metres = matrix?.Metres(from, to) ?? TravelMatrix.Unknown;
        if (metres == TravelMatrix.Unknown)
        {
            if (from != to && points[from] is { } one && points[to] is { } other)
                metres = Straight(one, other).Metres;
            else if (seconds != TravelMatrix.Unknown || from == to)
                metres = (int)Math.Min(Limits.MaxLeg, Math.Max(0, seconds) / secondsPerMetre + 0.5);
            else
                return null;
        }

        return new(seconds == TravelMatrix.Unknown ? SecondsFor(metres) : seconds, metres);
    }

    /// <summary>As <see cref="Between"/> gives it for two places that no matrix covers.</summary>
    internal Drive Straight(in Globe from, in Globe to)
    {
        int metres = (int)(from.MetresTo(to) + 0.5);
        return new(SecondsFor(metres), metres);
    }

    internal static Globe? PointOf(Place place) =>
        place is { Latitude: { } north, Longitude: { } east } ? Globe.At(north, east) : null;

    // The margin keeps a whole number of seconds from being rounded up by an error in the last bit.
    private int SecondsFor(int metres) => (int)Math.Ceiling(metres * secondsPerMetre - 1e-6);
}
