namespace FtSched.Running;

/// <summary>
/// Lets threads at their shared state one at a time. For a repeatable run they also pass in the order of their move
/// counts, which load cannot change; that costs some waiting, so a run limited by time alone does without.
/// </summary>
internal sealed class Turnstile(int threads, bool isRepeatable)
{
    private const long Gone = long.MaxValue;

    // One count per cache line.
    private const int Spacing = 16;

    private readonly long[] positions = new long[threads * Spacing];
    private readonly Lock gate = new();

    /// <summary>Tells the others how far a thread has come. Positions never go back.</summary>
    public void Advance(int thread, long position) => Volatile.Write(ref positions[thread * Spacing], position);

    public void Leave(int thread) => Advance(thread, Gone);

    public Lock.Scope Enter(int thread)
    {
        long position = positions[thread * Spacing];
        for (int other = 0; isRepeatable && other < threads; other++)
        {
            // A tie goes to the lower thread.
            long needed = other < thread ? position + 1 : position;
            for (var spinner = default(SpinWait); Volatile.Read(ref positions[other * Spacing]) < needed;)
                spinner.SpinOnce();
        }

        return gate.EnterScope();
    }
}
