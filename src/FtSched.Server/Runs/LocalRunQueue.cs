using FtSched.Planning;
using FtSched.Server.Storage;
using Microsoft.Extensions.Hosting;

namespace FtSched.Server.Runs;

/// <summary>Works through the waiting runs, one at a time. The page has its own lane, beside the API's.</summary>
internal sealed class LocalRunQueue(IRunStore store, RunExecutor executor) : BackgroundService, IRunQueue
{
    private readonly SemaphoreSlim submittedByPage = new(0);
    private readonly SemaphoreSlim submittedByApi = new(0);
    private readonly Lock turn = new();
    private readonly Dictionary<long, CancellationTokenSource> running = [];
    private Tuple<long, Advice>? lastAdvice;

    public Advice? AdviceOf(long id) => lastAdvice is { } last && last.Item1 == id ? last.Item2 : null;

    public RunInfo Submit(RunRequest request, Plan plan, bool isFromPage)
    {
        var run = store.Add(request, plan, isFromPage);
        Submitted(isFromPage).Release();
        return run;
    }

    public void Cancel(long id)
    {
        lock (turn)
        {
            if (running.TryGetValue(id, out var stop))
                stop.Cancel();
            else
                store.Change(id, RunState.Waiting, RunState.Cancelled);
        }
    }

    public void CancelAllOf(long problemId) => store.Find(null, problemId, null)
        .Where(run => !run.HasEnded).Reverse().ToList().ForEach(run => Cancel(run.Id));

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            InterruptLeftovers();
        }
        catch (StorageException)
        {
            // Plans can be read meanwhile, and it is tried again before any run starts.
        }

        return base.StartAsync(cancellationToken);
    }

    public override void Dispose()
    {
        submittedByPage.Dispose();
        submittedByApi.Dispose();
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            await OnOwnThread(() => RunExecutor.Patiently(InterruptLeftovers, stoppingToken), stoppingToken);
            await Task.WhenAll(
                OnOwnThread(() => Work(isFromPage: true, stoppingToken), stoppingToken),
                OnOwnThread(() => Work(isFromPage: false, stoppingToken), stoppingToken));
        }
        catch (StorageException) when (stoppingToken.IsCancellationRequested)
        {
            // The next server takes the runs up from what was stored.
        }
    }

    private static Task OnOwnThread(Action work, CancellationToken shutdown) =>
        Task.Factory.StartNew(work, shutdown, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private SemaphoreSlim Submitted(bool isFromPage) => isFromPage ? submittedByPage : submittedByApi;

    /// <summary>The runs that were under way when the last server ended.</summary>
    private int InterruptLeftovers() => store.Find(null, null, RunState.Running).Count(executor.Interrupt);

    private void Work(bool isFromPage, CancellationToken shutdown)
    {
        while (!shutdown.IsCancellationRequested)
        {
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
            if (RunExecutor.Patiently(() => StartNext(isFromPage, stop), shutdown) is not { } id)
            {
                Submitted(isFromPage).Wait(shutdown);
                continue;
            }

            executor.Execute(
                id, advice => lastAdvice = isFromPage ? new(id, advice) : lastAdvice, stop.Token, shutdown);
            lock (turn)
                running.Remove(id);
        }
    }

    private long? StartNext(bool isFromPage, CancellationTokenSource stop)
    {
        lock (turn)
        {
            long? next = store.StartNext(isFromPage);
            if (next is { } id)
                running[id] = stop;
            return next;
        }
    }
}
