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
            AddRow([.. row.Values.Select((value, index) => ToCell(value, table.Columns[index], row.Look))]);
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
        int number => new(number, styles.Body(look, null)),
        long number => new(number, styles.Body(look, null)),
        DateOnly date => new(date.ToDateTime(default), styles.Body(look, WorkbookStyles.DateFormat)),
        TimeOnly time => new(time.ToTimeSpan().TotalDays, styles.Body(look, WorkbookStyles.TimeFormat)),
        _ when OutputTable.Text(value) is { Length: > 0 } text =>
            new(Storable(text), styles.Body(look, text[0] == '=' ? WorkbookStyles.TextFormat : FormatOf(column))),
        _ => new((int?)null, styles.Body(look, FormatOf(column))),
    };

    private static string Storable(string text) => text.Length <= LongestText
        ? text
        : throw new ArgumentException(
            $"A cell of {text.Length} characters is past Excel's limit of {LongestText}; write CSV or JSON instead.");
}
