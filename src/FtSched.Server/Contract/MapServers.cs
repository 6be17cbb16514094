using FtSched.Office.Maps;

namespace FtSched.Server;

/// <summary>The servers that the operator named. The page sends addresses and coordinates to no others.</summary>
internal sealed record MapServers((RoadEngine Engine, MapServer Server)? Roads = null, MapServer? Geocoder = null)
{
    /// <summary>One tab at a time asks the geocoder, so that all together keep to its rate.</summary>
    public SemaphoreSlim GeocoderTurn { get; } = new(1);
}
