using System.Collections.Immutable;

namespace FtSched.Formats;

/// <summary>The data lines of a file, below any title and header.</summary>
internal sealed class Table
{
    private readonly InputFile file;
    private readonly List<TextLine> lines;

    private Table(InputFile file)
    {
        this.file = file;
        lines = Preamble.DataLines(file);
    }

    public string Path => file.Path;

    public int RowCount => lines.Count;

    public static Table? Open(string folder, FileLayout layout, InputErrors errors) =>
        InputFile.Open(folder, layout, errors) is { } file ? new Table(file) : null;

    public (string Path, int Line) Locate(int row) => (file.Path, lines[row].Number);

    /// <summary>Whether there are at most that many rows. If not, the first one too many is reported.</summary>
    public bool RequireAtMost(int limit, string items)
    {
        if (RowCount > limit)
            file.Report(lines[limit], $"the file lists {RowCount} {items}; the limit is {limit}.");
        return RowCount <= limit;
    }

    /// <summary>Passes on each well-formed row, and reports the others.</summary>
    public void ForEachRow(Action<Row> use)
    {
        var row = new Row(file);
        foreach (TextLine line in lines)
        {
            if (row.Read(line))
                use(row);
        }
    }

    /// <summary>Converts the rows; the converter reports a row that it cannot use, and returns null.</summary>
    public ImmutableArray<T> Convert<T>(Func<Row, T?> convert)
        where T : class
    {
        var items = ImmutableArray.CreateBuilder<T>(RowCount);
        ForEachRow(row =>
        {
            if (convert(row) is { } item)
                items.Add(item);
        });
        return items.DrainToImmutable();
    }
}
