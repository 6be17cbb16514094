using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>
/// A piece of work that one team does in one go. With a calendar, work longer than a day is cut into parts.
/// </summary>
public sealed record Intervention
{
    /// <summary>A number from 0 up that no other intervention has.</summary>
    public required int Id { get; init; }

    /// <summary>What people call this intervention, if the source says.</summary>
    public string? Name { get; init; }

    /// <summary>The source's own id for it, such as <c>F-12</c>, where that is not <see cref="Id"/>.</summary>
    public string? Reference { get; init; }

    /// <summary>How long it takes, in time units; at least 1.</summary>
    public required int Duration { get; init; }

    /// <summary>From 1, the most urgent, to 4.</summary>
    public required int Priority { get; init; }

    /// <summary>The ids of the interventions that must end before this one starts.</summary>
    public ImmutableArray<int> Predecessors { get; init; } = [];

    /// <summary>What outsourcing it takes from the budget; null if it may not be outsourced.</summary>
    public long? OutsourcingCost { get; init; }

    /// <summary>The skills that its team needs. With none, it still needs one technician.</summary>
    public ImmutableArray<Requirement> Requirements { get; init; } = [];

    /// <summary>What people keep beside the data, such as the customer, in their order.</summary>
    public ImmutableArray<Detail> Details { get; init; } = [];

    /// <summary>The name of its place. With none, it is done wherever the team is.</summary>
    public string? Place { get; init; }

    /// <summary>It must start within one of these; with none, at any time.</summary>
    public ImmutableArray<Period> Windows { get; init; } = [];

    /// <summary>When it should have ended. Being late is allowed, and adds to the score.</summary>
    public DueDate? Due { get; init; }

    /// <summary>
    /// What has happened to it, as a dispatch export says; null for nothing. A schedule may know more.
    /// </summary>
    public WorkRecord? Record { get; init; }
}
