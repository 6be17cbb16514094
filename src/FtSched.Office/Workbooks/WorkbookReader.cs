using System.Text;
using ExcelDataReader;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static System.FormattableString;

namespace FtSched.Office.Workbooks;

/// <summary>Turns a workbook's sheets into text.</summary>
internal static class WorkbookReader
{
    // Every row is as wide as the sheet's widest, so one stray cell far away can cost minutes.
    private const long MaxArea = 100_000_000;

    // The library asks for Windows-1252 even where it does not use it.
    static WorkbookReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Reads the wanted sheets, and only names the others.</summary>
    public static SheetSet Read(byte[] bytes, string file, params Column[] wanted)
    {
        var sheets = new SheetSet(file);
        try
        {
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(
                new MemoryStream(WorkbookPackage.Prepare(bytes, file)));
            do
            {
                var sheet = Array.Exists(wanted, name => name.Matches(reader.Name)) ? ReadSheet(reader, file) : null;
                sheets.Add(reader.Name, () => sheet);
            }
            while (reader.NextResult());
        }
        catch (Exception error) when (error is not (TableException or OutOfMemoryException))
        {
            // The libraries throw all kinds of exception at a damaged file.
            throw new TableException(file, $"the workbook cannot be read ({error.Message.TrimEnd('.')}); "
                + "open it in a spreadsheet program, and save it again as .xlsx.");
        }

        return sheets;
    }

    private static Sheet ReadSheet(IExcelDataReader reader, string file)
    {
        var rows = new List<SheetRow>();
        var sheet = new Sheet(file, reader.Name, rows);
        var cells = new string[Math.Min(reader.FieldCount, Sheet.MaxColumns)];
        bool isTooLarge = (long)reader.RowCount * reader.FieldCount > MaxArea;
        for (int number = 1; !isTooLarge && reader.Read(); number++)
        {
            for (int column = 0; column < cells.Length; column++)
                cells[column] = Text(reader.GetValue(column));
            if (Array.FindLastIndex(cells, cell => cell != "") is >= 0 and var last)
                rows.Add(new(number, cells[..(last + 1)]));
            isTooLarge = rows.Count > Sheet.MaxRows;
        }

        if (!isTooLarge)
            return FillMerged(sheet, rows, reader.MergeCells ?? []);
        string end = $"{Sheet.Letters(reader.FieldCount - 1)}{reader.RowCount}";
        throw new TableException([sheet.Error($"the sheet reaches to {end}; delete the cells beyond the table.")], 1);
    }

    private static Sheet FillMerged(Sheet sheet, List<SheetRow> rows, CellRange[] merged)
    {
        Merge[] merges = [.. merged.Select(at => new Merge(at.FromRow + 1, at.FromColumn, at.ToRow + 1, at.ToColumn))];
        return sheet with { Rows = MergedCells.Down(rows, merges), Merges = merges };
    }

    private static string Text(object? value) => value switch
    {
        null => "",
        string text => Words.Clean(text),
        double number => Text(number),
        TimeSpan span => Text(span),

        // A time with no date comes as a time on the first day that the workbook can count.
        DateTime { Year: 1904 } time => Text(time - new DateTime(1904, 1, 1)),
        DateTime { Year: <= 1900 } time => Text(time - new DateTime(1899, 12, 31)),
        DateTime date => Invariant($"{date:yyyy-MM-dd}"),
        _ => Invariant($"{value}"),
    };

    // Excel shows 15 digits. A fourth decimal keeps 1.125 from looking like a thousand and more.
    private static string Text(double number) =>
        Invariant($"{number:G15}") is var text && text is [.., '.', _, _, _] ? text + "0" : text;

    private static string Text(TimeSpan span) => (long)Math.Round(span.TotalSeconds) is var seconds && seconds % 60 == 0
        ? Invariant($"{seconds / 3600}:{seconds / 60 % 60:00}")
        : Invariant($"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}");
}
