using System.Runtime.InteropServices;
using FtSched.Engine;

namespace FtSched.Search.State;

/// <summary>An intervention in the working schedule. Its fixed data sits here too, to share the cache line.</summary>
[StructLayout(LayoutKind.Auto)]
internal struct Placement
{
    /// <summary>Null unless it is scheduled.</summary>
    public Team? Team { get; set; }

    /// <summary>As in <see cref="Draft.Start"/>.</summary>
    public int Start { get; set; }

    public int Duration { get; init; }

    /// <inheritdoc cref="Instance.Load"/>
    public int Load { get; init; }

    /// <summary>The size of its smallest team.</summary>
    public short Heads { get; init; }

    /// <summary>What each missing holder of a cell costs per time unit.</summary>
    public short CellPrice { get; init; }

    /// <summary>The part of a day that it must keep within: its window, less the drive home.</summary>
    public int Opens { get; init; }

    /// <inheritdoc cref="Opens"/>
    public int Closes { get; init; }

    /// <summary>Its own index if it has several windows within those times, and otherwise -1.</summary>
    public short WithChoices { get; init; }

    /// <summary>When it must end.</summary>
    public int Due { get; set; }

    /// <summary>The first day that its chain and the absences allow.</summary>
    public short FirstDay { get; init; }

    /// <summary>The last day that lets it and its scheduled successors meet their deadlines.</summary>
    public short LastDay { get; set; }

    /// <summary>Multiplies its shortfall and lateness.</summary>
    public int Weight { get; set; }

    public long Shortfall { get; set; }

    public long Lateness { get; set; }

    /// <summary>The weighted cost of the broken precedences on either side of it.</summary>
    public long PrecedenceCost { get; set; }

    public readonly int End => Start + Duration;

    public readonly bool IsViolated => (Shortfall | Lateness | PrecedenceCost) != 0;

    public readonly bool MayBeOn(int day) => day >= FirstDay && day <= LastDay;
}
