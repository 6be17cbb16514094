using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>A team that has set out today. Nobody joins it, and it goes on from where it is.</summary>
/// <param name="Members">The ids of those who stay together.</param>
/// <param name="MayLeave">The ids of those whose hours end early, so that the others may go on without them.</param>
/// <param name="At">Where it is.</param>
/// <param name="FreeAt">The time within the day at which its last work ends, which may have passed.</param>
/// <param name="MeetingPlace">Where it returns.</param>
internal sealed record Outing(
    ImmutableArray<int> Members, ImmutableArray<int> MayLeave, string? At, int FreeAt, string? MeetingPlace);

/// <summary>What the record asks of the work that is left.</summary>
/// <param name="Day">Today, counted from 1.</param>
/// <param name="Time">The present, within that day.</param>
internal sealed record Resumption(int Day, int Time)
{
    public ImmutableArray<Outing> Outings { get; init; } = [];

    /// <summary>The last day with recorded work, whose teams are as they really were.</summary>
    public int RecordedUntil { get; init; }

    /// <summary>By id: when the work under way that it waits for ends, from the start of day 1.</summary>
    public ImmutableDictionary<int, int> ReadyAt { get; init; } = [];

    /// <summary>The ids of what is left of long work, which may be in parts however short it is.</summary>
    public ImmutableHashSet<int> InParts { get; init; } = [];

    /// <summary>By id: the technicians of whom one must go on with work that is partly done.</summary>
    public ImmutableDictionary<int, ImmutableArray<int>> Continuers { get; init; } = [];

    public Outing? OutingOf(int technicianId) =>
        Outings.FirstOrDefault(outing => outing.Members.Contains(technicianId)
            || outing.MayLeave.Contains(technicianId));

    /// <summary>Whether it takes more than absences on the past days to plan for it.</summary>
    public bool IsWithinDay => Time > 0 || !Outings.IsEmpty || !ReadyAt.IsEmpty;
}
