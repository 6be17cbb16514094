using FtSched.Model;
using FtSched.Office;

namespace FtSched.Cli;

/// <summary>The one place where commands read problems and schedules, and prepare their output.</summary>
internal static class Files
{
    private static readonly List<Notice> Told = [];

    /// <summary>How every file of this run is read.</summary>
    public static ReadOptions ReadOptions { get; set; } = new();

    /// <summary>The notices of all the files that were read so far.</summary>
    public static IReadOnlyList<Notice> Notices => Told;

    public static Problem ReadProblem(string path)
    {
        var reading = Explained(() => PlanFiles.LoadProblem(path, ReadOptions));
        Tell(reading.Notices);
        return reading.Problem;
    }

    /// <summary>Reads new work for a problem.</summary>
    public static Problem ReadExport(string path, Problem problem)
    {
        var reading = Explained(() => ExportFile.Load(path, problem, ReadOptions));
        Tell(reading.Notices);
        return reading.Problem;
    }

    /// <summary>Reads a problem that is to be added to.</summary>
    public static StoredProblem OpenProblem(string path)
    {
        var stored = Explained(() => StoredProblem.Open(path, ReadOptions));
        Tell(stored.Reading.Notices);
        return stored;
    }

    /// <summary>An old schedule is carried over: it may have work, people and dates that the problem lacks.</summary>
    public static Schedule ReadSchedule(string path, Problem problem, bool isOld = false)
    {
        var options = ReadOptions with { SkipUnknown = isOld, CallerNamesLeftovers = true };
        var reading = Explained(() => PlanFiles.LoadSchedule(path, problem, options));
        Tell(reading.Notices);
        return reading.Schedule;
    }

    /// <summary>Where a problem's schedule goes by default: in its folder, or beside its file.</summary>
    public static string DefaultSchedule(string problemPath) => Directory.Exists(problemPath)
        ? problemPath
        : $"{Path.ChangeExtension(problemPath, null)}-schedule"
            + (FormFinder.OfExtension(problemPath) == FileForm.Json ? ".json" : ".xlsx");

    /// <summary>The schedule that the user named, else the default one. A folder stands for the file in it.</summary>
    public static string FindSchedule(string problemPath, string? given)
    {
        string usual = DefaultSchedule(problemPath);
        if (given is null)
            return usual;
        string inside = Path.Combine(given, Path.GetFileName(usual));
        return File.Exists(problemPath) && File.Exists(inside) ? inside : given;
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
