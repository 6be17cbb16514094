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

    public static byte[] Write(IEnumerable<OutputTable> tables)
    {
        var written = new List<OutputTable>();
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
            {
                writer.Write(table);
                written.Add(table with { Rows = [] });
            }

            Finish(book.FinishAsync());
        }

        return PageSetup.Add(stream, written);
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
        Column[] columns = [.. table.Columns];
        var cells = new Cell[columns.Length];
        foreach (var row in table.Rows)
            AddRow(row, columns, cells);

        foreach (var (index, column) in table.Columns.Index())
        {
            string letters = Sheet.Letters(index);
            if (column.Help is not null || column.Choices is not null)
                AddHelp($"{letters}{HeaderRow + 1}:{letters}{LastRow(table) + SpareRows}", column);
        }
    }

    private static int LastRow(OutputTable table) => HeaderRow + table.Rows.Count;

    private static BodyFormat FormatOf(Column column) => column.IsText ? BodyFormat.Text : BodyFormat.General;

    // Not every program fits rows to wrapped text when it opens a file. Words wrap a little before the edge.
    private static int LineCount(ReadOnlySpan<char> text, int width)
    {
        for (int count = 0; ;)
        {
            int end = text.IndexOf('\n'), length = end < 0 ? text.Length : end;
            count += length <= width ? 1 : 1 + (length / Math.Max(1, width - 3));
            if (end < 0)
                return count;
            text = text[(end + 1)..];
        }
    }

    private void AddRow(OutputRow row, Column[] columns, Cell[] cells)
    {
        if (row.Choices is not null)
            AddHelp($"B{book.NextRowNumber}", new Column("") { Choices = row.Choices });
        int lines = 1, count = Math.Min(row.Values.Length, columns.Length);
        for (int index = 0; index < count; index++)
        {
            object? value = row.Values[index];
            if (value is not (null or int or long or double or DateOnly or TimeOnly))
            {
                string text = OutputTable.Text(value);
                (value, lines) = (text, Math.Max(lines, LineCount(text, columns[index].Width)));
            }

            cells[index] = ToCell(value, columns[index], row.Look);
        }

        bool isTall = lines > 1 && (row.Look & RowLook.OneLine) == 0;
        RowOptions? options = isTall ? new() { Height = Math.Min(TallestRow, (lines * LineHeight) + 2) } : null;
        Finish(book.AddRowAsync(cells.AsMemory(0, count), options));
    }

    private void AddRow(Cell[] cells) => Finish(book.AddRowAsync(cells));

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
        int number => new(number, styles.Body(look, BodyFormat.General)),
        long number => new(number, styles.Body(look, BodyFormat.General)),
        double number => new(number, styles.Body(look, BodyFormat.General)),
        DateOnly date => new(date.ToDateTime(default), styles.Body(look, BodyFormat.Date)),
        TimeOnly time => new(
            time.ToTimeSpan().TotalDays, styles.Body(look, time.Second == 0 ? BodyFormat.Time : BodyFormat.Seconds)),
        string { Length: > 0 } text =>
            new(Storable(text), styles.Body(look, text[0] == '=' ? BodyFormat.Text : FormatOf(column))),
        _ => new((int?)null, styles.Body(look, FormatOf(column))),
    };

    private static string Storable(string text) => text.Length <= LongestText
        ? text
        : throw new ArgumentException(
            $"A cell of {text.Length} characters is past Excel's limit of {LongestText}; write CSV or JSON instead.");
}
