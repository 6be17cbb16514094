namespace FtSched.Cli;

/// <summary>The command cannot be carried out as given. The message says what to change.</summary>
internal sealed class UsageException(string message) : Exception(message);
