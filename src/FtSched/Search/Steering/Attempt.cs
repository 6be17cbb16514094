using FtSched.Engine;
using FtSched.Search.Walking;

namespace FtSched.Search.Steering;

/// <summary>One try at a goal.</summary>
/// <param name="Goal">What to reach.</param>
/// <param name="Patience">The moves that it is promised.</param>
/// <param name="IsFirst">Whether nothing has been spent on the goal yet.</param>
/// <param name="From">An earlier attempt to go on with.</param>
internal sealed record Attempt(Goal Goal, long Patience, bool IsFirst, Standstill? From);

/// <summary>How an attempt ended.</summary>
/// <param name="Whole">The schedule, if it made one.</param>
/// <param name="Distance">As in <see cref="Tally.Distance"/>; null if the goal was reached.</param>
/// <param name="Standstill">Where it gave up.</param>
internal sealed record Outcome(Draft? Whole, double? Distance = null, Standstill? Standstill = null);
