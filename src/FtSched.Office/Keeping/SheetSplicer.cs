using System.Text.RegularExpressions;
using System.Xml.Linq;
using FtSched.Office.Workbooks;
using static System.FormattableString;

namespace FtSched.Office.Keeping;

/// <summary>Writes cells and rows into the XML of one sheet. A cell keeps its format.</summary>
/// <param name="book">Has the formats.</param>
/// <param name="edit">What to write.</param>
/// <param name="replacedFormulas">Takes the cells whose formulas give way to values; null refuses that.</param>
internal sealed partial class SheetSplicer(StoredWorkbook book, SheetEdit edit, List<string>? replacedFormulas)
{
    private const int NewColumnWidth = 24;

    public static XElement Empty(XNamespace main) => new(
        main + "worksheet",
        new XElement(main + "cols", new XElement(
            main + "col",
            new XAttribute("min", 1),
            new XAttribute("max", 4),
            new XAttribute("width", NewColumnWidth),
            new XAttribute("customWidth", 1))),
        new XElement(main + "sheetData"));

    /// <summary>Gives every row and cell its address, which a file may leave out.</summary>
    public static void Number(XElement root)
    {
        foreach (var data in root.Elements(root.Name.Namespace + "sheetData"))
        {
            foreach (var (number, row) in RowsOf(data))
            {
                row.SetAttributeValue("r", number);
                foreach (var (column, cell) in CellsOf(row))
                    cell.SetAttributeValue("r", $"{new CellAddress(number, column)}");
            }
        }
    }

    public void Apply(XElement root)
    {
        var main = root.Name.Namespace;
        var data = root.Element(main + "sheetData")!;

        // Both only hint at where the cells are, and would be wrong now.
        root.Elements(main + "dimension").Remove();
        data.Elements().Attributes("spans").Remove();

        var rows = RowsOf(data);
        if (edit.IsWhole)
            rows = new(rows.Where(row => row.Key < edit.HeaderRow || HasFormula(row.Value)).ToDictionary());
        foreach (var (number, values) in edit.Rows)
            Write(rows.TryGetValue(number, out var old) ? old : rows[number] = new(main + "row"), number, values);
        edit.NewColumns.ForEach(column => Widen(root, column + 1));

        var shift = new RowShift(edit);
        if (shift.MovesRows)
        {
            KeepMergedValues(root, rows);
            var model = edit.LastRow > edit.HeaderRow ? rows.GetValueOrDefault(edit.LastRow) : null;
            rows = new(rows.Where(row => shift.Row(row.Key) is not null)
                .ToDictionary(row => shift.RowOrNext(row.Key), row => row.Value));
            foreach (var (index, values) in edit.Added.Index())
                Write(rows[shift.FirstAdded + index] = BlankLike(model, main), shift.FirstAdded + index, values);
            foreach (var (number, row) in rows)
                Arrange(row, CellsOf(row), column => $"{new CellAddress(number, column)}");
        }

        Arrange(data, rows, number => Invariant($"{number}"));
    }

    private void Write(XElement row, int number, SortedDictionary<int, object?> values)
    {
        var cells = CellsOf(row);
        foreach (var (column, value) in values)
        {
            bool looksLikeLast = number == edit.HeaderRow || (value is string && edit.NewColumns.Contains(column));
            if (!cells.TryGetValue(column, out var cell))
                cells[column] = cell = new(row.Name.Namespace + "c", looksLikeLast ? StyleBefore(cells, column) : null);
            if (HasFormula(cell))
                GiveUpFormula(new(number, column));
            var format = book.StyleOf(new(default, SpreadsheetXml.Whole((string?)cell.Attribute("s")) ?? 0)).Format;
            Fill(cell, value is string text && format.NumberOf(text, book.Dates) is { } serial ? serial : value);
        }

        Arrange(row, cells, column => $"{new CellAddress(number, column)}");
    }

    private void GiveUpFormula(CellAddress at)
    {
        var error = new CellError(book.File, "a value belongs here, but a formula is never replaced; clear it.")
        {
            Sheet = edit.Name,
            Cell = $"{at}",
        };
        (replacedFormulas ?? throw new TableException([error], 1)).Add($"{edit.Name}!{at}");
    }

    private static XElement BlankLike(XElement? model, XNamespace main) => new(
        main + "row",
        model is null ? null : CellsOf(model).Select(cell => new XElement(
            main + "c", new XAttribute("r", $"{new CellAddress(1, cell.Key)}"), cell.Value.Attribute("s"))));

    // A merged cell has its value in its first row.
    private void KeepMergedValues(XElement root, SortedDictionary<int, XElement> rows)
    {
        foreach (var range in root.Descendants(root.Name.Namespace + "mergeCell").Attributes("ref"))
        {
            var (first, last) = CellAddress.ParseRange(range.Value);
            int next = first.Row;
            while (edit.Removed.Contains(next))
                next++;
            if (next > first.Row && next <= last.Row && rows.TryGetValue(first.Row, out var from)
                && rows.TryGetValue(next, out var to) && CellsOf(from).TryGetValue(first.Column, out var cell))
            {
                var cells = CellsOf(to);
                cells[first.Column] = new(cell);
                Arrange(to, cells, column => $"{new CellAddress(next, column)}");
            }
        }
    }

    // Columns count from 1 here, and one element may cover many.
    private static void Widen(XElement root, int column)
    {
        var main = root.Name.Namespace;
        if (root.Element(main + "cols") is not { } list)
            root.Element(main + "sheetData")!.AddBeforeSelf(list = new(main + "cols"));
        static int Edge(XElement span, string name) => SpreadsheetXml.Whole((string?)span.Attribute(name)) ?? 0;
        static XElement Cut(XElement span, int first, int last)
        {
            var part = new XElement(span);
            part.SetAttributeValue("min", first);
            part.SetAttributeValue("max", last);
            return part;
        }

        var own = Cut(new(main + "col"), column, column);
        own.Add(new XAttribute("width", NewColumnWidth), new XAttribute("customWidth", 1));
        list.ReplaceNodes(list.Elements().SelectMany(span => new[]
            {
                Cut(span, Edge(span, "min"), Math.Min(Edge(span, "max"), column - 1)),
                Cut(span, Math.Max(Edge(span, "min"), column + 1), Edge(span, "max")),
            })
            .Where(span => Edge(span, "min") <= Edge(span, "max")).Append(own).OrderBy(span => Edge(span, "min"))
            .ToList());
    }

    private static SortedDictionary<int, XElement> RowsOf(XElement data) =>
        Numbered(data, data.Name.Namespace + "row", text => SpreadsheetXml.Whole(text), 1);

    private static SortedDictionary<int, XElement> CellsOf(XElement row) =>
        Numbered(row, row.Name.Namespace + "c", text => text is null ? null : CellAddress.Parse(text).Column, 0);

    private static bool HasFormula(XElement element) => element.Descendants(element.Name.Namespace + "f").Any();

    // A new column looks like the one before it.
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
