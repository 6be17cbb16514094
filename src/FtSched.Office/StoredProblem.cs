using System.Xml;
using ClosedXML.Parser;
using FtSched.Formats;
using FtSched.Model;
using FtSched.Office.Csv;
using FtSched.Office.Json;
using FtSched.Office.Keeping;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using FtSched.Office.Workbooks;

namespace FtSched.Office;

/// <summary>A problem in the user's own files, to which places and travel times can be added without loss.</summary>
public sealed class StoredProblem
{
    private readonly string path;
    private readonly ReadOptions options;

    // By file name; a workbook or a JSON document is the only one.
    private readonly Dictionary<string, byte[]> files;
    private readonly SheetSet sheets;

    private StoredProblem(string path, ReadOptions options)
    {
        (this.path, this.options, Form) = (path, options, FormFinder.OfProblem(path));
        if (Form == FileForm.Roadef)
        {
            RoadefFormat.ReadProblem(path);
            throw new TableException(path, "ROADEF files have no places; convert them to a workbook, CSV or JSON.");
        }

        Paths = Form == FileForm.Csv
            ? [.. Directory.GetFiles(path).Where(file => SheetSet.IsCsvFile(Path.GetFileName(file))
                && !ScheduleLayout.IsOwnFile(Path.GetFileNameWithoutExtension(file)))]
            : [path];
        files = Paths.ToDictionary(file => Path.GetFileName(file), Disk.Read);
        sheets = SheetsOf(files);
        Reading = ProblemSheetReader.Load(sheets, options);
    }

    /// <summary>The form of its files.</summary>
    public FileForm Form { get; }

    /// <summary>The problem as it was when opened, and how its files were understood.</summary>
    public ProblemReading Reading { get; }

    /// <summary>The problem as it was when opened.</summary>
    public Problem Problem => Reading.Problem;

    internal string[] Paths { get; }

    /// <summary>Reads a workbook, a JSON document, or a folder of CSV files.</summary>
    /// <exception cref="TableException">A file is missing or wrong, or of a form that has no places.</exception>
    /// <exception cref="InputException">The folder holds no problem.</exception>
    public static StoredProblem Open(string path, ReadOptions? options = null) => new(path, options ?? new());

    /// <summary>
    /// Writes what <see cref="Maps.Addresses"/> and <see cref="Maps.RoadTimes"/> have added to the problem, and leaves
    /// all else in the files as it is. Nothing is written unless it reads back right.
    /// </summary>
    /// <param name="changed">Made from <see cref="Problem"/>.</param>
    /// <param name="output">Where to write a copy, in the same form; by default the files are replaced.</param>
    /// <exception cref="TableException">The files cannot take it, as where a formula is in the way.</exception>
    /// <exception cref="IOException">The files have changed since they were opened, or cannot be written.</exception>
    public void KeepPlaces(Problem changed, string? output = null)
    {
        ArgumentNullException.ThrowIfNull(changed);
        output ??= path;
        var edited = new Dictionary<string, byte[]>(files);
        if (changed != Problem)
        {
            var change = new PlaceChange(Problem, changed);
            foreach (var (name, content) in Edit(change))
                edited[name] = content;
            if (change.FindLost(ProblemSheetReader.Load(SheetsOf(edited), options).Problem) is { } lost)
                throw new TableException(path, $"{lost} would not read back; convert the problem to JSON first.");
        }

        bool isInPlace = Path.GetFullPath(output) == Path.GetFullPath(path);
        if (isInPlace && Array.Find(Paths, HasChanged) is { } newer)
            throw new IOException($"'{newer}' was changed meanwhile, so nothing was written. Try it again.");
        Write([.. edited.Where(file => !isInPlace || file.Value != files.GetValueOrDefault(file.Key))
            .Select(file => (Form == FileForm.Csv ? Path.Combine(output, file.Key) : output, file.Value))]);
    }

