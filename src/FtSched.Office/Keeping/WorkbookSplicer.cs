using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using FtSched.Office.Cells;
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
    private readonly StoredWorkbook book;
    private readonly string bookPart;

    private WorkbookSplicer(ZipArchive archive, StoredWorkbook book) =>
        (this.archive, this.book, bookPart) = (archive, book, book.Part);

    private string Folder => bookPart[..(bookPart.LastIndexOf('/') + 1)];

    private string LinksPart => $"{Folder}_rels/{bookPart[Folder.Length..]}.rels";

    /// <summary>For edits that move no rows, and may replace no formula.</summary>
    public static byte[] Apply(byte[] content, string file, IEnumerable<SheetEdit> edits) => Edited(
        content, file, splicer =>
        {
            foreach (var edit in edits)
                splicer.Change(splicer.PartOf(edit), new SheetSplicer(splicer.book, edit, null).Apply);
        });

    /// <summary>Makes edits as a spreadsheet program would, so that all that refers to their cells follows.</summary>
    /// <param name="content">The workbook.</param>
    /// <param name="file">Its name, for errors.</param>
    /// <param name="edits">The edits.</param>
    /// <param name="isRead">Whether the problem is read from a sheet.</param>
    /// <param name="replaced">Takes the cells whose formulas give way to values.</param>
    public static byte[] Revise(
        byte[] content, string file, List<SheetEdit> edits, Predicate<string> isRead, List<string> replaced) =>
        Edited(content, file, splicer =>
        {
            foreach (var edit in edits)
                splicer.Revise(edit, isRead, replaced);
            splicer.AskToBeCalculated();
        });

    private static byte[] Edited(byte[] content, string file, Action<WorkbookSplicer> edit)
    {
        var book = new StoredWorkbook(content, file);
        using var output = new MemoryStream();
        output.Write(content);
        using (var archive = new ZipArchive(output, ZipArchiveMode.Update, leaveOpen: true))
            edit(new(archive, book));
        return output.ToArray();
    }

    private string PartOf(SheetEdit edit) =>
        book.Sheets.Find(sheet => sheet.Name == edit.Name)?.Part ?? AddSheet(edit.Name);

    private void Revise(SheetEdit edit, Predicate<string> isRead, List<string> replaced)
    {
        edit = edit with { Name = book.Sheets.Find(sheet => Words.Clean(sheet.Name) == edit.Name)?.Name ?? edit.Name };
        var (home, ranges) = (PartOf(edit), new RowShift(edit).MovesRows ? new RangeMover(edit) : null);
        foreach (var sheet in book.Sheets.Where(sheet => sheet.Part != home && HasFormulas(sheet.Part)))
        {
            Change(sheet.Part, root =>
            {
                new FormulaMover(sheet.Name, edit, isRead(Words.Clean(sheet.Name)), replaced).Apply(root);
                ranges?.Apply(root, isHome: false);
            });
        }

        Change(home, root =>
        {
            new FormulaMover(edit.Name, edit, true, replaced).Apply(root);
            new SheetSplicer(book, edit, replaced).Apply(root);
            ranges?.Apply(root, isHome: true);
        });
        if (ranges is null)
            return;
        var package = book.Package;
        IEnumerable<string> Linked(IEnumerable<string> parts, params string[] kinds) =>
            parts.SelectMany(part => kinds.SelectMany(kind => package.Linked(package.LinksOf(part), kind))).Distinct();
        foreach (string part in Linked([home], "table", "comments", "threadedComment", "vmlDrawing", "drawing"))
            Change(part, root => ranges.Apply(root, isHome: true));
        var charts = Linked(Linked(book.Sheets.Select(sheet => sheet.Part), "drawing"), "chart");
        foreach (string part in charts.Concat(Linked([bookPart], "pivotCacheDefinition")).Append(bookPart))
            Change(part, root => ranges.Apply(root, isHome: false));
    }

    private bool HasFormulas(string part) => book.Package.Has(part)
        && book.Package.Elements(part).Any(xml => xml.LocalName is "f" or "formula" or "formula1");

    // Excel takes a list of the cells with formulas that is out of date for damage, and makes a missing one anew.
    private void AskToBeCalculated()
    {
        foreach (string chain in book.Package.Linked(book.Package.LinksOf(bookPart), "calcChain"))
        {
            Find(chain)?.Delete();
            void Forget(XElement root) => root.Elements().Where(each => each.Attributes().Any(
                value => value.Value.EndsWith(Path.GetFileName(chain), StringComparison.OrdinalIgnoreCase))).Remove();
            Change(LinksPart, Forget);
            Change("[Content_Types].xml", Forget);
        }

        Change(bookPart, root =>
        {
            var name = root.Name.Namespace + "calcPr";
            if (root.Element(name) is not { } settings)
            {
                root.Elements().Last(each => each.Name.LocalName is "sheets" or "functionGroups" or "externalReferences"
                    or "definedNames").AddAfterSelf(settings = new(name));
            }

            settings.SetAttributeValue("fullCalcOnLoad", 1);
        });
    }

    private string AddSheet(string name)
    {
        string folder = Folder;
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
        Change(LinksPart, root => root.Add(new XElement(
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
