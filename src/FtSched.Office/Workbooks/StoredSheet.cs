using System.Globalization;
using System.Xml;
using FtSched.Office.Tables;
using static FtSched.Office.Workbooks.SpreadsheetXml;

namespace FtSched.Office.Workbooks;

/// <summary>A worksheet as the file has it. Cells that have only a style cost nothing.</summary>
internal sealed class StoredSheet
{
    private const int MaxCells = 5_000_000;

    private readonly StoredWorkbook book;
    private readonly Dictionary<string, Formula> shared = [];
    private readonly List<(StoredCell Cell, Formula Formula)> zeros = [];
    private readonly char[] chunk = new char[32];
    private bool hasRealResult;

    public StoredSheet(StoredWorkbook book, string part)
    {
        this.book = book;
        foreach (var xml in book.Package.Elements(part))
        {
            if (xml.LocalName == "sheetData")
                ReadRows(xml);
            else if (xml.LocalName == "col" && IsTrue(xml["hidden"]))
                Hide(Whole(xml["min"]) ?? 1, Whole(xml["max"]) ?? 0);
            else if (xml.LocalName == "mergeCell" && xml["ref"] is { } range)
                AddMerge(range);
        }

        // XlsxWriter saves 0 for every formula, and asks for the workbook to be calculated when it is opened.
        if (book.AsksToBeCalculated && !hasRealResult)
            zeros.ForEach(zero => zero.Cell.Pending = zero.Formula);
    }

    public List<StoredCell> Cells { get; } = [];

    public List<Merge> Merges { get; } = [];

    public HashSet<int> HiddenRows { get; } = [];

    public HashSet<int> HiddenColumns { get; } = [];

    private void Hide(int first, int last)
    {
        for (int column = Math.Max(first, 1); column <= Math.Min(last, Sheet.MaxColumns); column++)
            HiddenColumns.Add(column - 1);
    }

    private void AddMerge(string range)
    {
        var (first, last) = CellAddress.ParseRange(range);
        Merges.Add(new(first.Row, first.Column, last.Row, last.Column));
    }

    // A row or a cell that does not say where it is follows the one before.
    private void ReadRows(XmlReader xml)
    {
        int row = 0, column = -1;
        for (int depth = xml.Depth; xml.NextWithin(depth);)
        {
            if (xml.LocalName == "c")
            {
                var (given, style, type) = Attributes(xml);
                (row, column) = (given.Row > 0 ? given.Row : row, given.Column >= 0 ? given.Column : column + 1);
                if (!xml.IsEmptyElement)
                    ReadCell(xml, new StoredCell(new(row, column), style), type);
            }
            else if (xml.LocalName == "row")
            {
                (row, column) = (Whole(xml["r"]) ?? (row + 1), -1);
                if (IsTrue(xml["hidden"]))
                    HiddenRows.Add(row);
            }
        }
    }

    // Asking for each by name, as a string, would take most of a large sheet's time.
    private (CellAddress Address, int Style, string? Type) Attributes(XmlReader xml)
    {
        (CellAddress Address, int Style, string? Type) found = (new(0, -1), 0, null);
        while (xml.MoveToNextAttribute())
        {
            if (xml.Name is "r")
                found.Address = CellAddress.Parse(chunk.AsSpan(0, xml.ReadValueChunk(chunk, 0, chunk.Length)));
            else if (xml.Name is "s")
                found.Style = Whole(chunk.AsSpan(0, xml.ReadValueChunk(chunk, 0, chunk.Length))) ?? 0;
            else if (xml.Name is "t")
                found.Type = xml.Value;
        }

        xml.MoveToElement();
        return found;
    }

    private void ReadCell(XmlReader xml, StoredCell cell, string? type)
    {
        var address = cell.Address;
        string? value = null;
        Formula? formula = null;
        for (int depth = xml.Depth; xml.NextWithin(depth);)
        {
            if (xml.LocalName == "v" && value is null)
                value = xml.Content();
            else if (xml.LocalName == "is")
                (type, value) = ("is", xml.RichText());
            else if (xml.LocalName == "f")
                formula = ReadFormula(xml, address);
        }

        // An empty result is a real one only in a cell of text.
        if (value is null || (value == "" && type is not ("str" or "is")))
            cell.Pending = formula;
        else
            SetValue(cell, type, value);

        if (formula is not null && cell is { Kind: CellKind.Number, Number: 0 })
            zeros.Add((cell, formula));
        else
            hasRealResult |= formula is not null && cell.Pending is null;
        if (cell is { Kind: CellKind.Empty, Pending: null })
            return;
        if (address is { Row: < 1 or > CellAddress.LastRow } or { Column: > CellAddress.LastColumn })
            throw new InvalidDataException("a cell lies outside its sheet");
        if (Cells.Count == MaxCells)
            throw new TableException(book.File, $"a sheet has over {MaxCells} cells, more than the limits allow.");
        Cells.Add(cell);
    }

    private Formula? ReadFormula(XmlReader xml, CellAddress address)
    {
        string? type = xml["t"], group = xml["si"], range = xml["ref"];
        var formula = new Formula(xml.Content().TrimStart('='), address, type == "array" ? range ?? "" : null);
        if (type != "shared" || group is null)
            return formula.Text == "" && type is null ? null : formula;
        return formula.Text == "" ? shared.GetValueOrDefault(group, formula) : shared[group] = formula;
    }

    private void SetValue(StoredCell cell, string? type, string value)
    {
        if (type == "s")
            (cell.Kind, cell.Text) = (CellKind.Text, book.SharedString(Whole(value) ?? -1));
        else if (type == "b")
            (cell.Kind, cell.Number) = (CellKind.Boolean, IsTrue(value) ? 1 : 0);
        else if (type == "e")
            (cell.Kind, cell.Text) = (CellKind.Error, value);
        else if (type is null or "n" or "d" && TryNumber(value) is { } number)
            (cell.Kind, cell.Number) = (CellKind.Number, number);
        else if (type == "d" && book.Dates.SerialOf(value) is { } serial)
            (cell.Kind, cell.Number) = (CellKind.Date, serial);
        else
            (cell.Kind, cell.Text) = (CellKind.Text, type == "is" ? value : Unescape(value));
    }

    private static double? TryNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number) ? number : null;
}
