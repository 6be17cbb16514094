using System.Collections.Immutable;

namespace FtSched.Formats;

/// <summary>Input files are missing, unreadable or wrong. The message has one line for each error.</summary>
public sealed class InputException : Exception
{
    internal InputException(ImmutableArray<InputError> errors, int errorCount)
        : base(Describe(errors, errorCount))
    {
        Errors = errors;
        ErrorCount = errorCount;
    }

    /// <summary>The errors; the first 50 if there are more.</summary>
    public ImmutableArray<InputError> Errors { get; }

    /// <summary>How many errors were found, listed or not.</summary>
    public int ErrorCount { get; }

    private static string Describe(ImmutableArray<InputError> errors, int errorCount) =>
        string.Join('\n', errors) + (errorCount > errors.Length ? $"\nand {errorCount - errors.Length} more." : "");
}
