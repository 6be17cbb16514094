namespace FtSched.Office;

/// <summary>One fault in a workbook, a CSV file or a JSON document, and where it is.</summary>
public sealed class CellError
{
    internal CellError(string file, string message)
    {
        File = file;
        Message = message;
    }

    /// <summary>The file or folder at fault.</summary>
    public string File { get; }

    /// <summary>The sheet of a workbook; null in other files.</summary>
    public string? Sheet { get; internal init; }

    /// <summary>The row as a spreadsheet shows it, or the line of broken JSON; null if there is none.</summary>
    public int? Row { get; internal init; }

    /// <summary>The column, counted from 1; null if there is no single one.</summary>
    public int? Column { get; internal init; }

    /// <summary>A cell such as <c>D7</c>, or in JSON a path such as <c>interventions[5].needs</c>.</summary>
    public string? Cell { get; internal init; }

    /// <summary>The offending value, and how to fix it.</summary>
    public string Message { get; }

    /// <summary>The error as <c>plan.xlsx, Interventions!D7: message</c>.</summary>
    public override string ToString() => (Sheet, Cell) switch
    {
        (null, null) => Row is null ? $"{File}: {Message}" : $"{File}:{Row}: {Message}",
        (null, _) or (_, null) => $"{File}, {Sheet}{Cell}: {Message}",
        _ => $"{File}, {Sheet}!{Cell}: {Message}",
    };
}
