using System.Collections.Immutable;
using static System.FormattableString;

namespace FtSched.Model;

/// <summary>Work of an old schedule that the problem no longer has.</summary>
/// <param name="Reference">What it was called.</param>
/// <param name="Day">Its day; null if its date is no longer a working date either.</param>
/// <param name="Team">The ids of the technicians who were to do it.</param>
public sealed record CancelledWork(string Reference, int? Day, ImmutableArray<int> Team);

/// <summary>Work of an old schedule whose date is no longer a working date.</summary>
/// <param name="InterventionId">The intervention.</param>
/// <param name="Date">The date that it had.</param>
public readonly record struct DatelessWork(int InterventionId, DateOnly Date);

/// <summary>What an old schedule held that does not fit the changed problem that it was carried over to.</summary>
public sealed record Leftovers
{
    /// <summary>Nothing was left over.</summary>
    public static Leftovers None { get; } = new();

    /// <summary>The work that the problem no longer has.</summary>
    public ImmutableArray<CancelledWork> Cancelled { get; init; } = [];

    /// <summary>The work that has lost its date. It counts as outsourced until it is planned again.</summary>
    public ImmutableArray<DatelessWork> Dateless { get; init; } = [];

    /// <summary>The records of work that the problem no longer has.</summary>
    public ImmutableArray<HistoryEntry> History { get; init; } = [];

    /// <summary>The names of the technicians whom the problem no longer has.</summary>
    public ImmutableArray<string> UnknownTechnicians { get; init; } = [];

    /// <summary>The cancelled work that was not in the past of a day, counted from 1.</summary>
    public IEnumerable<CancelledWork> CancelledFrom(int day) => Cancelled.Where(each => !(each.Day < day));

    /// <summary>A sentence for each unknown technician and each lost date.</summary>
    public IEnumerable<string> Warnings(Labels labels) =>
    [
        .. UnknownTechnicians.Select(name => $"'{name}' is in the old schedule, but not in the problem."),
        .. Dateless.GroupBy(each => each.Date, each => labels.Reference(each.InterventionId)).Select(day =>
            Invariant($"{day.Key:yyyy-MM-dd} is no longer a working date, so its work is planned again: ")
            + $"{string.Join(", ", day)}."),
    ];
}
