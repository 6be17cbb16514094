using FtSched.Model;
using FtSched.Server.Storage;

namespace FtSched.Server.Runs;

/// <summary>A run with what it works on: the problem may be a change that is not saved yet.</summary>
internal sealed record Job(RunInfo Info, RunRequest Request, Problem Problem, Schedule? Start, bool IsFromPage = false);

/// <summary>
/// The runs, kept from the moment that they are submitted. Each call is all or nothing, also where it saves a version,
/// so one that threw a <see cref="StorageException"/> can be made again.
/// </summary>
internal interface IRunStore
{
    /// <summary>Runs from the page are not refused, so a full queue leaves it usable.</summary>
    RunInfo Add(RunRequest request, Plan plan, bool isFromPage, string? by);

    RunInfo Get(long id);

    List<RunInfo> Find(long? id, long? problemId, RunState? state);

    Job Open(long id);

    /// <summary>The best bound that any of a plan's runs proved for exactly this problem; 0 if there is none.</summary>
    long ProvenBound(long problemId, Problem problem);

    Schedule? Schedule(long id);

    string? Result(long id);

    /// <summary>What an ended replan from the page offers, from the calmest to the best.</summary>
    List<Schedule> Repairs(long id);

    /// <summary>Makes one of its repairs the run's schedule.</summary>
    void Choose(long id, int repair);

    /// <summary>
    /// False if it was in another state. A solved schedule becomes the next version, unless the problem has changed
    /// meanwhile.
    /// </summary>
    bool Change(long id, RunState from, RunState to, string? error = null);

    /// <summary>
    /// Saves the run's problem and schedule as the version after the given one, or after its own; but only once.
    /// </summary>
    /// <remarks>Without a name, the version bears that of whoever started the run.</remarks>
    Plan Accept(long id, int? basedOn, string? by = null);

    /// <summary>The page's last run for a problem, unless it has been dealt with.</summary>
    RunInfo? Unsettled(long problemId);

    bool IsSettled(long id);

    /// <summary>Marks it as accepted or discarded.</summary>
    void Settle(long id);
}
