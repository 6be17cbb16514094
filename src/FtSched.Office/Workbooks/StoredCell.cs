namespace FtSched.Office.Workbooks;

internal enum CellKind
{
    Empty,
    Text,
    Number,

    /// <summary>Stored as ISO text, so a date or a time whatever its format. The number is Excel's.</summary>
    Date,
    Boolean,
    Error,

    /// <summary>A formula that could not be worked out. The text says why.</summary>
    Unknown,
}

/// <summary>A formula that was saved without its result.</summary>
/// <param name="Text">As written for the origin.</param>
/// <param name="Origin">Its own cell, or the first of those that share it.</param>
/// <param name="ArrayRange">The cells that an array formula fills.</param>
internal sealed record Formula(string Text, CellAddress Origin, string? ArrayRange = null);

/// <summary>A cell with a value or a formula, as the file has it.</summary>
internal sealed class StoredCell(CellAddress address, int style)
{
    public CellAddress Address => address;

    public int Style => style;

    public CellKind Kind { get; set; }

    public string Text { get; set; } = "";

    public double Number { get; set; }

    /// <summary>Null once the cell has its value.</summary>
    public Formula? Pending { get; set; }
}
