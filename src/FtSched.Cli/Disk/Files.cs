using FtSched.Model;
using FtSched.Office;
using FtSched.Office.Tables;

namespace FtSched.Cli;

/// <summary>The one place where commands read problems and schedules, and prepare their output.</summary>
internal static class Files
{
    private static readonly List<Notice> Told = [];
    private static (string Path, Task<SheetSet?> Sheets)? ahead;

    /// <summary>How every file of this run is read.</summary>
    public static ReadOptions ReadOptions { get; set; } = new();

    /// <summary>The notices of all the files that were read so far.</summary>
    public static IReadOnlyList<Notice> Notices => Told;

    public static Problem ReadProblem(string path) => LoadProblem(path).Problem;

    public static ProblemReading LoadProblem(string path)
    {
        var reading = Explained(() => PlanFiles.LoadProblem(path, ReadOptions));
        Tell(reading.Notices);
        return reading;
    }

    /// <summary>Reads new work for a problem.</summary>
    public static ExportFile ReadExport(string path, ProblemReading problem, Predicate<string> isInHistory)
    {
        var export = Explained(() => ExportFile.Load(path, problem, isInHistory, ReadOptions));
        Tell(export.Notices);
        return export;
    }

    /// <summary>Reads a problem that is to be added to.</summary>
    public static StoredProblem OpenProblem(string path)
    {
        var stored = Explained(() => StoredProblem.Open(path, ReadOptions));
        Tell(stored.Reading.Notices);
        return stored;
    }

    /// <summary>Starts on a schedule on another core, while its problem is read.</summary>
    public static void ReadAhead(string path) => ahead = (path, Task.Run(() => PlanFiles.UnpackSchedule(path)));

    /// <summary>An old schedule is carried over: it may have work, people and dates that the problem lacks.</summary>
    public static Schedule ReadSchedule(string path, Problem problem, bool isOld = false)
    {
        var options = ReadOptions with { SkipUnknown = isOld, CallerNamesLeftovers = true };
        var unpacked = ahead?.Path == path ? ahead.Value.Sheets.GetAwaiter().GetResult() : null;
        ahead = null;
        var reading = Explained(() => PlanFiles.LoadSchedule(path, problem, options, unpacked));
        Tell(reading.Notices);
        return reading.Schedule;
    }

    /// <summary>Where a problem's schedule goes by default: in its folder, or beside its file.</summary>
    public static string DefaultSchedule(string problemPath) => Directory.Exists(problemPath)
        ? problemPath
        : $"{Path.ChangeExtension(problemPath, null)}-schedule"
            + (Explained(() => FormFinder.OfExtension(problemPath)) == FileForm.Json ? ".json" : ".xlsx");

    /// <summary>The schedule that the user named, else the default one. A folder stands for the file in it.</summary>
    public static string FindSchedule(string problemPath, string? given)
    {
        string usual = DefaultSchedule(problemPath);
        if (given is null)
        {
            WarnIfReplanned(usual);
            return usual;
        }

        string inside = Path.Combine(given, Path.GetFileName(usual));
        return File.Exists(problemPath) && File.Exists(inside) ? inside : given;
    }

    /// <summary>Where a replan goes that would otherwise replace its old schedule.</summary>
    public static string Replanned(string schedule)
    {
        string path = Path.TrimEndingDirectorySeparator(schedule);
        path = Path.GetFileName(path) is "." or ".." ? Path.GetFullPath(path) : path;
        string extension = File.Exists(path) ? Path.GetExtension(path) : "";
        return $"{path[..^extension.Length]}-replanned{extension}";
    }

    /// <summary>For a command that is about to take the usual schedule for the latest.</summary>
    public static void WarnIfReplanned(string usual)
    {
        static DateTime Written(string path) =>
            File.GetLastWriteTimeUtc(Directory.Exists(path) ? Path.Combine(path, CsvFormat.ScheduleFile) : path);
        if (Path.Exists(usual) && Replanned(usual) is var other && Written(other) > Written(usual))
            Console.Error.WriteLine($"ftsched: warning: '{other}' is newer than '{usual}', but is read only if named.");
    }

    /// <summary>Whether a folder has any of a problem's files, under any name that would be read.</summary>
    public static bool HoldsProblem(string folder) => FormFinder.HoldsProblem(folder);

    /// <summary>Whether two paths name one file or folder, also through links.</summary>
    public static bool AreSame(string one, string other) => Resolved(one).Equals(
        Resolved(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <summary>Makes a folder if it is missing, and proves that it can be written to.</summary>
    public static void PrepareFolder(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            File.Create(Path.Combine(folder, $".{Path.GetRandomFileName()}"), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = File.Exists(folder) ? "It is a file." : error.Message;
            throw new UsageException($"Cannot write to the folder '{folder}'. {cause} Choose another.");
        }
    }

    /// <summary>Turns a bad file, and what a form cannot hold, into a message for the user.</summary>
    public static T Explained<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (TableException error)
        {
            throw new UsageException(
                error.ErrorCount > 1 ? $"{error.ErrorCount} errors:\n{error.Message}" : error.Message);
        }
        catch (ArgumentException error) when (error.GetType() == typeof(ArgumentException))
        {
            throw new UsageException(error.Message.Replace($" (Parameter '{error.ParamName}')", ""));
        }
    }

    public static void Explained(Action work) => Explained(() =>
    {
        work();
        return true;
    });

    private static void Tell(IReadOnlyList<Notice> notices)
    {
        if (notices.Count == 0)
            return;
        Console.Error.WriteLine($"ftsched: note: {Notice.Summarize(notices)}");
        lock (Told)
            Told.AddRange(notices);
    }

    private static string Resolved(string path)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;
        var entry = new FileInfo(Path.Combine(Resolved(parent), Path.GetFileName(full)));
        return entry.LinkTarget is null ? entry.FullName : Resolved(entry.ResolveLinkTarget(true)!.FullName);
    }
}
