using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace FtSched.Office.Workbooks;

/// <summary>Looks inside a workbook before it is read: at its unpacked size, and for formulas with no result.</summary>
internal static partial class WorkbookPackage
{
    public const long MaxUnpackedBytes = 128L << 20;

    private const string ErrorType = " t=\"e\"";

    /// <summary>The workbook's bytes, with a result beside every formula.</summary>
    public static byte[] Prepare(byte[] bytes, string file)
    {
        if (bytes is not [(byte)'P', (byte)'K', ..])
        {
            throw new TableException(file, bytes is [0xD0, 0xCF, ..]
                ? "this workbook has a password, or is in the old .xls format; save it as .xlsx without a password."
                : "this is not an Excel workbook; open it in a spreadsheet program, and save it as .xlsx.");
        }

        // An entry that is longer than it declares is cut off there, so the declared sizes can be trusted.
        using var zip = new ZipArchive(new MemoryStream(bytes));
        if (zip.Entries.Sum(entry => (double)entry.Length) is > MaxUnpackedBytes and var size)
        {
            throw new TableException(file, $"the workbook unpacks to {size / (1 << 20):F0} MiB, and the limit is "
                + $"{MaxUnpackedBytes >> 20} MiB; remove pictures and sheets that are not needed.");
        }

        var sheets = zip.Entries.Where(entry => entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal));
        bool isStale = zip.GetEntry("xl/workbook.xml") is { } book && TextOf(book).Contains("fullCalcOnLoad=\"1\"");
        bool lacksResults = false, hasErrors = false;
        foreach (string xml in sheets.Select(TextOf))
        {
            lacksResults |= (isStale ? Formula() : FormulaWithoutResult()).IsMatch(xml);
            hasErrors |= xml.Contains(ErrorType);
        }

        // ExcelDataReader would give #REF! as an empty cell, which often has a meaning. As text, it is reported.
        return lacksResults || hasErrors
            ? Rewrite(lacksResults ? Calculate(bytes) : bytes, (_, xml) => xml.Replace(ErrorType, " t=\"str\""))
            : bytes;
    }

    /// <summary>A copy of the XML parts, each changed by a function of its name and its text.</summary>
    public static byte[] Rewrite(byte[] workbook, Func<string, string, string> change)
    {
        using var source = new ZipArchive(new MemoryStream(workbook));
        using var output = new MemoryStream();
        using (var target = new ZipArchive(output, ZipArchiveMode.Create))
        {
            foreach (var entry in source.Entries.Where(entry => Path.GetExtension(entry.Name) is ".xml" or ".rels"))
            {
                // A fixed date makes the same tables give the same bytes.
                var copy = target.CreateEntry(entry.FullName, CompressionLevel.Fastest);
                copy.LastWriteTime = new DateTime(2000, 1, 1);
                using var writer = new StreamWriter(copy.Open());
                writer.Write(change(entry.FullName, TextOf(entry)));
            }
        }

        return output.ToArray();
    }

    private static string TextOf(ZipArchiveEntry entry)
    {
        using var reader = new StreamReader(entry.Open(), Encoding.UTF8);
        return reader.ReadToEnd();
    }

    // Spreadsheet programs save results, but scripts do not. Kept apart, so that only such files load ClosedXML.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte[] Calculate(byte[] bytes)
    {
        using var workbook = new XLWorkbook(new MemoryStream(bytes));
        workbook.RecalculateAllFormulas();
        using var output = new MemoryStream();
        workbook.SaveAs(output, new SaveOptions { EvaluateFormulasBeforeSaving = true });
        return output.ToArray();
    }

    [GeneratedRegex("<(x:)?f[ >]")]
    private static partial Regex Formula();

    // An empty result is a real one in a cell of text.
    [GeneratedRegex("""</(x:)?f>(</|(?<!t="str"[^<]*<[^<]*</(x:)?f>)<(x:)?v( ?/>|></))""")]
    private static partial Regex FormulaWithoutResult();
}
