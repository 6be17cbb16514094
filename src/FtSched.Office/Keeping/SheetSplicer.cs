using System.Text.RegularExpressions;
using System.Xml.Linq;
using FtSched.Office.Workbooks;
using static System.FormattableString;

namespace FtSched.Office.Keeping;

/// <summary>Writes cells into the XML of one sheet. A cell keeps its format, and a formula is never replaced.</summary>
internal static partial class SheetSplicer
{
    public static XElement Empty(XNamespace main) => new(
        main + "worksheet",
        new XElement(main + "cols", new XElement(
            main + "col",
            new XAttribute("min", 1),
            new XAttribute("max", 4),
            new XAttribute("width", 24),
            new XAttribute("customWidth", 1))),
        new XElement(main + "sheetData"));

    public static void Apply(XElement root, SheetEdit edit, string file)
    {
        var main = root.Name.Namespace;
        var data = root.Element(main + "sheetData")!;

        // Both only hint at where the cells are, and would be wrong now.
        root.Elements(main + "dimension").Remove();
        data.Elements().Attributes("spans").Remove();

        var rows = Numbered(data, main + "row", text => SpreadsheetXml.Whole(text), 1);
        if (edit.IsWhole)
            rows = new(rows.Where(row => row.Key < edit.HeaderRow || HasFormula(row.Value)).ToDictionary());
        foreach (var (number, values) in edit.Rows)
        {
            var row = rows.TryGetValue(number, out var old) ? old : rows[number] = new(main + "row");
            var cells = Numbered(row, main + "c", text => text is null ? null : CellAddress.Parse(text).Column, 0);
            bool isHeader = number == edit.HeaderRow;
            foreach (var (column, value) in values)
            {
                if (!cells.TryGetValue(column, out var cell))
                    cells[column] = cell = new(main + "c", isHeader ? StyleBefore(cells, column) : null);
                if (HasFormula(cell))
                {
                    var error = new CellError(file, "a value belongs here, but a formula is never replaced; clear it.")
                    {
                        Sheet = edit.Name,
                        Cell = $"{new CellAddress(number, column)}",
                    };
                    throw new TableException([error], 1);
                }

                Fill(cell, value);
            }

            Arrange(row, cells, column => $"{new CellAddress(number, column)}");
        }

        Arrange(data, rows, number => Invariant($"{number}"));
    }

    private static bool HasFormula(XElement element) => element.Descendants(element.Name.Namespace + "f").Any();

    // A new heading looks like the one before it.
    private static XAttribute? StyleBefore(SortedDictionary<int, XElement> cells, int column) =>
        cells.GetValueOrDefault(column - 1)?.Attribute("s");

    // A row or a cell that does not say where it is follows the one before.
    private static SortedDictionary<int, XElement> Numbered(
        XElement parent, XName name, Func<string?, int?> positionOf, int next)
    {
        var found = new SortedDictionary<int, XElement>();
        foreach (var element in parent.Elements(name))
        {
            next = positionOf((string?)element.Attribute("r")) ?? next;
            found[next++] = element;
        }

        return found;
    }

    private static void Arrange(XElement parent, SortedDictionary<int, XElement> children, Func<int, string> address)
    {
        XElement[] extensions = [.. parent.Elements(parent.Name.Namespace + "extLst")];
        parent.RemoveNodes();
        foreach (var (position, child) in children)
            child.SetAttributeValue("r", address(position));
        parent.Add(children.Values, extensions);
    }

    private static void Fill(XElement cell, object? value)
    {
        var main = cell.Name.Namespace;
        cell.SetAttributeValue("t", value is string ? "inlineStr" : null);
        cell.ReplaceNodes(value switch
        {
            null => null,
            string text => new XElement(main + "is", new XElement(main + "t", Escaped(text))),
            _ => new XElement(main + "v", value),
        });
    }

    private static string Escaped(string text) =>
        Unwritable().Replace(text, match => Invariant($"_x{(int)match.Value[0]:X4}_"));

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable();
}
