using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using FtSched.Office.Workbooks;

namespace FtSched.Office.Keeping;

/// <summary>
/// Changes cells of a workbook, and adds sheets. It edits just those parts of the archive, because a library that
/// loads and saves a whole workbook drops what it does not know, such as charts and macros.
/// </summary>
internal sealed class WorkbookSplicer
{
    private const string SheetType = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml";

    private readonly ZipArchive archive;
    private readonly string bookPart;

    private WorkbookSplicer(ZipArchive archive, string bookPart) => (this.archive, this.bookPart) = (archive, bookPart);

    public static byte[] Apply(byte[] content, string file, IEnumerable<SheetEdit> edits)
    {
        var book = new StoredWorkbook(content, file);
        using var output = new MemoryStream();
        output.Write(content);
        using (var archive = new ZipArchive(output, ZipArchiveMode.Update, leaveOpen: true))
        {
            var splicer = new WorkbookSplicer(archive, book.Part);
            foreach (var edit in edits)
            {
                string part = book.Sheets.Find(sheet => sheet.Name == edit.Name)?.Part ?? splicer.AddSheet(edit.Name);
                splicer.Change(part, root => SheetSplicer.Apply(root, edit, file));
            }
        }

        return output.ToArray();
    }

    private string AddSheet(string name)
    {
        string folder = bookPart[..(bookPart.LastIndexOf('/') + 1)];
        string part = Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{folder}worksheets/sheet{number}.xml")
            .First(free => Find(free) is null);
        string id = $"ftsched{Guid.NewGuid():N}";
        XNamespace links = XNamespace.None;
        Change(bookPart, root =>
        {
            // Strict workbooks have other namespaces, so those of the first sheet are taken.
            var main = root.Name.Namespace;
            var sheets = root.Element(main + "sheets")!;
            var link = sheets.Elements().Attributes().First(each => each.Name.LocalName == "id").Name;
            links = link.Namespace;
            sheets.Add(new XElement(
                main + "sheet",
                new XAttribute("name", name),
                new XAttribute("sheetId", sheets.Elements().Max(each => (long?)each.Attribute("sheetId") ?? 0) + 1),
                new XAttribute(link, id)));
            Write(part, new(SheetSplicer.Empty(main)));
        });
        Change($"{folder}_rels/{bookPart[folder.Length..]}.rels", root => root.Add(new XElement(
            root.Name.Namespace + "Relationship",
            new XAttribute("Id", id),
            new XAttribute("Type", $"{links}/worksheet"),
            new XAttribute("Target", part[folder.Length..]))));
        Change("[Content_Types].xml", root => root.Add(new XElement(
            root.Name.Namespace + "Override",
            new XAttribute("PartName", $"/{part}"),
            new XAttribute("ContentType", SheetType))));
        return part;
    }

    private ZipArchiveEntry? Find(string part) => archive.Entries.FirstOrDefault(entry =>
        Uri.UnescapeDataString(entry.FullName).Replace('\\', '/').TrimStart('/')
            .Equals(part, StringComparison.OrdinalIgnoreCase));

    private void Change(string part, Action<XElement> change)
    {
        var entry = Find(part) ?? throw new IOException($"The workbook lacks the part {part}; open and save it once.");
        XDocument document;
        using (var reader = XmlReader.Create(entry.Open(), new() { CheckCharacters = false, CloseInput = true }))
            document = XDocument.Load(reader, LoadOptions.PreserveWhitespace);
        change(document.Root!);
        Write(part, document);
    }

    private void Write(string part, XDocument document)
    {
        using var stream = (Find(part) ?? archive.CreateEntry(part)).Open();
        stream.SetLength(0);
        using var writer = XmlWriter.Create(stream, new()
        {
            CheckCharacters = false,
            Encoding = new UTF8Encoding(false),
            NewLineHandling = NewLineHandling.Entitize,
        });
        document.Save(writer);
    }
}
