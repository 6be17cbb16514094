using FtSched.Office.Tables;
using SpreadCheetah;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace FtSched.Office.Workbooks;

/// <summary>Writes tables as sheets, each with a title, a note and a header that stays in view.</summary>
internal sealed class WorkbookWriter(Spreadsheet book)
{
    public const int HeaderRow = 3;

    private const int LongestText = 32_767;
    private const int SpareRows = 2_000;
    private const int LineHeight = 15;
    private const int TallestRow = 409;

    private readonly WorkbookStyles styles = new(book);

    public static byte[] Write(IReadOnlyList<OutputTable> tables)
    {
        using var stream = new MemoryStream();
        var options = new SpreadCheetahOptions
        {
            CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
            WriteCellReferenceAttributes = true,
            DocumentProperties = null,
        };
        using (var book = Spreadsheet.CreateNewAsync(stream, options).AsTask().GetAwaiter().GetResult())
        {
            var writer = new WorkbookWriter(book);
            foreach (var table in tables)
                writer.Write(table);
            Finish(book.FinishAsync());
        }

        return PageSetup.Add(stream.ToArray(), tables);
    }

    // Writing to memory never waits.
    private static void Finish(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private void Write(OutputTable table)
    {
        var options = new WorksheetOptions { FrozenRows = HeaderRow };
        foreach (var (index, column) in table.Columns.Index())
        {
            options.Column(index + 1).Width = column.Width;
            options.Column(index + 1).DefaultStyle = WorkbookStyles.Blank(FormatOf(column));
        }

        if (table.IsView && !table.IsGrid)
            options.AutoFilter = new($"A{HeaderRow}:{Sheet.Letters(table.Columns.Count - 1)}{LastRow(table)}");
        Finish(book.StartWorksheetAsync(table.Name, options));
        AddRow([new(Storable(table.Title), styles.Title)]);
        AddRow([new(table.Note, styles.Note)]);
        AddRow([.. table.Columns.Select(column => new Cell(Storable(column.Name), styles.Header))]);
        foreach (var row in table.Rows)
        {
            if (row.Choices is not null)
                AddHelp($"B{book.NextRowNumber}", new Column("") { Choices = row.Choices });
            int lines = row.Look.HasFlag(RowLook.OneLine) ? 1 : row.Values.Zip(table.Columns, LineCount).Max();
            AddRow(
                [.. row.Values.Zip(table.Columns, (value, column) => ToCell(value, column, row.Look))],
                lines > 1 ? new() { Height = Math.Min(TallestRow, (lines * LineHeight) + 2) } : null);
        }

        foreach (var (index, column) in table.Columns.Index())
        {
            string letters = Sheet.Letters(index);
            if (column.Help is not null || column.Choices is not null)
                AddHelp($"{letters}{HeaderRow + 1}:{letters}{LastRow(table) + SpareRows}", column);
        }
    }

    private static int LastRow(OutputTable table) => HeaderRow + table.Rows.Count;

    private static string? FormatOf(Column column) => column.IsText ? WorkbookStyles.TextFormat : null;

    // Not every program fits rows to wrapped text when it opens a file. Words wrap a little before the edge.
    private static int LineCount(object? value, Column column) => OutputTable.Text(value).Split('\n')
        .Sum(line => line.Length <= column.Width ? 1 : 1 + (line.Length / Math.Max(1, column.Width - 3)));

    private void AddRow(Cell[] cells, RowOptions? options = null) => Finish(book.AddRowAsync(cells, options));

    // A drop-down only offers: the reader accepts more than it lists, and explains what it refuses.
    private void AddHelp(string cells, Column column)
    {
        if (column.Choices is null || !DataValidation.TryCreateListValues(column.Choices, true, out var help))
            help = DataValidation.TextLengthGreaterThanOrEqualTo(0);
        help.ShowErrorAlert = false;
        help.InputMessage = column.Help;
        book.AddDataValidation(cells, help);
    }

    // Text is stored as text, so it is never taken for a formula.
    private Cell ToCell(object? value, Column column, RowLook look) => value switch
    {
        int number => new(number, styles.Body(look, null)),
        long number => new(number, styles.Body(look, null)),
        double number => new(number, styles.Body(look, null)),
        DateOnly date => new(date.ToDateTime(default), styles.Body(look, WorkbookStyles.DateFormat)),
        TimeOnly time => new(time.ToTimeSpan().TotalDays,
            styles.Body(look, WorkbookStyles.TimeFormat + (time.Second == 0 ? "" : ":ss"))),
        _ when OutputTable.Text(value) is { Length: > 0 } text =>
            new(Storable(text), styles.Body(look, text[0] == '=' ? WorkbookStyles.TextFormat : FormatOf(column))),
        _ => new((int?)null, styles.Body(look, FormatOf(column))),
    };

    private static string Storable(string text) => text.Length <= LongestText
        ? text
        : throw new ArgumentException(
            $"A cell of {text.Length} characters is past Excel's limit of {LongestText}; write CSV or JSON instead.");
}
