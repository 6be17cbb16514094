using System.Xml.Linq;
using FtSched.Office.Workbooks;

namespace FtSched.Office.Keeping;

/// <summary>
/// Lets all that is tied to cells follow their rows: merges, colour rules, drop-downs, links, lists, notes, pictures,
/// charts and names.
/// </summary>
internal sealed class RangeMover(SheetEdit edit)
{
    // Excel refuses these lists when they are empty.
    private static readonly string[] Lists = ["mergeCells", "dataValidations", "hyperlinks", "ignoredErrors",
        "protectedRanges", "conditionalFormattings", "sparklines", "sparklineGroup", "sparklineGroups", "sortState"];

    private static readonly string[] Formulas = ["f", "formula", "formula1", "formula2", "definedName"];

    private readonly RowShift shift = new(edit);

    /// <param name="root">Of any part but a sheet's cells.</param>
    /// <param name="isHome">Whether the part is the edited sheet, or belongs to it.</param>
    public void Apply(XElement root, bool isHome)
    {
        var elements = root.Elements().Where(each => each.Name.LocalName != "sheetData").DescendantsAndSelf()
            .Prepend(root).ToList();
        foreach (var formula in elements.Where(each => Formulas.Contains(each.Name.LocalName) && !each.HasElements))
            formula.Value = shift.Formula(isHome ? FromFirstKept(formula) : formula.Value, isHome);
        foreach (var element in elements)
        {
            if (element.Name.LocalName == "worksheetSource" ? (string?)element.Attribute("sheet") == edit.Name : isHome)
                Move(element);
        }
    }

    private static string? AreaOf(XElement element) => (string?)element.Attribute("sqref")
        ?? element.Elements().FirstOrDefault(each => each.Name.LocalName == "sqref")?.Value;

    // A rule's formula is written for the first of its cells, which may be deleted.
    private string FromFirstKept(XElement formula)
    {
        if (formula.Ancestors().Select(AreaOf).FirstOrDefault(area => area is not null) is not { } area)
            return formula.Value;
        var first = CellAddress.ParseRange(area.Split(' ')[0]).First;
        int kept = first.Row;
        while (edit.Removed.Contains(kept))
            kept++;
        return FormulaText.Copied(formula.Value, first, first with { Row = kept });
    }

    private void Move(XElement element)
    {
        string name = element.Name.LocalName;
        if (name is "row" or "Row" && SpreadsheetXml.Whole(element.Value) is { } fromZero)
        {
            element.SetValue(shift.RowOrNext(fromZero + 1) - 1);
            if (name == "Row" && edit.Removed.Contains(fromZero + 1))
                Drop(element.Parent!.Parent!);
        }
        else if (name == "sqref")
        {
            if ((element.Value = shift.Ranges(element.Value)) == "")
                Drop(element.Parent!);
        }
        else if (name != "selection" && (element.Attribute("sqref") ?? element.Attribute("ref")) is { } cells)
        {
            bool isMerge = name == "mergeCell";
            cells.Value = isMerge ? shift.Range(cells.Value, grows: false) ?? "" : shift.Ranges(cells.Value);
            if (cells.Value == "" || (isMerge && cells.Value.Split(':').Distinct().Count() == 1))
                Drop(element);
        }
    }

    private static void Drop(XElement element)
    {
        if (element.Parent is not { } list)
            return;
        element.Remove();
        list.Attribute("count")?.Remove();
        if (Lists.Contains(list.Name.LocalName) && !list.Elements(element.Name).Any())
            Drop(list);
    }
}
