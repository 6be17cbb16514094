using System.IO.Compression;
using System.Xml;

namespace FtSched.Office.Workbooks;

/// <summary>A link from one part to another. The kind ends its type, and is the same in strict workbooks.</summary>
internal sealed record PartLink(string Id, string Kind, string Target);

/// <summary>The zip archive of a workbook: its XML parts, and the links that say which is which.</summary>
internal sealed class WorkbookPackage
{
    public const long MaxUnpackedBytes = 128L << 20;

    // Exporters write control characters that XML forbids.
    private static readonly XmlReaderSettings Lenient =
        new() { CheckCharacters = false, CloseInput = true, IgnoreComments = true };

    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);
    private long unpacked;

    public WorkbookPackage(byte[] bytes, string file)
    {
        if (bytes is not [(byte)'P', (byte)'K', ..])
        {
            throw new TableException(file, bytes is [0xD0, 0xCF, ..]
                ? "this workbook has a password, or is in the old .xls format; save it as .xlsx without a password."
                : "this is not an Excel workbook; open it in a spreadsheet program, and save it as .xlsx.");
        }

        // An entry that is longer than it declares is cut off there, so the declared sizes can be trusted.
        var entries = new ZipArchive(new MemoryStream(bytes)).Entries;
        if (entries.Sum(entry => (double)entry.Length) is > MaxUnpackedBytes and var size)
        {
            throw new TableException(file, $"the workbook unpacks to {size / (1 << 20):F0} MiB, and the limit is "
                + $"{MaxUnpackedBytes >> 20} MiB; remove pictures and sheets that are not needed.");
        }

        foreach (var entry in entries)
            parts[Resolve("", entry.FullName)] = entry;
    }

    public bool Has(string part) => parts.ContainsKey(part);

    public XmlReader Open(string part)
    {
        var entry = parts.GetValueOrDefault(part) ?? throw new InvalidDataException($"it lacks the part {part}");

        // Many sheets could name one large part.
        unpacked += entry.Length;
        return unpacked > 2 * MaxUnpackedBytes
            ? throw new InvalidDataException("its sheets share their parts")
            : XmlReader.Create(entry.Open(), Lenient);
    }

    /// <summary>The reader at each element of a part in turn.</summary>
    public IEnumerable<XmlReader> Elements(string part)
    {
        using var xml = Open(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml;
        }
    }

    /// <summary>The links of a part; those of the whole package for an empty name.</summary>
    public List<PartLink> LinksOf(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)], list = $"{folder}_rels/{part[folder.Length..]}.rels";
        var links = new List<PartLink>();
        foreach (var xml in Has(list) ? Elements(list) : [])
        {
            if (xml["Id"] is { } id && xml["Type"] is { } type && xml["Target"] is { } target)
                links.Add(new(id, type[(type.LastIndexOf('/') + 1)..], Resolve(folder, target)));
        }

        return links;
    }

    /// <summary>The parts of one kind that are linked and there.</summary>
    public IEnumerable<string> Linked(List<PartLink> links, string kind) =>
        links.Where(link => link.Kind == kind && Has(link.Target)).Select(link => link.Target);

    private static string Resolve(string folder, string target)
    {
        string path = Uri.UnescapeDataString(target).Replace('\\', '/');
        var steps = new List<string>();
        foreach (string step in (path.StartsWith('/') ? path : folder + path).Split('/'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "." or ".."))
                steps.Add(step);
        }

        return string.Join('/', steps);
    }
}
