using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>A crew's time at an intervention on one date. Dates, clock times and names outlast any change.</summary>
/// <remarks>
/// In a problem without a calendar, <see cref="DateOnly.DayNumber"/> is the day, and each minute from midnight a unit.
/// </remarks>
public sealed record Stint
{
    /// <summary>Its date.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>When it began; null if that is not known.</summary>
    public TimeOnly? Start { get; init; }

    /// <summary>When it ended, or is expected to. One before the start is on the next date.</summary>
    public TimeOnly? End { get; init; }

    /// <summary>Whether the start was taken from the plan, and not reported.</summary>
    public bool IsStartAssumed { get; init; }

    /// <summary>Whether the end was taken from the plan, or is only expected.</summary>
    public bool IsEndAssumed { get; init; }

    /// <summary>The technicians' names, or the ids of those who have none. They may have left since.</summary>
    public ImmutableArray<string> Crew { get; init; } = [];

    /// <summary>Where the crew met that day, and returns; null if that is not known.</summary>
    public string? MeetingPlace { get; init; }

    /// <summary>Why the crew left the work not done; empty if no reason was given, and null if it did not.</summary>
    public string? GivenUp { get; init; }

    internal DateTime From => Date.ToDateTime(Start ?? TimeOnly.MinValue);

    internal DateTime Until => End is { } end
        ? Date.ToDateTime(end).AddDays(end < Start ? 1 : 0)
        : From;

    /// <summary>Compares the crews by their names.</summary>
    public bool Equals(Stint? other) => other is not null && Key == other.Key && Crew.SequenceEqual(other.Crew);

    /// <inheritdoc/>
    public override int GetHashCode() => Key.GetHashCode();

    private (DateOnly, TimeOnly?, TimeOnly?, bool, bool, string?, string?) Key =>
        (Date, Start, End, IsStartAssumed, IsEndAssumed, MeetingPlace, GivenUp);
}
