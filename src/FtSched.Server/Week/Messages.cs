using System.Text.Json.Serialization;
using FtSched.Model;
using FtSched.Planning;
using FtSched.Server.Storage;

namespace FtSched.Server.Week;

// Work goes by its reference and people by their names, since ids change when a plan rolls on or takes an export.

internal sealed record DayClosing([property: JsonRequired] DateOnly Date, StatusChange[]? Exceptions = null);

internal sealed record Rolled(VersionInfo Saved, int MovedToHistory, string[] Lapsed);

internal sealed record ChangedRow(string Intervention, string[] Fields);

/// <summary>What an export changes. A preview has saved nothing. The new work's ids are for a replan's "new".</summary>
internal sealed record Merged(
    VersionInfo? Saved, int BasedOn, string[] New, int[] NewIds, ChangedRow[] Changed, string[] Gone,
    string[] InHistory);

/// <summary>An offer. Booking takes it back as it was given.</summary>
internal sealed record Slot
{
    public required string Intervention { get; init; }

    public required DateTime Start { get; init; }

    public DateTime End { get; init; }

    /// <summary>What to promise: the date, and the times between which the team starts.</summary>
    public required Period Window { get; init; }

    public required string[] Technicians { get; init; }

    /// <summary>The team's other work that starts later, within its promises.</summary>
    public string[] Shifted { get; init; } = [];

    public long AddedMetres { get; init; }

    public long AddedScore { get; init; }
}

internal sealed record Publication(int Version, DateTimeOffset Published, string? By);

/// <summary>Who must be told what, against the publication before; that is null the first time.</summary>
internal sealed record Affected(
    int Version, Publication? Before, IReadOnlyList<TechnicianNews> Technicians, IReadOnlyList<News> Customers);

internal sealed record LinkInfo(string Technician, DateTimeOffset Made, string? MadeBy);

/// <summary>The only time that a link's secret is known. Its path is relative to the server's address.</summary>
internal sealed record NewLink(string Technician, string Path);
