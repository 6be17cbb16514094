using FtSched.Engine;

namespace FtSched.Search.Steering;

/// <summary>
/// A way to a better schedule. The priorities that have no deadline here are rebuilt after it is reached.
/// </summary>
/// <param name="Order">The priorities, in the order in which they are added.</param>
/// <param name="Parent">The whole schedule to start from; null to start afresh.</param>
/// <param name="Deadlines">What to meet first.</param>
/// <param name="Lowered">The priority whose deadline is lower than the parent's ending time.</param>
/// <param name="Share">How much effort it deserves beside the parent's other goals.</param>
internal sealed record Goal(int[] Order, Draft? Parent, int[] Deadlines, int Lowered, double Share)
{
    /// <summary>Whether the priorities to be rebuilt give their share of the budget back.</summary>
    public bool FreesBudget { get; init; }

    /// <summary>Whether each attempt draws its own trade; the deadlines are then the parent's ending times.</summary>
    public bool IsGamble { get; init; }

    public Tally Tally { get; init; } = new(Share);
}
