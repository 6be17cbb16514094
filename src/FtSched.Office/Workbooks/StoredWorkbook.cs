using static FtSched.Office.Workbooks.SpreadsheetXml;

namespace FtSched.Office.Workbooks;

internal sealed record SheetEntry(string Name, string Part, bool IsHidden);

/// <summary>A name for cells or for a formula. It holds in one sheet, or in all if that is null.</summary>
internal sealed record DefinedName(string Name, string Text, int? SheetIndex);

/// <summary>A workbook as the file has it. Each part is read when it is first needed.</summary>
internal sealed class StoredWorkbook
{
    private readonly List<PartLink> links;
    private readonly Dictionary<SheetEntry, StoredSheet> read = [];
    private List<string>? strings;
    private List<CellStyle>? styles;

    public StoredWorkbook(byte[] bytes, string file)
    {
        (File, Package) = (file, new(bytes, file));
        string part = Part = Package.Linked(Package.LinksOf(""), "officeDocument").FirstOrDefault("xl/workbook.xml");
        links = Package.LinksOf(part);
        var targets = new Dictionary<string, string>();
        links.ForEach(link => targets[link.Id] = link.Target);
        foreach (var xml in Package.Elements(part))
        {
            // Excel adds a second workbookPr, of another namespace, further down.
            if (xml.LocalName == "workbookPr" && IsTrue(xml["date1904"]))
                Dates = new(CountsFrom1904: true);
            else if (xml.LocalName == "calcPr")
                AsksToBeCalculated = IsTrue(xml["fullCalcOnLoad"]);
            else if (xml.LocalName == "definedName" && (xml["name"], Whole(xml["localSheetId"])) is ({ } name, var at))
                Names.Add(new(name, xml.Content(), at));
            else if (xml.LocalName == "sheet" && xml["name"] is { } title)
                AddSheet(xml, Unescape(title), targets);
        }

        if (Sheets.Count == 0)
            throw new InvalidDataException("it has no sheets");
    }

    public string File { get; }

    /// <summary>The part that lists the sheets.</summary>
    public string Part { get; }

    public WorkbookPackage Package { get; }

    public List<SheetEntry> Sheets { get; } = [];

    public List<DefinedName> Names { get; } = [];

    public DateSystem Dates { get; } = new(CountsFrom1904: false);

    public bool AsksToBeCalculated { get; }

    public StoredSheet Read(SheetEntry sheet) =>
        read.TryGetValue(sheet, out var known) ? known : read[sheet] = new(this, sheet.Part);

    public string SharedString(int index)
    {
        strings ??= PartOf("sharedStrings") is { } part
            ? [.. Package.Elements(part).Where(xml => xml.LocalName == "si").Select(xml => xml.RichText())]
            : [];
        return (uint)index < (uint)strings.Count
            ? strings[index]
            : throw new InvalidDataException("the text of a cell is missing");
    }

    public CellStyle StyleOf(StoredCell cell)
    {
        styles ??= PartOf("styles") is { } part ? CellStyle.ReadAll(Package.Elements(part)) : [];
        return (uint)cell.Style < (uint)styles.Count ? styles[cell.Style] : CellStyle.Plain;
    }

    private string? PartOf(string kind) =>
        Package.Linked(links, kind).Append($"xl/{kind}.xml").FirstOrDefault(Package.Has);

    private void AddSheet(System.Xml.XmlReader xml, string name, Dictionary<string, string> targets)
    {
        bool isHidden = xml["state"] is "hidden" or "veryHidden";
        string part = $"xl/worksheets/sheet{Sheets.Count + 1}.xml";
        while (xml.MoveToNextAttribute())
            part = xml.LocalName == "id" ? targets.GetValueOrDefault(xml.Value, $"of the sheet '{name}'") : part;
        Sheets.Add(new(name, part, isHidden));
    }
}
