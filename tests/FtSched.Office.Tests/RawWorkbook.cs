using System.IO.Compression;
using FtSched.Office.Tables;
using FtSched.Office.Workbooks;

namespace FtSched.Office.Tests;

/// <summary>A workbook written as XML, the way exporters do. A test gives the parts that it is about.</summary>
/// <param name="Rows">The rows of the sheet "Data".</param>
internal sealed record RawWorkbook(string Rows)
{
    public string Before { get; init; } = "";

    public string After { get; init; } = "";

    /// <summary>The rows of the sheet "Bob's list".</summary>
    public string OtherRows { get; init; } = "";

    /// <summary>What follows the list of sheets.</summary>
    public string Settings { get; init; } = "";

    /// <summary>The number formats of styles 1 and up: a code, or a built-in one as <c>id 14</c>.</summary>
    public string[] Formats { get; init; } = [];

    public string Strings { get; init; } = "";

    /// <summary>Further parts that the sheet "Data" links to, by kind.</summary>
    public Dictionary<string, string> Linked { get; init; } = [];

    /// <summary>Applied to the text of every part.</summary>
    public Func<string, string> Change { get; init; } = xml => xml;

    public static string Row(params string[] cells) => $"<row>{string.Concat(cells)}</row>";

    public static string Number(string value, int style = 0) => $"<c s='{style}'><v>{value}</v></c>";

    public static string Text(string text) => $"<c t='inlineStr'><is><t>{text}</t></is></c>";

    public static string Unsaved(string formula) =>
        $"<c><f>{System.Security.SecurityElement.Escape(formula)}</f><v/></c>";

    public Sheet Read() => WorkbookReader.Read(ToBytes(), "plan.xlsx").Find(new("Data"))!;

    private byte[] ToBytes()
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Links(IEnumerable<(string Kind, string Target)> links) =>
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>" + string.Concat(
                links.Select((link, id) =>
                    $"<Relationship Id='r{id}' Type='{Types}/{link.Kind}' Target='{link.Target}'/>"))
            + "</Relationships>";
        var codes = Formats.Select((code, index) => $"<numFmt numFmtId='{164 + index}' formatCode='{code}'/>");
        var styles = Formats.Select((code, index) =>
            $"<xf numFmtId='{(code.StartsWith("id ", StringComparison.Ordinal) ? code[3..] : $"{164 + index}")}'/>");
        var parts = new Dictionary<string, string>
        {
            ["_rels/.rels"] = Links([("officeDocument", "/book/main.xml")]),
            ["book/main.xml"] = $"<workbook {Main} xmlns:r='{Types}'><sheets><sheet name='Data' r:id='r0'/>"
                + $"<sheet name=\"Bob's list\" state='hidden' r:id='r1'/></sheets>{Settings}</workbook>",
            ["book/_rels/main.xml.rels"] = Links(
                [("worksheet", "A.xml"), ("worksheet", "../b.xml"), ("styles", "s.xml"), ("sharedStrings", "t.xml")]),
            ["book/a.xml"] = $"<worksheet {Main}>{Before}<sheetData>{Rows}</sheetData>{After}</worksheet>",
            ["book/_rels/a.xml.rels"] = Links(Linked.Keys.Select(kind => (kind, $"/{kind}.xml"))),
            ["b.xml"] = $"<worksheet {Main}><sheetData>{OtherRows}</sheetData></worksheet>",
            ["book/s.xml"] = $"<styleSheet {Main}><numFmts>{string.Concat(codes)}</numFmts>"
                + "<fonts><font/><font><strike/></font></fonts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                + $"<cellXfs><xf/>{string.Concat(styles)}<xf fontId='1'/></cellXfs></styleSheet>",
            ["book/t.xml"] = $"<sst {Main}>{Strings}</sst>",
        };
        foreach (var (kind, xml) in Linked)
            parts[$"{kind}.xml"] = xml;
        using var output = new MemoryStream();
        using (var zip = new ZipArchive(output, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(Change(xml));
            }
        }

        return output.ToArray();
    }
}
