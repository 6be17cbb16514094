using System.IO.Compression;
using System.Text;
using FtSched.Office.Tables;

namespace FtSched.Office.Workbooks;

/// <summary>
/// Adds what SpreadCheetah cannot write: landscape pages one sheet wide, with the header and a page number on each,
/// and a lock without a password on views. The format fixes the order of elements, hence the places.
/// </summary>
internal static class PageSetup
{
    // All that changes lies within so many bytes of a part's start or end.
    private const int Edge = 1 << 15;

    private const string FitToPage = """<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""";
    private const string Lock = """<sheetProtection sheet="1" formatColumns="0" formatRows="0" autoFilter="0"/>""";

    private const string Page =
        """<pageMargins left="0.5" right="0.5" top="0.5" bottom="0.7" header="0.3" footer="0.3"/>"""
        + """<pageSetup orientation="landscape" fitToHeight="0"/>"""
        + "<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>";

    public static byte[] Add(MemoryStream workbook, IReadOnlyList<OutputTable> tables)
    {
        var changes = tables.Index().ToDictionary(
            each => $"xl/worksheets/sheet{each.Index + 1}.xml",
            each => (Func<string, string>)(xml => ChangeSheet(xml, each.Item)));
        changes["xl/workbook.xml"] = xml => xml.Replace("</sheets>", "</sheets>" + RepeatedHeaders(tables));
        using var source = new ZipArchive(workbook);
        using var output = new MemoryStream((int)workbook.Length + Edge);
        using (var target = new ZipArchive(output, ZipArchiveMode.Create))
        {
            foreach (var entry in source.Entries)
            {
                // A fixed date makes the same tables give the same bytes.
                var copy = target.CreateEntry(entry.FullName, CompressionLevel.Fastest);
                copy.LastWriteTime = new DateTime(2000, 1, 1);
                using Stream from = entry.Open(), to = copy.Open();
                Copy(from, entry.Length, to, changes.GetValueOrDefault(entry.FullName, xml => xml));
            }
        }

        return output.ToArray();
    }

    // Latin-1 gives back every byte, also where a piece ends within a character.
    private static void Copy(Stream from, long length, Stream to, Func<string, string> change)
    {
        var buffer = new byte[2 * Edge];
        for (long left = length; left > 0;)
        {
            var piece = buffer.AsSpan(0, left <= buffer.Length ? (int)left : Edge);
            from.ReadExactly(piece);
            bool isEdge = left == length || left == piece.Length;
            to.Write(isEdge ? Encoding.Latin1.GetBytes(change(Encoding.Latin1.GetString(piece))) : piece);
            left -= piece.Length;
        }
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
