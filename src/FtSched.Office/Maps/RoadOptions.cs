using System.Collections.Immutable;

namespace FtSched.Office.Maps;

/// <summary>The program that a road server runs.</summary>
public enum RoadEngine
{
    /// <summary>Valhalla, through <c>sources_to_targets</c>.</summary>
    Valhalla,

    /// <summary>OSRM, through its table service.</summary>
    Osrm,
}

/// <summary>What <see cref="RoadTimes"/> asks for.</summary>
public sealed record RoadOptions
{
    /// <summary>
    /// The most origins, and the most destinations, in one request; by default the engine's usual limit. It is lowered
    /// if the server refuses.
    /// </summary>
    public int? BlockSize { get; init; }

    /// <summary>Whether to replace the times between all places that have coordinates.</summary>
    public bool Afresh { get; init; }

    /// <summary>The names of places whose times are to be replaced, as after a move.</summary>
    public ImmutableArray<string> Again { get; init; } = [];
}
