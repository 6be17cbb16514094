using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>
/// What has happened to one intervention. The checker does not judge it, and no solver changes it. Only the status is
/// needed: a schedule, or the present moment, fills in what a dispatch export leaves out.
/// </summary>
public sealed record WorkRecord
{
    /// <summary>How far it has come. <see cref="WorkStatus.Planned"/> is the same as no record.</summary>
    public required WorkStatus Status { get; init; }

    /// <summary>Whether the status follows from the plan and the clock, and nobody has reported it.</summary>
    public bool IsUnconfirmed { get; init; }

    /// <summary>
    /// The times that crews have spent at it, the earliest first: one a date, and one for each attempt.
    /// </summary>
    public ImmutableArray<Stint> Stints { get; init; } = [];

    /// <summary>Why it was not done, or was cancelled.</summary>
    public string? Reason { get; init; }

    /// <summary>
    /// The working time still to be planned: of started work, what is left for later dates, and null for none; of work
    /// not done, null for its whole duration.
    /// </summary>
    public TimeSpan? TimeLeft { get; init; }

    /// <summary>The duration that it had in the plan when it began.</summary>
    public TimeSpan? PlannedDuration { get; init; }

    /// <summary>What it took from the budget, if a subcontractor did it.</summary>
    public long? OutsourcingCost { get; init; }

    /// <summary>Whether none of it is left to plan: it is done, cancelled, or under way on its last date.</summary>
    public bool IsSettled =>
        Status is WorkStatus.Done or WorkStatus.Cancelled || (Status == WorkStatus.Started && TimeLeft is null);

    internal Stint? Last => Stints.IsEmpty ? null : Stints[^1];

    /// <summary>The stints since it was last given up.</summary>
    internal ImmutableArray<Stint> Attempt => [.. Stints.Reverse().TakeWhile(each => each.GivenUp is null).Reverse()];

    /// <summary>Compares the stints by their values.</summary>
    public bool Equals(WorkRecord? other) =>
        other is not null && Key == other.Key && Stints.SequenceEqual(other.Stints);

    /// <inheritdoc/>
    public override int GetHashCode() => Key.GetHashCode();

    private (WorkStatus, bool, string?, TimeSpan?, TimeSpan?, long?) Key =>
        (Status, IsUnconfirmed, Reason, TimeLeft, PlannedDuration, OutsourcingCost);
}