    /// <summary>A copy of a workbook or of CSV files, with only the changes that a later problem needs.</summary>
    /// <param name="later">After booking, merging or rolling.</param>
    /// <param name="replacedFormulas">Takes the cells, as they are in the original, that now hold plain values.</param>
    /// <exception cref="TableException">The files cannot take them; the message says why.</exception>
    internal Dictionary<string, byte[]> Revised(Problem later, List<string> replacedFormulas)
    {
        var (wanted, edited) = (new ProblemFacts(later), new Dictionary<string, byte[]>(files));
        var edits = new SheetReviser(sheets, new(Problem), wanted).Edits();
        var (name, content) = files.First();
        bool IsRead(string sheet) => sheets.Tables.Any(table => table.Source == sheet);
        try
        {
            foreach (var file in Form == FileForm.Csv ? EditCsv(edits)
                : [(name, WorkbookSplicer.Revise(content, path, edits, IsRead, replacedFormulas))])
            {
                edited[file.Name] = file.Content;
            }
        }
        catch (Exception error) when (error is XmlException or ParsingException or InvalidDataException)
        {
            throw new TableException(path, $"a formula or a drawing cannot be moved ({error.Message.TrimEnd('.')}).");
        }

        return wanted.FindDifference(new(ProblemSheetReader.Load(SheetsOf(edited), options).Problem)) is { } lost
            ? throw new TableException(path, $"{lost} would not read back.")
            : edited;
    }

    // The user's file may be a link, or be private; a plain replacement would undo both.
    internal static void Write((string Path, byte[] Content)[] files)
    {
        static string Real(string file) =>
            (File.Exists(file) ? File.ResolveLinkTarget(Path.GetFullPath(file), true)?.FullName : null)
            ?? Path.GetFullPath(file);

        static Action<string> Writing(string file, byte[] content) => draft =>
        {
            using var stream = File.Create(draft);
            if (!OperatingSystem.IsWindows() && File.Exists(file))
                File.SetUnixFileMode(draft, File.GetUnixFileMode(file));
            stream.Write(content);
        };

        if (Disk.FindHeld([.. files.Select(file => file.Path)]) is { } held)
            throw new IOException(Disk.HeldMessage(held));
        var real = files.Select(file => (Path: Real(file.Path), file.Content));
        foreach (var folder in real.GroupBy(file => Path.GetDirectoryName(file.Path)!))
        {
            FileSet.Replace(
                folder.Key, [.. folder.Select(at => (Path.GetFileName(at.Path), Writing(at.Path, at.Content)))]);
        }
    }

    private bool HasChanged(string file) => !Disk.Read(file).AsSpan().SequenceEqual(files[Path.GetFileName(file)]);

    private SheetSet SheetsOf(Dictionary<string, byte[]> content) => Form switch
    {
        FileForm.Xlsx => WorkbookReader.Read(content.Values.Single(), path),
        FileForm.Json => ProblemJson.Open(content.Values.Single(), path),
        _ => CsvFormat.Open(path, content.Keys, file => content[file]),
    };

    private IEnumerable<(string Name, byte[] Content)> Edit(PlaceChange change)
    {
        var (name, content) = files.First();
        if (Form == FileForm.Json)
            return [(name, new JsonKeeper(content, sheets, change).Apply())];
        var edits = new SheetKeeper(sheets, change).Edits();
        return Form == FileForm.Xlsx ? [(name, WorkbookSplicer.Apply(content, path, edits))] : EditCsv(edits);
    }

    private IEnumerable<(string Name, byte[] Content)> EditCsv(List<SheetEdit> edits)
    {
        var decoder = new CsvDecoder([.. files.Keys.Order(StringComparer.Ordinal)], file => files[file]);
        return edits.Select(edit =>
        {
            var old = sheets.Tables.FirstOrDefault(table => table.Source == edit.Name)?.Sheet;
            string file = files.Keys.FirstOrDefault(each => Path.GetFileNameWithoutExtension(each) == edit.Name)
                ?? edit.Name.ToLowerInvariant().Replace(' ', '-') + CsvFormat.Extension;
            char separator = (old ?? sheets.Tables.First(table => table.Kind == ProblemLayout.Interventions).Sheet)
                .Separator ?? ',';
            return (file, CsvSplicer.Apply(files.GetValueOrDefault(file), decoder, options.Encoding, separator, edit));
        });
    }
}
