using ClosedXML.Excel;
using FtSched.Office.Cells;

namespace FtSched.Office.Workbooks;

/// <summary>
/// Has ClosedXML work out one formula at a time, in a workbook of values only. It never sees the user's file, so it
/// can neither refuse it nor replace a saved result.
/// </summary>
internal sealed class FormulaEngine(StoredWorkbook book) : IDisposable
{
    // An array holds every cell, empty or not.
    private const int LargestArray = 5_000_000;

    // In the order of XLError.
    private static readonly string[] Errors = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

    private readonly XLWorkbook values = new();
    private readonly Dictionary<SheetEntry, IXLWorksheet> sheets = [];
    private readonly Dictionary<string, bool> isKnown = [];

    public string NameOf(SheetEntry sheet) => CopyOf(sheet).Name;

    /// <summary>Gives the cell its value. All that the formula reads must have theirs.</summary>
    /// <exception cref="CellException">Says what keeps the formula from being worked out.</exception>
    public void Calculate(SheetEntry sheet, StoredCell cell, PlainFormula formula)
    {
        // ClosedXML gives #NAME? for a function that it lacks, which IFERROR would hide.
        if (formula.Functions.Find(name => !Knows(name) || (book.Dates.CountsFrom1904 && CountsDays(name))) is { } name)
        {
            string typed = name.Replace("_xlfn.", "").Replace("_xlws.", "");
            throw new CellException(
                $"the function {typed} is not known here" + (Knows(name) ? " for dates that count from 1904" : ""));
        }

        var copy = CopyOf(sheet);
        var target = copy.Cell(cell.Address.Row, cell.Address.Column + 1);
        XLCellValue result;
        if (cell.Pending?.ArrayRange is not { } range)
        {
            result = copy.Evaluate(formula.Text, $"{cell.Address}");
        }
        else
        {
            if (CellAddress.ParseRange(range) is var (first, last) && first != last)
                throw new CellException("it fills several cells");
            if (formula.Blocks.Sum(block => block.Area) > LargestArray)
                throw new CellException("it is an array over too many cells");
            try
            {
                target.AsRange().FormulaArrayA1 = formula.Text;
                result = target.Value;
            }
            finally
            {
                target.Clear();
            }
        }

        (cell.Kind, cell.Text, cell.Number) = result.Type switch
        {
            XLDataType.Blank => (CellKind.Empty, "", 0),
            XLDataType.Text => (CellKind.Text, result.GetText(), 0),
            XLDataType.Boolean => (CellKind.Boolean, "", result.GetBoolean() ? 1 : 0),
            XLDataType.Error => (CellKind.Error, Errors.ElementAtOrDefault((int)result.GetError()) ?? "#N/A", 0),
            _ => (CellKind.Number, "", result.GetUnifiedNumber()),
        };
        target.Value = result;
    }

    public void Dispose() => values.Dispose();

    // ClosedXML's calendar always starts in 1900.
    private static bool CountsDays(string function) => function.ToUpperInvariant() is "DATE" or "DATEVALUE" or "TODAY"
        or "NOW" or "YEAR" or "MONTH" or "DAY" or "WEEKDAY" or "WEEKNUM" or "_XLFN.ISOWEEKNUM" or "WORKDAY"
        or "NETWORKDAYS" or "EDATE" or "EOMONTH" or "TEXT";

    private bool Knows(string function)
    {
        if (isKnown.TryGetValue(function, out bool known))
            return known;
        try
        {
            known = !values.Evaluate($"{function}()").Equals(XLError.NameNotRecognized);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // It knows enough to ask for arguments.
            known = true;
        }

        return isKnown[function] = known;
    }

    private IXLWorksheet CopyOf(SheetEntry sheet)
    {
        if (sheets.TryGetValue(sheet, out var copy))
            return copy;
        var cells = book.Read(sheet).Cells;
        sheets[sheet] = copy = values.AddWorksheet($"Sheet_{sheets.Count}");
        foreach (var cell in cells.Where(cell => cell.Pending is null))
            copy.Cell(cell.Address.Row, cell.Address.Column + 1).Value = ValueOf(cell);
        return copy;
    }

    private static XLCellValue ValueOf(StoredCell cell) => cell.Kind switch
    {
        CellKind.Empty => Blank.Value,

        // ClosedXML takes a first apostrophe off, and refuses more text than Excel holds.
        CellKind.Text => (cell.Text.StartsWith('\'') ? "'" : "") + cell.Text[..Math.Min(cell.Text.Length, 32_000)],
        CellKind.Boolean => cell.Number != 0,
        CellKind.Number or CellKind.Date => cell.Number,
        _ => Array.IndexOf(Errors, cell.Text) is >= 0 and var error ? (XLError)error : XLError.NoValueAvailable,
    };
}
