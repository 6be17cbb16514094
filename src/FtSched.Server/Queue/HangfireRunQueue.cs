using FtSched.Server.Runs;
using FtSched.Server.Storage;

namespace FtSched.Server.Queue;

internal sealed class HangfireRunQueue(IRunStore store, RunClaims claims, RunExecutor executor, Turns turns) : IRunQueue
{
    public RunInfo Submit(RunRequest request, Plan plan, bool isFromPage, string? by)
    {
        var run = store.Add(request, plan, isFromPage, by);
        try
        {
            turns.Add(request.LaneFor(isFromPage));
        }
        catch (Exception error) when (Turns.IsOutage(error))
        {
            // The run is stored, and the keeper adds its turn.
        }

        return run;
    }

    public void Cancel(long id)
    {
        bool isStoppedHere = executor.Stop(id);
        try
        {
            claims.Cancel(id);
        }
        catch (StorageException) when (isStoppedHere)
        {
            // It ends as cancelled once the database takes that.
        }
    }

    public void CancelAllOf(long problemId) => store.Find(null, problemId, null)
        .Where(run => !run.HasEnded).Reverse().ToList().ForEach(run => Cancel(run.Id));

    public DrawnAdvice? AdviceOf(long id) =>
        store.Get(id).Kind == RunKind.Advise && claims.AdviceHtml(id) is { } html
            ? new(store.Open(id).Problem, new(html))
            : null;
}
