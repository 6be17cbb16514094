using FtSched.Model;
using FtSched.Server.Runs;
using FtSched.Server.Storage;

namespace FtSched.Server.Access;

/// <summary>The runs of the plans that the caller has.</summary>
internal sealed class GuardedRuns(IRunStore all, Caller caller) : IRunStore
{
    public RunInfo Get(long id)
    {
        var run = all.Get(id);
        caller.Require(Role.Viewer, run.ProblemId, $"run {id}");
        return run;
    }

    public List<RunInfo> Find(long? id, long? problemId, RunState? state)
    {
        var found = all.Find(id, problemId, state);
        if ((id ?? problemId) is not null)
            return found.FindAll(run => caller.Sees(run.ProblemId));
        var roleOn = caller.Roles();
        return found.FindAll(run => roleOn(run.ProblemId) >= Role.Viewer);
    }

    public Job Open(long id) => For(Role.Viewer, id).Open(id);

    public long ProvenBound(long problemId, Problem problem) =>
        caller.Sees(problemId) ? all.ProvenBound(problemId, problem) : 0;

    public Schedule? Schedule(long id) => For(Role.Viewer, id).Schedule(id);

    public string? Result(long id) => For(Role.Viewer, id).Result(id);

    public List<Schedule> Repairs(long id) => For(Role.Viewer, id).Repairs(id);

    public void Choose(long id, int repair) => For(Role.Planner, id).Choose(id, repair);

    public Plan Accept(long id, int? basedOn, string? by = null) =>
        For(Role.Planner, id).Accept(id, basedOn, caller.Name);

    // A viewer could neither accept nor discard it.
    public RunInfo? Unsettled(long problemId) =>
        caller.RecentRoleOn(problemId) >= Role.Planner ? all.Unsettled(problemId) : null;

    public bool IsSettled(long id) => For(Role.Viewer, id).IsSettled(id);

    public void Settle(long id) => For(Role.Planner, id).Settle(id);

    public RunInfo Add(RunRequest request, Plan plan, bool isFromPage, string? by) => throw OnlyTheQueue();

    public bool Change(long id, RunState from, RunState to, string? error = null) => throw OnlyTheQueue();

    private static InvalidOperationException OnlyTheQueue() =>
        new("Only the queue and its workers do this, and they get the store as singletons.");

    private IRunStore For(Role role, long id)
    {
        caller.Require(role, all.Get(id).ProblemId, $"run {id}");
        return all;
    }
}
