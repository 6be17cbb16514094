using System.Collections.Concurrent;
using FtSched.Server.Storage;
using Microsoft.Extensions.Logging;

namespace FtSched.Server.Runs;

/// <summary>Takes a waiting run to its end, through any failure of the database.</summary>
internal sealed partial class RunExecutor(
    Database database, IRunStore store, RunClaims claims, RunEvents events, ServerOptions options,
    ILogger<RunExecutor> logger)
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromMilliseconds(500);

    private readonly ConcurrentDictionary<Claim, CancellationTokenSource> running = [];

    /// <summary>Tries until the database answers. It has reported its fault itself.</summary>
    /// <exception cref="StorageException">It still failed when the server stopped.</exception>
    public static T Patiently<T>(Func<T> work, CancellationToken shutdown)
    {
        while (true)
        {
            try
            {
                return work();
            }
            catch (StorageException) when (!shutdown.IsCancellationRequested)
            {
                shutdown.WaitHandle.WaitOne(RetryInterval);
            }
        }
    }

    /// <summary>Stops a run of this process, which needs no database. False if it is not here.</summary>
    public bool Stop(long id)
    {
        var here = running.Where(each => each.Key.Id == id).ToList();
        here.ForEach(each => each.Value.Cancel());
        return here.Count > 0;
    }

    /// <summary>Carries out the lane's next run, if one waits.</summary>
    public void TakeNext(RunLane lane, string worker, CancellationToken shutdown)
    {
        string token = Guid.NewGuid().ToString("N");
        if (Patiently(() => claims.Take(lane, worker, token), shutdown) is not { } claim)
            return;

        // Not disposed, since a cancelling may still be on its way to it.
        var stop = running[claim] = new();
        try
        {
            using var link = shutdown.Register(stop.Cancel);
            Execute(claim, lane, stop, shutdown);
        }
        catch (Exception error) when (error is not StorageException)
        {
            string? fault = Describe(claim.Id, error);
            Patiently(() => claims.End(claim, RunState.Failed, fault), shutdown);
        }
        finally
        {
            running.TryRemove(claim, out _);
        }
    }

    [LoggerMessage(LogLevel.Error, "Run {Id} failed.")]
    private static partial void LogBug(ILogger logger, long id, Exception error);

    private void Execute(Claim claim, RunLane lane, CancellationTokenSource stop, CancellationToken shutdown)
    {
        var (job, best) = Patiently(() => (store.Open(claim.Id), store.Schedule(claim.Id)), shutdown);
        events.Started(job.Info, lane, claim.Waited);
        RunOutcome? outcome = null;
        string? fault = null;
        var watch = new RunWatch(database, claims, claim, stop);
        using (watch)
        {
            try
            {
                outcome = new JobRunner(job, watch, options, stop.Token) { Best = best, Spent = claim.Spent }.Run();
            }
            catch (Exception error)
            {
                // Whatever goes wrong in one run, the others must go on.
                fault = Describe(claim.Id, error);
            }
        }

        var (elapsed, isCutOff) = (watch.Elapsed, shutdown.IsCancellationRequested);
        var state =
            fault is not null ? RunState.Failed : stop.IsCancellationRequested ? RunState.Cancelled : RunState.Done;
        bool isOurs = Patiently(
            () =>
            {
                watch.Save();
                return !isCutOff ? claims.End(claim, state, fault, outcome)
                    : options.DatabaseUrl is null ? claims.Interrupt(claim.Id, outcome)
                    : claims.HandBack(claim);
            },
            shutdown);
        events.Ended(job.Info, isCutOff || !isOurs ? RunState.Interrupted : state, elapsed);
    }

    private string? Describe(long id, Exception error)
    {
        if (error is OperationCanceledException)
            return null;
        if (error is NotSupportedException)
            return error.Message;
        if (Refusal.From(error) is { } refusal)
            return refusal.Message;
        LogBug(logger, id, error);
        return $"A bug: {error}";
    }
}
