using FtSched.Server.Runs;
using Hangfire.Server;
using Hangfire.States;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace FtSched.Server.Queue;

/// <summary>Runs this process's Hangfire workers, if it is to have any, and its keeper.</summary>
internal sealed partial class QueueService(
    ServerOptions options, IRunStore store, RunClaims claims, RunExecutor executor, Turns turns, QueueKeeper keeper,
    IHostApplicationLifetime host, ILogger<QueueService> logger) : BackgroundService
{
    private bool IsShared => options.DatabaseUrl is not null;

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

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.Factory.StartNew(
        () => Serve(stoppingToken), stoppingToken, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    [LoggerMessage(LogLevel.Error, "The queue could not be looked after; it is tried again.")]
    private static partial void LogFault(ILogger logger, Exception error);

    /// <summary>The runs that were under way when a server on its own last ended.</summary>
    private int InterruptLeftovers() =>
        IsShared ? 0 : store.Find(null, null, RunState.Running).Count(run => claims.Interrupt(run.Id));

    private void Serve(CancellationToken shutdown)
    {
        WaitHandle.WaitAny([host.ApplicationStarted.WaitHandle, shutdown.WaitHandle]);
        try
        {
            RunExecutor.Patiently(InterruptLeftovers, shutdown);
        }
        catch (StorageException)
        {
            // The next server takes the runs up from what was stored.
            return;
        }

        using var workers = options.BatchRuns > 0 ? StartWorkers(shutdown) : null;
        while (!shutdown.IsCancellationRequested)
        {
            try
            {
                keeper.Look(IsShared);
            }
            catch (Exception error)
            {
                LogFault(logger, error);
            }

            shutdown.WaitHandle.WaitOne(QueueKeeper.Interval);
        }
    }

    /// <summary>Planners' and resumed runs each have one more place, so that no long batch run holds them up.</summary>
    private BackgroundProcessingServer StartWorkers(CancellationToken shutdown)
    {
        var performer = new BackgroundJobPerformer(Turns.Filters, new Turn(executor, shutdown), null);
        var lanes = Enum.GetValues<RunLane>();
        List<IBackgroundProcessDispatcherBuilder> places =
            [Places(options.BatchRuns, lanes), Places(1, RunLane.Planner)];
        if (IsShared)
            places.Add(Places(1, RunLane.Resumed));
#pragma warning disable CS0618 // The PostgreSQL storage gives its housekeeping in no newer way.
        places.AddRange(
            turns.Storage.GetComponents().OfType<IBackgroundProcess>().Select(each => each.UseBackgroundPool(1)));
#pragma warning restore CS0618
        var properties = new Dictionary<string, object>
        {
            ["Queues"] = lanes.Select(Turns.QueueOf).ToArray(),
            ["WorkerCount"] = options.BatchRuns,
        };
        return new(turns.Storage, places, properties, new()
        {
            HeartbeatInterval = QueueKeeper.Interval,
            RetryDelay = _ => TimeSpan.FromSeconds(1),
            RestartDelay = TimeSpan.FromSeconds(1),
            StopTimeout = TimeSpan.FromSeconds(4),
            ShutdownTimeout = TimeSpan.FromSeconds(4),
        });

        IBackgroundProcessDispatcherBuilder Places(int count, params RunLane[] served) =>
            new Worker(served.Select(Turns.QueueOf), performer, new BackgroundJobStateChanger(Turns.Filters))
                .UseBackgroundPool(count);
    }
}
