namespace FtSched.Exact.Native;

/// <summary>
/// Interrupts a native solver once a token is cancelled. It keeps asking, since a solver that is only starting forgets
/// the request.
/// </summary>
internal sealed class Watchdog : IDisposable
{
    private const int PeriodMilliseconds = 10;

    private readonly Lock gate = new();
    private readonly Timer timer;
    private readonly CancellationTokenRegistration registration;
    private bool isDisposed;

    public Watchdog(Action interrupt, CancellationToken token)
    {
        timer = new Timer(_ =>
        {
            lock (gate)
            {
                if (!isDisposed)
                    interrupt();
            }
        });
        registration = token.Register(() => timer.Change(0, PeriodMilliseconds));
    }

    public void Dispose()
    {
        registration.Dispose();
        lock (gate)
            isDisposed = true;
        timer.Dispose();
    }
}
