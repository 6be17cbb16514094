using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>A person who can be put in a team.</summary>
public sealed record Technician
{
    /// <summary>A number from 0 up that no other technician has.</summary>
    public required int Id { get; init; }

    /// <summary>What people call this technician, if the source says.</summary>
    public string? Name { get; init; }

    /// <summary>The level in each domain, the first domain first; 0 is no knowledge.</summary>
    public required ImmutableArray<int> Levels { get; init; }

    /// <summary>The days of absence, counted from 1.</summary>
    public ImmutableArray<int> DaysOff { get; init; } = [];

    /// <summary>What people keep beside the data, such as a phone number, in their order.</summary>
    public ImmutableArray<Detail> Details { get; init; } = [];
}
