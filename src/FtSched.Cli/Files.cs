using FtSched.Formats;
using FtSched.Model;

namespace FtSched.Cli;

/// <summary>The one place where commands read problems and schedules, and prepare their output.</summary>
internal static class Files
{
    public static Problem ReadProblem(string path) => RoadefFormat.ReadProblem(path);

    public static Schedule ReadSchedule(string path) => RoadefFormat.ReadSchedule(path);

    /// <summary>Whether a folder has any of a problem's files, under any name that would be read.</summary>
    public static bool HoldsProblem(string folder) =>
        Directory.Exists(folder) && Directory.EnumerateFiles(folder)
            .Select(file => Path.GetFileName(file).ToUpperInvariant().Replace(".TXT", ""))
            .Any(name => name is "INSTANCE" or "TECH_LIST" or "INTERV_LIST");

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
            throw new UsageException($"Cannot write to the folder '{folder}'. {cause} Choose another with -o.");
        }
    }
}
