namespace FtSched.Server;

internal enum LogForm
{
    /// <summary>Only what went wrong.</summary>
    Faults,

    /// <summary>A line for each request and run too.</summary>
    Text,

    /// <summary>The same, each as a JSON object.</summary>
    Json,
}
