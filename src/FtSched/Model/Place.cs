namespace FtSched.Model;

/// <summary>Somewhere that work is done, or that a technician starts from.</summary>
public sealed record Place
{
    /// <summary>A name that no other place has.</summary>
    public required string Name { get; init; }

    /// <summary>Degrees north. Coordinates are needed only where no matrix covers the place.</summary>
    public double? Latitude { get; init; }

    /// <summary>Degrees east.</summary>
    public double? Longitude { get; init; }

    /// <summary>For people to find it; no solver reads it.</summary>
    public string? Address { get; init; }

    /// <summary>Whether it has both a latitude and a longitude.</summary>
    public bool HasCoordinates => Latitude is not null && Longitude is not null;

    /// <summary>The straight line to another place; null if either lacks coordinates.</summary>
    public double? MetresTo(Place other) =>
        Geography.PointOf(other) is { } there ? Geography.PointOf(this)?.MetresTo(there) : null;
}
