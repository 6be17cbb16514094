using System.Runtime.InteropServices;

namespace FtSched.Cli;

/// <summary>Turns Ctrl-C and SIGTERM into a cancellation, so that a run can finish cleanly.</summary>
internal sealed class StopSignals : IDisposable
{
    // Never disposed, since a signal may still be on its way to it.
    private static readonly CancellationTokenSource Source = new();

    private readonly PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
    private readonly PosixSignalRegistration terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

    public CancellationToken Token { get; } = Source.Token;

    public void Dispose()
    {
        interrupt.Dispose();
        terminate.Dispose();
    }

    private static void Stop(PosixSignalContext context)
    {
        context.Cancel = true;
        Source.Cancel();
    }
}
