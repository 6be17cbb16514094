using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>Collects the errors of one reading, so that the user can fix them all in one go.</summary>
internal sealed class CellErrors
{
    private readonly List<CellError> listed = [];

    /// <summary>Guesses that, if wrong, may be the cause of the errors. They end the message.</summary>
    public List<CellError> Doubts { get; } = [];

    public int Count { get; private set; }

    public void Add(CellError error)
    {
        if (Count++ < CellException.MaxListed)
            listed.Add(error);
    }

    /// <summary>The errors of each sheet come together, from top to bottom.</summary>
    public TableException ToException() => new(
        [.. listed.GroupBy(error => (error.File, error.Sheet))
            .SelectMany(sheet => sheet.OrderBy(error => (error.Row, error.Column)))],
        Count,
        Doubts);

    public void ThrowIfAny()
    {
        if (Count > 0)
            throw ToException();
    }
}
