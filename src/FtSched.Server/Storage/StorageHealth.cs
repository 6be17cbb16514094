using Microsoft.Extensions.Logging;

namespace FtSched.Server.Storage;

/// <summary>Whether the database takes writes, for the log, the API and the page.</summary>
internal sealed partial class StorageHealth(ILogger<StorageHealth> logger)
{
    private string? fault;

    /// <summary>What last went wrong, until a write has succeeded.</summary>
    public string? Fault => fault;

    public void Failed(string message)
    {
        if (Interlocked.Exchange(ref fault, message) != message)
            LogFault(logger, message);
    }

    public void Wrote()
    {
        if (Interlocked.Exchange(ref fault, null) is not null)
            LogRecovery(logger);
    }

    [LoggerMessage(LogLevel.Error, "{Fault} Runs wait, and go on by themselves.")]
    private static partial void LogFault(ILogger logger, string fault);

    [LoggerMessage(LogLevel.Information, "The database takes writes again.")]
    private static partial void LogRecovery(ILogger logger);
}
