using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>An intervention with its record, in words that need no problem. No solver reads it.</summary>
public sealed record HistoryEntry
{
    /// <summary>The intervention's reference, or its id if it has none.</summary>
    public required string Reference { get; init; }

    /// <summary>What happened to it.</summary>
    public required WorkRecord Record { get; init; }

    /// <inheritdoc cref="Intervention.Name"/>
    public string? Name { get; init; }

    /// <inheritdoc cref="Intervention.Priority"/>
    public int Priority { get; init; } = 4;

    /// <summary>The name of its place.</summary>
    public string? Place { get; init; }

    /// <summary>When it should have ended.</summary>
    public DueDate? Due { get; init; }

    /// <inheritdoc cref="Intervention.Details"/>
    public ImmutableArray<Detail> Details { get; init; } = [];

    /// <summary>The duration that it had in the plan.</summary>
    public TimeSpan? PlannedDuration { get; init; }

    /// <summary>
    /// The time that its crews spent, breaks apart; null unless it is done, and its start and end were both reported.
    /// </summary>
    public TimeSpan? RealDuration { get; init; }
}
