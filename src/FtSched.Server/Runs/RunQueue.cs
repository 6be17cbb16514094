using FtSched.Planning;
using FtSched.Server.Storage;
using Microsoft.Extensions.Hosting;

namespace FtSched.Server.Runs;

/// <summary>Works through the waiting runs, one at a time. The page has its own lane, beside the API's.</summary>
internal sealed class RunQueue(RunStore store) : BackgroundService
{
    private readonly SemaphoreSlim submittedByPage = new(0);
    private readonly SemaphoreSlim submittedByApi = new(0);
    private readonly Lock turn = new();
    private readonly Dictionary<long, CancellationTokenSource> running = [];

    /// <summary>The page draws the last advice from memory; its JSON is in the database.</summary>
    public Tuple<long, Advice>? LastAdvice { get; private set; }

    public RunInfo Submit(RunRequest request, Plan plan, bool isFromPage)
    {
        var run = store.Add(request, plan, isFromPage);
        Submitted(isFromPage).Release();
        return run;
    }

    /// <summary>A run that is under way keeps its best schedule. One that has ended stays as it is.</summary>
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
        store.Find(null, null, RunState.Running).ForEach(Interrupt);
        return base.StartAsync(cancellationToken);
    }

    public override void Dispose()
    {
        submittedByPage.Dispose();
        submittedByApi.Dispose();
        base.Dispose();
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(Lane(isFromPage: true, stoppingToken), Lane(isFromPage: false, stoppingToken));

    private SemaphoreSlim Submitted(bool isFromPage) => isFromPage ? submittedByPage : submittedByApi;

    private Task Lane(bool isFromPage, CancellationToken shutdown) => Task.Factory.StartNew(
        () => Work(isFromPage, shutdown), shutdown, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private void Work(bool isFromPage, CancellationToken shutdown)
    {
        while (!shutdown.IsCancellationRequested)
        {
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
            long? next;
            lock (turn)
            {
                if ((next = store.StartNext(isFromPage)) is { } id)
                    running[id] = stop;
            }

            if (next is null)
            {
                Submitted(isFromPage).Wait(shutdown);
                continue;
            }

            Run(next.Value, stop.Token, shutdown);
            lock (turn)
                running.Remove(next.Value);
        }
    }

    private void Run(long id, CancellationToken stop, CancellationToken shutdown)
    {
        string? fault = null;
        try
        {
            if (new JobRunner(store, store.Open(id), stop).Run() is { } advice)
                LastAdvice = new(id, advice);
        }
        catch (Exception error)
        {
            // Whatever goes wrong in one run, the others must go on.
            fault = error is OperationCanceledException ? null : Refusal.From(error)?.Message ?? $"A bug: {error}";
        }

        if (shutdown.IsCancellationRequested)
        {
            store.Find(id, null, RunState.Running).ForEach(Interrupt);
            return;
        }

        var state =
            fault is not null ? RunState.Failed : stop.IsCancellationRequested ? RunState.Cancelled : RunState.Done;
        store.Change(id, RunState.Running, state, fault);
    }

    /// <summary>A run that the server's end cut off keeps its best schedule, or starts again if it had none.</summary>
    private void Interrupt(RunInfo run) =>
        store.Change(run.Id, RunState.Running, run.Score is null ? RunState.Waiting : RunState.Interrupted);
}
