using FtSched.Planning;
using Microsoft.Extensions.Logging;

namespace FtSched.Server.Runs;

/// <summary>Takes a run that a queue has started to its end, through any failure of the database.</summary>
internal sealed partial class RunExecutor(IRunStore store, ServerOptions options, ILogger<RunExecutor> logger)
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromMilliseconds(500);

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

    /// <param name="id">A run in the state running.</param>
    /// <param name="advised">Is given the advice, before the run shows as ended.</param>
    /// <param name="stop">The user's cancelling, or the shutdown.</param>
    /// <param name="shutdown">The end of this process.</param>
    public void Execute(long id, Action<Advice> advised, CancellationToken stop, CancellationToken shutdown)
    {
        try
        {
            var runner = new JobRunner(store, Patiently(() => store.Open(id), shutdown), options.Prover, stop);
            string? fault = FaultOf(id, () => runner.Run(advised));
            bool isCutOff = shutdown.IsCancellationRequested;
            var state =
                fault is not null ? RunState.Failed : stop.IsCancellationRequested ? RunState.Cancelled : RunState.Done;
            Patiently(
                () =>
                {
                    runner.Save();
                    return isCutOff ? Interrupt(store.Get(id)) : store.Change(id, RunState.Running, state, fault);
                },
                shutdown);
        }
        catch (Exception error) when (error is not StorageException)
        {
            string? fault = Describe(id, error);
            Patiently(() => store.Change(id, RunState.Running, RunState.Failed, fault), shutdown);
        }
    }

    /// <summary>A run that the server's end cut off keeps its best schedule, or starts again if it had none.</summary>
    public bool Interrupt(RunInfo run) =>
        store.Change(run.Id, RunState.Running, run.Score is null ? RunState.Waiting : RunState.Interrupted);

    [LoggerMessage(LogLevel.Error, "Run {Id} failed.")]
    private static partial void LogBug(ILogger logger, long id, Exception error);

    // Whatever goes wrong in one run, the others must go on.
    private string? FaultOf(long id, Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (Exception error)
        {
            return Describe(id, error);
        }
    }

    private string? Describe(long id, Exception error)
    {
        if (error is OperationCanceledException)
            return null;
        if (Refusal.From(error) is { } refusal)
            return refusal.Message;
        LogBug(logger, id, error);
        return $"A bug: {error}";
    }
}
