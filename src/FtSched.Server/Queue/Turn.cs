using FtSched.Server.Runs;
using Hangfire;
using Hangfire.Server;

namespace FtSched.Server.Queue;

/// <summary>The one job that Hangfire runs.</summary>
internal sealed class Turn(RunExecutor executor, CancellationToken shutdown) : JobActivator
{
    public void Take(string lane, PerformContext context)
    {
        if (!shutdown.IsCancellationRequested)
            executor.TakeNext(Enum.Parse<RunLane>(lane), context.ServerId, shutdown);
    }

    public override object ActivateJob(Type jobType) => this;
}
