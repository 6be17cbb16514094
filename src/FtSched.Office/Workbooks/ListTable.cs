using static FtSched.Office.Workbooks.SpreadsheetXml;

namespace FtSched.Office.Workbooks;

/// <summary>What Excel calls a table: cells that formulas name as <c>Jobs[[#This Row],[Cost]]</c>.</summary>
/// <param name="Name">As in formulas.</param>
/// <param name="Data">Its cells without the header and the totals.</param>
/// <param name="Columns">The headings.</param>
internal sealed record ListTable(string Name, CellBlock Data, List<string> Columns)
{
    public static List<ListTable> ReadAll(StoredWorkbook book)
    {
        var (tables, package) = (new List<ListTable>(), book.Package);
        foreach (var sheet in book.Sheets)
        {
            foreach (var xml in package.Linked(package.LinksOf(sheet.Part), "table").SelectMany(package.Elements))
            {
                if (xml is { LocalName: "table", Depth: 0 })
                {
                    var (first, last) = CellAddress.ParseRange(xml["ref"] ?? "");
                    first = first with { Row = first.Row + (Whole(xml["headerRowCount"]) ?? 1) };
                    last = last with { Row = last.Row - (Whole(xml["totalsRowCount"]) ?? 0) };
                    tables.Add(new(xml["displayName"] ?? "", new(sheet, first, last), []));
                }
                else if (xml.LocalName == "tableColumn" && tables is [.., var table])
                {
                    table.Columns.Add(Unescape(xml["name"] ?? ""));
                }
            }
        }

        return tables;
    }

    /// <summary>The cells that the brackets after the table's name mean; null if they are not understood.</summary>
    public CellBlock? Select(string brackets, CellAddress from)
    {
        var (first, last) = (Data.First, Data.Last);
        var columns = new List<int>();
        string[] items = brackets.Split('[', ']');
        foreach (string item in items.Where(item => item.Trim() is not ("" or "," or ":" or "#Data")))
        {
            if (item == "#This Row")
                (first, last) = (first with { Row = from.Row }, last with { Row = from.Row });
            else if (item == "#All")
                first = first with { Row = first.Row - 1 };
            else
                columns.Add(Columns.FindIndex(name => name.Equals(item, StringComparison.OrdinalIgnoreCase)));
        }

        return columns.Contains(-1) ? null
            : columns.Count == 0 ? new(Data.Sheet, first, last)
            : new(Data.Sheet, At(first.Row, columns.Min()), At(last.Row, columns.Max()));

        CellAddress At(int row, int column) => new(row, Data.First.Column + column);
    }
}
