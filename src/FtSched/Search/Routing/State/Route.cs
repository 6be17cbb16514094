using System.Runtime.Intrinsics;
using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Routing;

/// <summary>A tour and the team that drives it. One without work has no members, but for a day's idle ones.</summary>
internal sealed class Route(TourTable table, SkillVectors vectors, int day) : Tour(table)
{
    private int[] members = new int[4];

    public int Day { get; } = day;

    public int Size { get; private set; }

    public ReadOnlySpan<int> Members => members.AsSpan(0, Size);

    /// <summary>The members who hold each cell.</summary>
    public Vector256<byte>[] Has { get; } = vectors.NewRow();

    /// <summary>The most that any of its work needs in each cell.</summary>
    public Vector256<byte>[] Needs { get; } = vectors.NewRow();

    /// <summary>What it adds to the schedule's totals.</summary>
    public Totals Share { get; set; }

    /// <summary>Whether this step of the search has changed it.</summary>
    public bool IsTouched { get; set; }

    /// <summary>Whether it has changed since it was last timed.</summary>
    public bool IsDirty { get; set; }

    /// <summary>The last pass that saw it, for those that must see each route once.</summary>
    public long SeenAt { get; set; }

    /// <summary>Returns the new member's place.</summary>
    public int Add(int technician)
    {
        if (Size == members.Length)
            Array.Resize(ref members, 2 * Size);
        members[Size] = technician;
        return Size++;
    }

    /// <summary>Returns the member who takes over the place.</summary>
    public int RemoveMember(int place) => members[place] = members[--Size];
}

/// <summary>What routes add up to.</summary>
/// <param name="Metres">Driven.</param>
/// <param name="Price">Of lateness, and of the caller's term.</param>
/// <param name="Guidance">Ramps and rents, which are no part of the score.</param>
internal readonly record struct Totals(long Metres, double Price, double Guidance)
{
    public Totals Plus(Totals added, Totals removed) => new(
        Metres + added.Metres - removed.Metres,
        Price + added.Price - removed.Price,
        Guidance + added.Guidance - removed.Guidance);
}
