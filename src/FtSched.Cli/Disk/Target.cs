using FtSched.Formats;
using FtSched.Model;
using FtSched.Office;

namespace FtSched.Cli;

/// <summary>Where a command writes a problem or a schedule, and in which form.</summary>
internal sealed record Target(string Path, FileForm Form)
{
    public const string FormNames = "roadef, json, csv, xlsx";

    /// <summary>Where the output is, which is elsewhere if another program came to hold the file.</summary>
    public string WrittenPath => Replacing.PathOf(Path);

    /// <summary>The folder that its files are in.</summary>
    public string Folder => IsFolder ? Path : System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;

    private bool IsFolder => Form is FileForm.Roadef or FileForm.Csv;

    /// <summary>The form that is named, else the extension's, else the one given for folders.</summary>
    public static Target Of(string path, string? formName, FileForm? folderForm)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new UsageException("The output's name is empty; give a file or a folder.");
        var byExtension = Files.Explained(() => FormFinder.OfExtension(path));
        if (byExtension == FileForm.Csv)
            throw new UsageException($"CSV is a folder of several files, so give a folder instead of '{path}'.");
        if (path.EndsWith(".xlsm", StringComparison.OrdinalIgnoreCase))
            throw new UsageException($"Workbooks are written without macros, so end '{path}' with .xlsx.");

        var target = new Target(path, (formName is null ? byExtension ?? folderForm : FindForm(formName))
            ?? throw new UsageException($"'{path}' does not tell the form. Add --to with one of {FormNames}."));
        string form = target.Form.ToString().ToLowerInvariant();
        if (target.IsFolder ? byExtension is not null : byExtension != target.Form)
        {
            throw new UsageException($"The form {form} is "
                + (target.IsFolder ? "a folder" : $"a file whose name ends in .{form}") + $", and '{path}' is not.");
        }

        return target;
    }

    /// <summary>A schedule takes its problem's form, unless the output's extension names another.</summary>
    public static Target ForSchedule(string problemPath, string? output)
    {
        string usual = Files.DefaultSchedule(problemPath), path = output ?? usual;
        var form = FormFinder.OfProblem(problemPath);
        if (File.Exists(problemPath) && Files.Explained(() => FormFinder.OfExtension(path)) is null)
            path = System.IO.Path.Combine(path, System.IO.Path.GetFileName(usual));
        return Of(path, null, form);
    }

    /// <summary>Proves that a schedule can go here, and replace nothing but another schedule.</summary>
    public void PrepareForSchedule()
    {
        Replacing.Prepare(IsFolder ? ScheduleFiles(Path) : [Path]);
        string file = Form == FileForm.Csv ? System.IO.Path.Combine(Path, CsvFormat.ScheduleFile) : Path;
        if (Form != FileForm.Roadef && new FileInfo(file) is { Exists: true, Length: > 0 }
            && !FormFinder.IsOnlySchedule(file, Form))
        {
            throw new UsageException(
                $"'{file}' is not just a schedule, so it is not overwritten. Rename it, or choose another output.");
        }

        Files.PrepareFolder(Folder);
    }

    public void WriteSchedule(Problem problem, Schedule schedule, bool roadefHeader = true) =>
        Write(ScheduleFiles, path =>
        {
            if (Form == FileForm.Roadef)
                RoadefFormat.WriteSchedule(RoadefScale.Apply(problem, schedule), path, roadefHeader);
            else
                PlanFiles.WriteSchedule(problem, schedule, path, Form);
        });

    /// <summary>Says so if the form has no place for a schedule's record.</summary>
    public void TellIfRecordIsLost(Schedule schedule)
    {
        if (Form == FileForm.Roadef && !schedule.Records.IsEmpty)
        {
            Console.Error.WriteLine("ROADEF files have no statuses, real times or now. Past work is written as if it "
                + "were planned, and is judged so; to keep the record, write .xlsx or .json.");
        }
    }

    /// <summary>Replaces what is there only if forced to.</summary>
    public void WriteProblem(Problem problem, bool force)
    {
        PrepareForProblem(force);
        WriteProblemBy(path => PlanFiles.WriteProblem(problem, path, Form));
        var (work, staff) = (problem.Interventions.Length, problem.Technicians.Length);
        Console.WriteLine($"Wrote {work} interventions and {staff} technicians to {WrittenPath}");
    }

    public void WriteProblemBy(Action<string> write) => Write(ProblemFiles, write);

    /// <summary>Proves that a problem can go here, and replace another only if forced to.</summary>
    public void PrepareForProblem(bool force)
    {
        if (IsFolder && File.Exists(Path))
            throw new UsageException($"Cannot write to the folder '{Path}'. It is a file. Choose another.");
        if (IsFolder && Files.HoldsProblem(Path) && Files.Explained(() => FormFinder.OfProblem(Path)) != Form)
            throw new UsageException($"'{Path}' holds a problem already, in another form. Choose another folder.");
        if (!force && (IsFolder ? Files.HoldsProblem(Path) : File.Exists(Path)))
        {
            throw new UsageException(
                $"'{Path}' {(IsFolder ? "holds a problem" : "exists")} already. Choose another name, or add --force.");
        }

        Replacing.Prepare(IsFolder ? ProblemFiles(Path) : [Path]);
    }

    /// <summary>The files of a problem in the folder, but for those with these names.</summary>
    public string[] OtherProblemFiles(IEnumerable<string> names) =>
        IsFolder ? [.. ProblemFiles(Path).ExceptBy(names, file => System.IO.Path.GetFileName(file))] : [];

    private string[] ScheduleFiles(string folder) => Form == FileForm.Csv
        ? Replacing.FilesIn(folder, CsvFormat.ScheduleFile, "schedule-*.csv")
        : Replacing.FilesIn(folder, "tech_teams", "interv_dates");

    private string[] ProblemFiles(string folder) => Form == FileForm.Csv
        ? [.. Replacing.FilesIn(folder, "*.csv").Except(ScheduleFiles(folder))]
        : Replacing.FilesIn(folder, "instance", "tech_list", "interv_list");

    private void Write(Func<string, string[]> filesIn, Action<string> write) => Files.Explained(() =>
    {
        if (IsFolder)
            Replacing.WriteFolder(Path, filesIn, write);
        else
            Replacing.WriteFile(Path, write);
    });

    private static FileForm FindForm(string name) =>
        name.All(char.IsAsciiLetter) && Enum.TryParse(name, ignoreCase: true, out FileForm form)
            ? form
            : throw new UsageException($"There is no form '{name}'; choose from {FormNames}.");
}
