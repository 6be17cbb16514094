using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>A problem breaks a rule or a limit. The message has one line for each error.</summary>
public sealed class InvalidProblemException : Exception
{
    internal InvalidProblemException(string message)
        : this([new ProblemError(ProblemPart.Setting, null, "", message)], 1)
    {
    }

    internal InvalidProblemException(ImmutableArray<ProblemError> errors, int errorCount)
        : base(Describe(errors, errorCount))
    {
        Errors = errors;
        ErrorCount = errorCount;
    }

    /// <summary>The errors; the first 50 if there are more.</summary>
    public ImmutableArray<ProblemError> Errors { get; }

    /// <summary>How many errors were found, listed or not.</summary>
    public int ErrorCount { get; }

    private static string Describe(ImmutableArray<ProblemError> errors, int errorCount) =>
        string.Join('\n', errors) + (errorCount > errors.Length ? $"\nand {errorCount - errors.Length} more." : "");
}
