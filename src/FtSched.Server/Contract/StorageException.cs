namespace FtSched.Server;

/// <summary>The database did nothing of what was asked, for a cause that may pass, such as a full disk.</summary>
internal sealed class StorageException(string message, Exception cause) : Exception(message, cause);
