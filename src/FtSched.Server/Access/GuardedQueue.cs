using FtSched.Server.Runs;
using FtSched.Server.Storage;

namespace FtSched.Server.Access;

/// <summary>Only a plan's planners start and stop its runs.</summary>
internal sealed class GuardedQueue(IRunQueue all, IRunStore runs, Caller caller) : IRunQueue
{
    public RunInfo Submit(RunRequest request, Plan plan, bool isFromPage, string? by = null) =>
        For(Role.Planner, plan.Info.Id).Submit(request, plan, isFromPage, caller.Name);

    public void Cancel(long id) => For(Role.Planner, runs.Get(id).ProblemId).Cancel(id);

    public void CancelAllOf(long problemId) => For(Role.Planner, problemId).CancelAllOf(problemId);

    public DrawnAdvice? AdviceOf(long id) => For(Role.Viewer, runs.Get(id).ProblemId).AdviceOf(id);

    private IRunQueue For(Role role, long plan)
    {
        caller.Require(role, plan);
        return all;
    }
}
