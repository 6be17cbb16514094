using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>
/// What the user says that headings, settings and sheets mean: in the options, or on a sheet of the file.
/// </summary>
internal sealed class Glossary(SheetSet sheets)
{
    public static readonly Column Where = new("Sheet", "File")
    {
        Also = ["Table, Tab", "Feuille, Onglet, Fichier", "Blatt, Tabelle, Datei", "Hoja, Archivo", "Foglio",
            "Blad, Werkblad, Bestand"],
    };

    public static readonly Column Heading = new("Heading", "Column", "Header")
    {
        IsRequired = true,
        IsShown = true,
        Also = ["En-tête, Colonne", "Überschrift, Spalte", "Encabezado, Columna", "Intestazione, Colonna",
            "Kop, Kolom"],
    };

    public static readonly Column Meaning = new("Meaning", "Means")
    {
        IsRequired = true,
        Also = ["Signification, Sens", "Bedeutung", "Significado", "Significato", "Betekenis"],
    };

    public static readonly Column OwnSheet = new("Headings", "Headers", "Columns")
    {
        Since = 2,
        Columns = [Where, Heading, Meaning],
        Also = ["En-têtes, Colonnes", "Überschriften, Spalten", "Encabezados, Columnas", "Intestazioni",
            "Koppen, Kolommen"],
    };

    private readonly List<(HeadingMeaning Entry, SheetRow Row)> written = [];
    private readonly HashSet<HeadingMeaning> used = [];
    private Table? table;

    /// <summary>The headings that have been given a meaning.</summary>
    public IEnumerable<string> Headings => Entries.Select(each => each.Heading).Where(heading => heading != "");

    private IEnumerable<HeadingMeaning> Entries => sheets.Options.Headings.Concat(written.Select(each => each.Entry));

    /// <summary>Reads the file's own sheet of headings, if it has one.</summary>
    /// <param name="kinds">Every sheet that it may speak of.</param>
    /// <param name="meaningsIn">What a heading can mean in a sheet.</param>
    public void Read(Column[] kinds, Func<Column, IEnumerable<Column>> meaningsIn)
    {
        if ((table = sheets.Open(OwnSheet)) is not null && table.HasAtMost(Sheet.MaxColumns * 4, "headings"))
        {
            written.AddRange(table.Rows.Select(row => (new HeadingMeaning(
                table.Text(row, Where), table.Text(row, Heading), table.Text(row, Meaning)), row)));
        }

        foreach (var entry in sheets.Options.Headings)
        {
            if (Fault(entry, kinds, meaningsIn) is { } fault)
                sheets.Errors.Add(new(sheets.Source, $"for {Words.Quote(entry.Heading)}, there is {fault}"));
        }

        foreach (var (entry, row) in written)
        {
            if (Fault(entry, kinds, meaningsIn) is { } fault)
                table!.Report(row, Meaning, fault);
        }

        // Every later error could come from a meaning that was not understood.
        sheets.Errors.ThrowIfAny();
    }

    /// <summary>What a whole sheet is said to be; null if nothing is said.</summary>
    public string? OfSheet(string name) =>
        Use(Entries.FirstOrDefault(each => each.Heading == "" && IsSheet(each.Sheet, name)));

    /// <summary>What a heading is said to mean, if that is one of the meanings; else null.</summary>
    public string? OfHeading(Column kind, string sheetName, string heading, IEnumerable<Column> meanings) =>
        heading == "" ? null : Use(Entries.FirstOrDefault(each => Meanings.AreSame(each.Heading, heading)
            && (each.Sheet == "" || kind.Matches(Bare(each.Sheet)) || IsSheet(each.Sheet, sheetName))
            && Meanings.Find(meanings, each.Meaning) is not null));

    /// <summary>Leaves out, and so names, the rows that speak of nothing in the file.</summary>
    public void DropUnused() =>
        table?.Drop([.. written.Where(each => !used.Contains(each.Entry)).Select(each => each.Row)]);

    private static string? Fault(HeadingMeaning entry, Column[] kinds, Func<Column, IEnumerable<Column>> meaningsIn)
    {
        var kind = Meanings.Find(kinds, Bare(entry.Sheet));
        Column[] meanings = entry.Heading == "" ? [.. kinds, Meanings.Ignore]
            : [.. (kind is null ? kinds : [kind]).SelectMany(meaningsIn)];
        string[] names = [.. meanings.Select(each => each.Name).Distinct()];
        return Meanings.Find(meanings, entry.Meaning) is not null
            ? null
            : Words.Unknown("meaning", entry.Meaning, names, $"choose from {string.Join(", ", names)}");
    }

    private static string Bare(string sheet) =>
        SheetSet.IsCsvFile(sheet) ? Path.GetFileNameWithoutExtension(sheet) : sheet;

    private static bool IsSheet(string given, string name) => Meanings.AreSame(Bare(given), Bare(name));

    private string? Use(HeadingMeaning? entry)
    {
        if (entry is not null)
            used.Add(entry);
        return entry?.Meaning;
    }
}
