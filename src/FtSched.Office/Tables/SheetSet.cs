using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>The sheets of a workbook, a folder or a document. Those that nobody asks for are never read.</summary>
/// <param name="source">The file or folder, for errors.</param>
/// <param name="extension">What follows a sheet's name, if each is a file.</param>
internal sealed class SheetSet(string source, string? extension = null)
{
    private readonly List<(string Name, Func<Sheet?> Read)> sheets = [];

    public string Source => source;

    /// <summary>The name of a problem that states none.</summary>
    public string Title =>
        Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(source)) is { Length: > 0 } name
            ? name
            : "problem";

    public CellErrors Errors { get; } = new();

    public ReadOptions Options { get; set; } = new();

    public List<Notice> Notices { get; } = [];

    public List<SheetReading> Readings { get; } = [];

    /// <summary>The function gives null if it has reported why the sheet is unreadable.</summary>
    public void Add(string name, Func<Sheet?> read) => sheets.Add((name, read));

    public bool Has(Column name) => sheets.Exists(sheet => name.Matches(sheet.Name));

    public bool HasOnly(Column[] names) => sheets.TrueForAll(sheet => names.Any(name => name.Matches(sheet.Name)));

    public Sheet? Require(Column name) => Find(name, isRequired: true);

    public Sheet? Find(Column name, bool isRequired = false)
    {
        string kind = extension is null ? "sheet" : "file";
        string wanted = extension is null ? name.Name : name.FileName + extension;
        var found = sheets.FindAll(sheet => name.Matches(sheet.Name));
        if (found.FindAll(sheet => Words.Fold(sheet.Name) == Words.Fold(name.Name)) is { Count: > 0 } exact)
            found = exact;
        if (found is [var only])
            return only.Read();

        string Listed(IEnumerable<(string Name, Func<Sheet?>)> some) =>
            string.Join(", ", some.Take(10).Select(sheet => Words.Quote(sheet.Name + extension)));
        var misspelt = sheets.FindAll(sheet => Words.IsTypoOf(sheet.Name, name.Name));
        string others = sheets.Count > 0 ? $", only {Listed(sheets)}" : "";
        string? fault = found.Count > 1 ? $"{Listed(found)} could each be the {kind} '{wanted}'; keep one."
            : misspelt.Count > 0 ? $"there is no {kind} '{wanted}'; did you mean {Listed(misspelt)}? Rename it."
            : isRequired ? $"there is no {kind} '{wanted}'{others}; add it."
            : null;
        if (fault is not null)
            Errors.Add(new CellError(source, fault));
        return null;
    }
}
