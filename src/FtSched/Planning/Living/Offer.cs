using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>
/// A slot into which an intervention fits without moving any promise. Booking needs only the required members and
/// <see cref="Shifted"/>, so an offer can be sent away and come back.
/// </summary>
public sealed record Offer
{
    /// <summary>The intervention.</summary>
    public required int InterventionId { get; init; }

    /// <summary>When it would start.</summary>
    public required DateTime Start { get; init; }

    /// <summary>What to promise the customer: the date, and the times between which the team starts.</summary>
    public required Period Window { get; init; }

    /// <summary>The ids of the team, lowest first.</summary>
    public required ImmutableArray<int> Technicians { get; init; }

    /// <summary>
    /// The ids of the team's other work that would start later that day, within its windows and due dates.
    /// </summary>
    public ImmutableArray<int> Shifted { get; init; } = [];

    /// <summary>When it would end.</summary>
    public DateTime End { get; init; }

    /// <summary>What it adds to the driving. Below 0 if it saves some by leaving its old place.</summary>
    public long AddedMetres { get; init; }

    /// <summary>What it adds to the score.</summary>
    public long AddedScore { get; init; }
}

/// <summary>Which offers to make.</summary>
public sealed record OfferOptions
{
    /// <summary>The local time before which nothing is offered; null for the schedule's own now.</summary>
    public DateTime? Now { get; init; }

    /// <summary>The most offers; 5 by default. No two are in the same half of a day.</summary>
    public int Count { get; init; } = 5;

    /// <summary>How long each window stays open; an hour by default, and zero for an exact appointment.</summary>
    public TimeSpan WindowLength { get; init; } = TimeSpan.FromHours(1);

    /// <summary>When the customer can; by default any time that the work's own windows allow.</summary>
    /// <remarks>Work that is planned already is to be moved, so its dated windows and its day and time pins give
    /// way.</remarks>
    public Period Within { get; init; }

    /// <summary>
    /// Whether other work may start later to make room, where that breaks no promise; true by default.
    /// </summary>
    public bool MayShiftOthers { get; init; } = true;
}

/// <summary>An offer no longer fits, because the plan has changed or its time has passed.</summary>
public sealed class OfferGoneException : Exception
{
    internal OfferGoneException(string message)
        : base(message)
    {
    }
}
