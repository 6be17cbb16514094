using System.Xml;
using static FtSched.Office.Workbooks.SpreadsheetXml;

namespace FtSched.Office.Workbooks;

/// <summary>What of a cell's style bears on its meaning.</summary>
internal sealed record CellStyle(CellFormat Format, bool IsStruckThrough)
{
    public static CellStyle Plain { get; } = new(CellFormat.BuiltIn(0), false);

    /// <summary>The styles in the order in which cells count them.</summary>
    public static List<CellStyle> ReadAll(IEnumerable<XmlReader> elements)
    {
        var formats = new Dictionary<int, CellFormat>();
        var struck = new HashSet<int>();
        var styles = new List<CellStyle>();
        string list = "";
        int font = -1;
        foreach (var xml in elements)
        {
            list = xml.Depth == 1 ? xml.LocalName : list;
            switch (list, xml.LocalName)
            {
                case ("numFmts", "numFmt") when Whole(xml["numFmtId"]) is { } id:
                    formats[id] = new(xml["formatCode"] ?? "");
                    break;
                case ("fonts", "font"):
                    font++;
                    break;
                case ("fonts", "strike") when IsTrue(xml["val"] ?? "true"):
                    struck.Add(font);
                    break;
                case ("cellXfs", "xf"):
                    int number = Whole(xml["numFmtId"]) ?? 0;
                    if (!formats.TryGetValue(number, out var format))
                        formats[number] = format = CellFormat.BuiltIn(number);
                    styles.Add(new(format, struck.Contains(Whole(xml["fontId"]) ?? 0)));
                    break;
            }
        }

        return styles;
    }
}
