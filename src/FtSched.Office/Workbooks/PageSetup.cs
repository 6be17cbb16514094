using FtSched.Office.Tables;

namespace FtSched.Office.Workbooks;

/// <summary>
/// Adds what SpreadCheetah cannot write: landscape pages one sheet wide, with the header and a page number on each,
/// and a lock without a password on views. The format fixes the order of elements, hence the places.
/// </summary>
internal static class PageSetup
{
    private const string FitToPage = """<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""";
    private const string Lock = """<sheetProtection sheet="1" formatColumns="0" formatRows="0" autoFilter="0"/>""";

    private const string Page =
        """<pageMargins left="0.5" right="0.5" top="0.5" bottom="0.7" header="0.3" footer="0.3"/>"""
        + """<pageSetup orientation="landscape" fitToHeight="0"/>"""
        + "<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>";

    public static byte[] Add(byte[] workbook, IReadOnlyList<OutputTable> tables)
    {
        var changes = tables.Index().ToDictionary(
            each => $"xl/worksheets/sheet{each.Index + 1}.xml",
            each => (Func<string, string>)(xml => ChangeSheet(xml, each.Item)));
        changes["xl/workbook.xml"] = xml => xml.Replace("</sheets>", "</sheets>" + RepeatedHeaders(tables));
        return WorkbookPackage.Rewrite(workbook, (part, xml) => changes.GetValueOrDefault(part)?.Invoke(xml) ?? xml);
    }

    private static string ChangeSheet(string xml, OutputTable table) => xml
        .Replace("<sheetViews>", FitToPage + "<sheetViews>")
        .Replace("</sheetData>", table.IsView ? "</sheetData>" + Lock : "</sheetData>")
        .Replace("</worksheet>", Page + "</worksheet>");

    private static string RepeatedHeaders(IReadOnlyList<OutputTable> tables)
    {
        const int Row = WorkbookWriter.HeaderRow;
        var names = tables.Select((table, index) =>
            $"""<definedName name="_xlnm.Print_Titles" localSheetId="{index}">"""
            + $"'{table.Name}'!${Row}:${Row}</definedName>");
        return $"<definedNames>{string.Concat(names)}</definedNames>";
    }
}
