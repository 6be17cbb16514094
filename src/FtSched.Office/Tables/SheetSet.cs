using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>The sheets of a workbook, a folder or a document, and what became of each.</summary>
/// <param name="source">The file or folder, for errors.</param>
/// <param name="extension">What follows a sheet's name, if each is a file.</param>
internal sealed class SheetSet(string source, string? extension = null)
{
    private readonly List<Entry> sheets = [];
    private readonly HashSet<Entry> used = [];
    private readonly List<Table> tables = [];

    public string Source => source;

    /// <summary>The name of a problem that states none.</summary>
    public string Title =>
        Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(source)) is { Length: > 0 } name
            ? name
            : "problem";

    public bool IsFolder => extension is not null;

    public CellErrors Errors { get; } = new();

    public ReadOptions Options { get; set; } = new();

    /// <summary>The format version that the file states; 1 if it states none, or until its settings are read.</summary>
    public int Version { get; set; } = 1;

    /// <summary>The row of each setting, once they are read.</summary>
    public Dictionary<Column, SheetRow> SettingRows { get; } = [];

    /// <summary>The order of day and month, if it is known. Set before reading, it is a last resort.</summary>
    public bool? IsDayFirst { get; set; }

    /// <summary>For an export: gives the proper id of work that it may wait for without having it, or null.</summary>
    public Func<string, string?>? FindOuterWork { get; set; }

    /// <summary>Each link from a row of the export to such work.</summary>
    public List<(int Id, string Reference)> OuterPredecessors { get; } = [];

    /// <summary>Travel times that come beside the sheets, and stand for any sheet of them.</summary>
    public NamedDrives? Drives { get; set; }

    public Glossary Glossary => field ??= new(this);

    /// <summary>The notices that belong to no table.</summary>
    public List<Notice> Notices { get; } = [];

    /// <summary>Those that were opened, even if a column was missing.</summary>
    public IReadOnlyList<Table> Tables => tables;

    /// <summary>The sheet, if there is just one.</summary>
    public Sheet? Lone => sheets is [var only] ? only.Sheet.Value : null;

    private string Thing => IsFolder ? "file" : "sheet";

    // Editors keep lock files and copies under such names.
    public static bool IsCsvFile(string file) =>
        file is not ['.' or '~', ..] && Path.GetExtension(file).ToLowerInvariant() is ".csv" or ".tsv";

    /// <summary>The function gives null if it has reported why the sheet is unreadable.</summary>
    /// <remarks>Give <paramref name="hasData"/> if that is quicker to tell than the sheet is to read.</remarks>
    public void Add(string name, Func<Sheet?> read, Func<bool>? hasData = null) =>
        sheets.Add(new(name, new(read), hasData));

    public bool Has(Column kind) => sheets.Exists(sheet => kind.Matches(sheet.Name));

    public bool HasOnly(Column[] kinds) => sheets.TrueForAll(sheet => kinds.Any(kind => kind.Matches(sheet.Name)));

    /// <summary>The sheet as it is; null if there is not exactly one.</summary>
    public Sheet? Find(Column kind) => Choose(kind) is [var only] ? only.Sheet.Value : null;

    /// <summary>The table of a kind; null if there is none, or if what is wrong with it has been reported.</summary>
    /// <param name="kind">The sheet's declaration.</param>
    /// <param name="prepare">Sorts its rows and other columns, even if a required column is missing.</param>
    /// <param name="isDomain">Whether a heading is known to name a domain.</param>
    public Table? Open(Column kind, Action<Table>? prepare = null, Predicate<string>? isDomain = null) =>
        OpenAll(kind, prepare, isDomain).FirstOrDefault();

    /// <summary>As <see cref="Open"/>, for a kind that repeats; of those, only the wanted ones.</summary>
    public List<Table> OpenAll(Column kind, Action<Table>? prepare = null, Predicate<string>? isDomain = null,
        Predicate<Table>? isWanted = null)
    {
        var opened = new List<Table>();
        foreach (var entry in Choose(kind, isWanted is null))
        {
            // What version 1 did not know may be a sheet of the user's own, which is then named and left out.
            bool isGuess = !kind.IsRequired && Glossary.OfSheet(entry.Name) is null
                && (kind.Since > 1 || kind.Rank(entry.Name) > Column.AliasRank);
            if ((isGuess || isWanted is not null) && !CouldBe(entry, kind, isWanted))
                continue;
            used.Add(entry);
            if (entry.Sheet.Value is not { } sheet || (sheet.Rows.Count == 0 && !kind.IsRequired))
                continue;
            var table = new Table(sheet, kind, entry.Name, Glossary, Errors, isDomain);
            tables.Add(table);
            prepare?.Invoke(table);
            if (table.CheckColumns())
                opened.Add(table);
        }

        return opened;
    }

    /// <summary>Names the sheets with data that were not opened, except those that are expected here.</summary>
    public IEnumerable<Notice> NameUnused(Predicate<string> isExpected) => sheets
        .Where(entry => !used.Contains(entry) && !isExpected(entry.Name) && HasData(entry))
        .Select(entry => new Notice(NoticeKind.Unused, source, null, $"{Thing} {Words.Quote(entry.Name + extension)}"));

    private List<Entry> Choose(Column kind, bool reports = true)
    {
        int? Rank(Entry entry) => Glossary.OfSheet(entry.Name) is not { } meaning ? kind.Rank(entry.Name)
            : kind.Matches(meaning) ? -1 : null;
        string Listed(IEnumerable<Entry> some) =>
            string.Join(", ", some.Take(10).Select(entry => Words.Quote(entry.Name + extension)));

        var found = sheets.FindAll(entry => !used.Contains(entry) && Rank(entry) is not null);
        if (!kind.Repeats)
            found = found.FindAll(entry => !found.Exists(other => Rank(other) < Rank(entry)));
        if (found.Count == 1 || (found.Count > 1 && kind.Repeats))
            return found;

        string wanted = extension is null ? kind.Name : kind.FileName + extension;
        var misspelt = sheets.FindAll(entry => !used.Contains(entry) && Glossary.OfSheet(entry.Name) is null
            && (kind.Since == 1 ? Words.IsTypoOf(entry.Name, kind.Name)
                : kind.IsMisspeltAs(entry.Name) && CouldBe(entry, kind)));
        string others = sheets.Count > 0 ? $", only {Listed(sheets)}" : "";
        string? fault = found.Count > 1 ? $"{Listed(found)} could each be the {Thing} '{wanted}'; keep one."
            : misspelt.Count > 0 ? $"there is no {Thing} '{wanted}'; did you mean {Listed(misspelt)}? Rename it."
            : kind.IsRequired ? $"there is no {Thing} '{wanted}'{others}; add it."
            : null;
        if (fault is not null && reports)
            Errors.Add(new CellError(source, fault));
        return [];
    }

    private bool CouldBe(Entry entry, Column kind, Predicate<Table>? isWanted = null) =>
        entry.Sheet.Value is { Rows.Count: > 0 } sheet
        && new Table(sheet, kind, entry.Name, Glossary, new(), null) is var table && table.CheckColumns()
        && isWanted?.Invoke(table) != false;

    // A CSV file is there on purpose. A workbook often has empty sheets, and one that is unreadable is only named.
    private bool HasData(Entry entry)
    {
        try
        {
            return entry.HasData?.Invoke()
                ?? (IsFolder || entry.Sheet.Value is not { Rows.Count: 0, Notes.Count: 0, Notices.Count: 0 });
        }
        catch (TableException)
        {
            return true;
        }
    }

    private sealed record Entry(string Name, Lazy<Sheet?> Sheet, Func<bool>? HasData);
}
