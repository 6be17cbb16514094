namespace FtSched.Exact;

/// <summary>The native library of Google OR-Tools cannot be loaded. The quick bound and the search need none.</summary>
public sealed class SolverUnavailableException : PlatformNotSupportedException
{
    internal SolverUnavailableException(string message, Exception cause)
        : base(message, cause)
    {
    }
}
