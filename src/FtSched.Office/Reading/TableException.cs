using System.Collections.Immutable;

namespace FtSched.Office;

/// <summary>A workbook, CSV file or JSON document is unreadable or wrong. The message has a line an error.</summary>
public sealed class TableException : Exception
{
    internal TableException(string file, string message)
        : this([new CellError(file, message)], 1)
    {
    }

    internal TableException(ImmutableArray<CellError> errors, int errorCount, IEnumerable<CellError>? doubts = null)
        : base(string.Join('\n', errors)
            + (errorCount > errors.Length ? $"\nand {errorCount - errors.Length} more." : "")
            + string.Concat(doubts?.Select(doubt => $"\nNote: {doubt}") ?? []))
    {
        Errors = errors;
        ErrorCount = errorCount;
    }

    /// <summary>The errors; the first 200 found if there are more.</summary>
    public ImmutableArray<CellError> Errors { get; }

    /// <summary>How many errors were found, listed or not.</summary>
    public int ErrorCount { get; }

    /// <summary>How the columns were understood as far as the reading got, so that a user can correct that.</summary>
    public ImmutableArray<SheetReading> Sheets { get; internal set; } = [];
}
