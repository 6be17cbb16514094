using System.Text.RegularExpressions;
using System.Xml.Linq;
using FtSched.Office.Workbooks;

namespace FtSched.Office.Keeping;

/// <summary>Lets the formulas in a sheet's cells follow an edit of that sheet, or of another.</summary>
/// <param name="sheet">The name of the sheet that has the formulas.</param>
/// <param name="edit">The edit, which is still to be made.</param>
/// <param name="isRead">Whether the problem is read from the sheet, and so from its saved results.</param>
/// <param name="replaced">Takes the cells whose formulas cannot stay; they keep any saved result.</param>
internal sealed partial class FormulaMover(string sheet, SheetEdit edit, bool isRead, List<string> replaced)
{
    private readonly RowShift shift = new(edit);
    private readonly bool isHome = sheet == edit.Name;

    public void Apply(XElement root)
    {
        SheetSplicer.Number(root);
        var main = root.Name.Namespace;
        var formulas = root.Elements(main + "sheetData").Descendants(main + "f").ToList();
        Unshare(formulas);
        foreach (var formula in formulas)
        {
            var at = AddressOf(formula);
            if (!(isHome && edit.Removed.Contains(at.Row)))
                Move(formula, at, formula.Parent!.Element(main + "v"));
        }
    }

    private void Move(XElement formula, CellAddress at, XElement? result)
    {
        bool isInTable = isHome && at.Row <= edit.LastRow, isData = isHome ? isInTable : isRead;
        string old = formula.Value, moved = shift.Formula(old, isHome, grows: !isInTable || at.Row < edit.HeaderRow);
        bool countsRows = isInTable && shift.Row(at.Row) != at.Row
            && old.Contains("ROW(", StringComparison.OrdinalIgnoreCase);
        bool isBroken = moved.Contains(RowShift.Lost, StringComparison.Ordinal)
            && !old.Contains(RowShift.Lost, StringComparison.Ordinal);
        if (countsRows || isBroken)
            replaced.Add($"{sheet}!{at}");
        if ((countsRows || isBroken) && result is not null)
        {
            formula.Remove();
            return;
        }

        formula.Value = moved;
        if (formula.Attribute("ref") is { } cells)
            cells.Value = isHome ? shift.Range(cells.Value, grows: false) ?? cells.Value : cells.Value;
        else if (!isData && !OtherFile().IsMatch(old))
            result?.Remove(); // It may be out of date, and LibreOffice would go on showing it.
    }

    // Cells that share one formula may need different ones afterwards.
    private void Unshare(List<XElement> formulas)
    {
        foreach (var group in formulas.Where(each => (string?)each.Attribute("t") == "shared")
            .GroupBy(each => (string?)each.Attribute("si")).ToList())
        {
            if (group.FirstOrDefault(each => each.Value != "") is not { } first
                || !(isHome || shift.IsReadBy(first.Value, isHome)))
            {
                continue;
            }

            var (text, origin) = (first.Value, AddressOf(first));
            foreach (var formula in group)
                formula.ReplaceAll(FormulaText.Copied(text, origin, AddressOf(formula)));
        }
    }

    private static CellAddress AddressOf(XElement formula) => CellAddress.Parse(formula.Parent!.Attribute("r")!.Value);

    [GeneratedRegex(@"\[[0-9]+\]")]
    private static partial Regex OtherFile();
}
