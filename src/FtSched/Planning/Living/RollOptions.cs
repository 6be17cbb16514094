using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>The next period.</summary>
public sealed record RollOptions
{
    /// <summary>Its first date.</summary>
    public required DateOnly FirstDate { get; init; }

    /// <summary>Its last date; by default the old one, if there is one, moves as far as the first date does.</summary>
    public DateOnly? LastDate { get; init; }

    /// <summary>Its budget; by default what the work that goes into the history has left of the old one.</summary>
    public long? Budget { get; init; }

    /// <summary>
    /// Whether outsourced work goes into the history too, as a subcontractor's, and is paid for. By default it stays
    /// until it is reported done, since a schedule cannot tell it from work that is not planned yet.
    /// </summary>
    public bool HandsOverOutsourced { get; init; }
}

/// <summary>A plan that has rolled on.</summary>
/// <param name="Plan">The new period's plan, without the finished work.</param>
/// <param name="History">The work that has left it. Keep it apart from the plan, after that of earlier periods.</param>
/// <param name="Lapsed">The pins and windows that were overtaken, and are gone from the problem; in the old
/// days.</param>
public sealed record RollResult(WorkPlan Plan, ImmutableArray<HistoryEntry> History, ImmutableArray<Lapse> Lapsed);
