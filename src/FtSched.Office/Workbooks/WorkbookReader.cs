using System.Runtime.InteropServices;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Workbooks;

/// <summary>Turns a workbook's sheets into text.</summary>
internal sealed class WorkbookReader
{
    // A row takes room up to its last cell, so stray cells far from the table could fill the memory.
    private const long MaxArea = 100_000_000;

    private const int MostCellsListed = 5;

    private readonly StoredWorkbook book;
    private FormulaCalculator? calculator;

    private WorkbookReader(StoredWorkbook book) => this.book = book;

    /// <summary>Lists the sheets. Each is read when it is asked for.</summary>
    public static SheetSet Read(byte[] bytes, string file)
    {
        var reader = new WorkbookReader(Guarded(file, () => new StoredWorkbook(bytes, file)));
        var sheets = new SheetSet(file);
        foreach (var entry in reader.book.Sheets)
        {
            sheets.Add(
                Words.Clean(entry.Name),
                () => Guarded(file, () => reader.Read(entry)),
                () => Guarded(file, () => reader.HasData(entry)));
        }

        return sheets;
    }

    private static T Guarded<T>(string file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or System.Xml.XmlException or IOException
            or NotSupportedException or ArgumentException)
        {
            throw new TableException(file, $"the workbook cannot be read ({error.Message.TrimEnd('.')}); "
                + "open it in a spreadsheet program, and save it again as .xlsx.");
        }
    }

    private static bool IsFilled(StoredCell cell) => cell.Pending is not null
        || (cell.Kind != CellKind.Empty && (cell.Kind != CellKind.Text || !string.IsNullOrWhiteSpace(cell.Text)));

    // Works out no formula: those of a sheet that is only named may take long.
    private bool HasData(SheetEntry entry) => book.Read(entry).Cells.Exists(IsFilled)
        || (new SheetRemarks(book.Package, entry.Part) is var remarks
            && (remarks.Notes().Count > 0 || remarks.TextBoxes().Any()));

    private Sheet Read(SheetEntry entry)
    {
        var stored = book.Read(entry);
        var notices = new List<string>();
        var sheet = new Sheet(book.File, Words.Clean(entry.Name), []) { IsHidden = entry.IsHidden, Notices = notices };
        if (stored.Cells.Exists(cell => cell.Pending is not null))
            Calculate(entry, stored, notices);

        // One long shared string may stand in any number of cells.
        if (stored.Cells.Sum(cell => (long)cell.Text.Length) > WorkbookPackage.MaxUnpackedBytes)
            throw new TableException([sheet.Error("the sheet has more text than the limits allow; shorten it.")], 1);
        var cells = stored.Cells.FindAll(IsFilled);
        RequireWithinLimits(sheet, cells, stored.Merges);
        Name(notices, cells.FindAll(cell => cell.Address.Column >= Sheet.MaxColumns),
            $"not read, being beyond the first {Sheet.MaxColumns} columns");
        cells.RemoveAll(cell => cell.Address.Column >= Sheet.MaxColumns);
        Name(notices, cells.FindAll(cell => cell.Kind == CellKind.Error), "a formula gives an error");
        Name(notices, cells.FindAll(cell => cell.Kind == CellKind.Unknown),
            "a formula has no saved result, and cannot be worked out");
        Name(notices, cells.FindAll(cell => book.StyleOf(cell).IsStruckThrough),
            "struck through, but read like any other cell");

        var remarks = new SheetRemarks(book.Package, entry.Part);
        if (remarks.TextBoxes().ToList() is [var first, .. var others])
            notices.Add($"text boxes are not read: {Words.Quote(first)}{More(others.Count)}.");
        return sheet with
        {
            Rows = MergedCells.Down(RowsOf(cells, stored), stored.Merges),
            Merges = stored.Merges,
            HiddenColumns = stored.HiddenColumns,
            Notes = remarks.Notes(),
        };
    }

    private void Calculate(SheetEntry entry, StoredSheet stored, List<string> notices)
    {
        var zeros = stored.Cells.FindAll(cell => cell is { Pending: not null, Kind: CellKind.Number });
        (calculator ??= new(book)).Calculate(entry);
        Name(notices, zeros.FindAll(cell => cell is not { Kind: CellKind.Number, Number: 0 }),
            "worked out afresh, since every formula was saved as 0 and the workbook asks to be calculated");
        Name(notices, zeros.FindAll(calculator.HasFailed), "the formula cannot be worked out, so its saved 0 counts");
    }

    private static void RequireWithinLimits(Sheet sheet, List<StoredCell> cells, List<Merge> merges)
    {
        int lastRow = 0, lastColumn = 0;
        var rows = new HashSet<int>();
        foreach (var cell in cells)
        {
            (lastRow, lastColumn) = (Math.Max(lastRow, cell.Address.Row), Math.Max(lastColumn, cell.Address.Column));
            rows.Add(cell.Address.Row);
        }

        long mergedRows = 0;
        merges.ForEach(merge => mergedRows += Math.Min(merge.LastRow - merge.FirstRow + 1, rows.Count));
        string? fault = rows.Count > Sheet.MaxRows || (long)lastRow * (lastColumn + 1) > MaxArea
            ? $"the sheet reaches to {new CellAddress(lastRow, lastColumn)}; delete the cells beyond the table."
            : mergedRows * Math.Min(lastColumn + 1, Sheet.MaxColumns) > MaxArea
            ? "the sheet has too many merged cells; unmerge them."
            : null;
        if (fault is not null)
            throw new TableException([sheet.Error(fault)], 1);
    }

    private List<SheetRow> RowsOf(List<StoredCell> cells, StoredSheet stored)
    {
        // Exporters do not always write rows in order.
        var rows = new List<SheetRow>();
        bool isInOrder = true;
        for (int index = 1; index < cells.Count; index++)
            isInOrder &= cells[index - 1].Address.Row <= cells[index].Address.Row;
        ReadOnlySpan<StoredCell> left =
            isInOrder ? CollectionsMarshal.AsSpan(cells) : cells.OrderBy(cell => cell.Address.Row).ToArray();
        while (!left.IsEmpty)
        {
            int number = left[0].Address.Row, count = 0, width = 0;
            for (; count < left.Length && left[count].Address.Row == number; count++)
                width = Math.Max(width, left[count].Address.Column + 1);
            if (RowOf(number, left[..count], width, stored.HiddenRows.Contains(number)) is { } made)
                rows.Add(made);
            left = left[count..];
        }

        return rows;
    }

    private SheetRow? RowOf(int number, ReadOnlySpan<StoredCell> cells, int width, bool isHidden)
    {
        var values = new string[width];
        Array.Fill(values, "");
        string?[]? shown = null, faults = null;
        foreach (var cell in cells)
        {
            var (value, text) = TextOf(cell);
            values[cell.Address.Column] = value;
            if (text is not null && text != value && value != "")
                (shown ??= new string?[values.Length])[cell.Address.Column] = Words.Clean(text);
            if (FaultOf(cell) is { } fault)
                (faults ??= new string?[values.Length])[cell.Address.Column] = fault;
        }

        return Array.Exists(values, value => value != "")
            ? new(number, values) { ShownCells = shown, Faults = faults, IsHidden = isHidden }
            : null;
    }

    private (string Value, string? Shown) TextOf(StoredCell cell)
    {
        var format = book.StyleOf(cell).Format;
        return cell.Kind switch
        {
            CellKind.Text => (Words.Clean(cell.Text), format.Shown(cell.Text, book.Dates)),
            CellKind.Boolean => cell.Number == 0 ? ("False", "FALSE") : ("True", "TRUE"),
            CellKind.Error => (cell.Text, null),
            CellKind.Unknown => ("#N/A", null),
            _ => format.TextOf(cell, book.Dates),
        };
    }

    private static string? FaultOf(StoredCell cell) => cell.Kind switch
    {
        CellKind.Error => $"the formula gives {cell.Text}; mend it, or type the value.",
        CellKind.Unknown => $"the formula has no saved result, and {cell.Text}; "
            + "open the workbook in a spreadsheet program and save it, or type the value.",
        _ => null,
    };

    private static void Name(List<string> notices, List<StoredCell> cells, string remark)
    {
        if (cells.Count == 0)
            return;
        var listed = cells.Take(MostCellsListed)
            .Select(cell => cell.Kind == CellKind.Error ? $"{cell.Address} ({cell.Text})" : $"{cell.Address}");
        notices.Add($"{string.Join(", ", listed)}{More(cells.Count - MostCellsListed)}: {remark}.");
    }

    private static string More(int count) => count > 0 ? $" and {count} more" : "";
}
