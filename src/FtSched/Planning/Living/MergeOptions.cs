using System.Collections.Immutable;

namespace FtSched.Planning;

/// <summary>How to take a new export.</summary>
public sealed record MergeOptions
{
    /// <summary>The local time. The past is recorded first, and so is kept; null for the schedule's own now.</summary>
    public DateTime? Now { get; init; }

    /// <summary>Whether open work that the export lacks is cancelled, as it is by default, or stays as it is.</summary>
    public bool CancelsGone { get; init; } = true;

    /// <summary>Whether a reference is in the history, so that a row which the export still has is not new.</summary>
    public Func<string, bool>? IsInHistory { get; init; }

    /// <summary>By the id of a row of the export, the ids of the plan's work that it also waits for.</summary>
    public ILookup<int, int>? OuterPredecessors { get; init; }
}

/// <summary>An intervention that an export changes.</summary>
/// <param name="InterventionId">Which.</param>
/// <param name="Fields">What differs, in words such as <c>duration</c> and <c>needs</c>.</param>
public sealed record ChangedWork(int InterventionId, ImmutableArray<string> Fields);

/// <summary>
/// What merging an export does. The ids are those of the merged problem, in which old work keeps its own.
/// </summary>
/// <param name="Plan">The merged plan. Its new work is not planned yet.</param>
/// <param name="New">The work that only the export has, for <see cref="ReplanOptions.New"/>.</param>
/// <param name="Changed">The work that differs. Pins stay, and so do windows and statuses where the export has
/// none.</param>
/// <param name="Gone">The open work that the export lacks. Work that has begun stays anyway.</param>
/// <param name="InHistory">The references of the rows that were left out, being in the history.</param>
public sealed record MergeResult(
    WorkPlan Plan,
    ImmutableArray<int> New,
    ImmutableArray<ChangedWork> Changed,
    ImmutableArray<int> Gone,
    ImmutableArray<string> InHistory);
