using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>What someone says of an intervention. Whatever it leaves out is taken from the plan.</summary>
/// <param name="Status">The status. <see cref="WorkStatus.Planned"/> takes an earlier report back.</param>
/// <param name="At">The local time at which it was said.</param>
public sealed record StatusReport(WorkStatus Status, DateTime At)
{
    /// <summary>
    /// Whether it was said as it happened, so that <see cref="At"/> is the real start or end. Such a report changes
    /// nothing if it comes again, from a team-mate too, or after later news.
    /// </summary>
    public bool IsTap { get; init; }

    /// <summary>The real start.</summary>
    public DateTime? Start { get; init; }

    /// <summary>The real end; of started work, the expected one, which may be on a later date.</summary>
    public DateTime? End { get; init; }

    /// <summary>The names of those who really did it; empty for the planned crew.</summary>
    public ImmutableArray<string> Crew { get; init; } = [];

    /// <summary>Why it was not done, or is cancelled.</summary>
    public string? Reason { get; init; }

    /// <summary>The working time that is left of work not done, or of started work for later dates.</summary>
    public TimeSpan? TimeLeft { get; init; }
}
