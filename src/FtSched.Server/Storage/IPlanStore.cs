using FtSched.Model;
using FtSched.Planning;

namespace FtSched.Server.Storage;

/// <summary>One saved version of a problem. It has a score if it has a valid schedule.</summary>
internal sealed record VersionInfo(
    long Id, int Version, string Name, string Note, DateTimeOffset Saved, long? Score, string? SavedBy = null);

internal sealed record Plan(VersionInfo Info, Problem Problem, Schedule? Schedule)
{
    public WorkPlan Work => new(Problem, Schedule ?? Schedule.Empty);

    /// <summary>Its schedule for a problem that was uploaded in its place.</summary>
    public Schedule? ScheduleFor(Problem changed) => Schedule is null ? null : CarryOver.To(changed, Problem, Schedule);

    public Schedule? ScheduleForEdited(Problem edited) =>
        Schedule is null ? null : CarryOver.ToEdited(edited, Problem, Schedule);
}

/// <summary>
/// Each problem with its schedule, as a list of versions that only ever grows. Each call is all or nothing. It throws
/// a <see cref="Refusal"/> for what is not there, and a <see cref="StorageException"/> if the database fails.
/// </summary>
internal interface IPlanStore
{
    List<VersionInfo> Latest();

    /// <summary>The newest first.</summary>
    List<VersionInfo> Versions(long id, int skip = 0, int take = int.MaxValue);

    /// <summary>0 if there is no such problem.</summary>
    int LatestNumber(long id);

    Plan Get(long id, int? version = null);

    Plan Create(Problem problem, Schedule? schedule, string note, string? by = null);

    /// <summary>Adds a version, or refuses with 412 if another was saved since the one that this is based on.</summary>
    Plan Save(long id, int basedOn, Problem problem, Schedule? schedule, string note, string? by = null);

    /// <summary>With its versions and runs.</summary>
    void Delete(long id);
}
