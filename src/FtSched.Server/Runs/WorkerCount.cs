namespace FtSched.Server.Runs;

/// <summary>How many workers of a shared database answered when last looked at.</summary>
internal sealed class WorkerCount
{
    private volatile int live = -1;

    /// <summary>Null until it is known, and for a server on its own.</summary>
    public int? Live
    {
        get => live < 0 ? null : live;
        set => live = value ?? -1;
    }

    public string? Warning => Live == 0 ? "No worker is running. Start one with 'ftsched worker'." : null;
}
