using FtSched.Office;

namespace FtSched.Cli;

/// <summary>Guards outputs against a program that holds them open, as Excel does on Windows.</summary>
internal static class Replacing
{
    private static readonly Dictionary<string, string> Diverted = [];

    /// <summary>Where an output is: under its own name, unless it had to be kept under another.</summary>
    public static string PathOf(string path)
    {
        lock (Diverted)
            return Diverted.GetValueOrDefault(path, path);
    }

    /// <summary>Proves that the files can be replaced. Call it before any work.</summary>
    public static void Prepare(params string[] files)
    {
        if (Disk.FindHeld(files) is { } held)
            throw new UsageException($"{Disk.HeldMessage(held)} Close it there, or choose another output.");
        if (OperatingSystem.IsWindows() && Array.Find(files, IsReadOnly) is { } locked)
            throw new UsageException($"'{locked}' is read-only. Allow writing to it, or choose another output.");
        if (Array.Find(files, file => File.Exists(file) && Disk.SeemsOpen(file)) is { } open)
            Warn($"'{open}' seems to be open in a spreadsheet program. Close it without saving, to see the new one.");
    }

    /// <summary>Writes a file, or, if it is held, a new one beside it.</summary>
    public static void WriteFile(string path, Action<string> write) => Write(path, file => [file], write, number =>
        $"{Path.ChangeExtension(path, null)}-{number}{Path.GetExtension(path)}");

    /// <summary>Writes files into a folder, or, if one of them is held, all into a new folder within it.</summary>
    public static void WriteFolder(string path, Func<string, string[]> filesIn, Action<string> write) =>
        Write(path, filesIn, write, number => Path.Combine(path, $"result-{number}"));

    /// <summary>The files of a folder that match any of the patterns; none if the folder is missing.</summary>
    public static string[] FilesIn(string folder, params string[] patterns) =>
        Directory.Exists(folder) ? [.. patterns.SelectMany(pattern => Directory.GetFiles(folder, pattern))] : [];

    private static void Write(
        string path, Func<string, string[]> filesOf, Action<string> write, Func<int, string> spare)
    {
        string current = PathOf(path);
        string? held = Disk.FindHeld(filesOf(current));
        try
        {
            if (held is null)
            {
                write(current);
                return;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or UsageException)
        {
            // It was opened between the look and the write, and may have been let go again.
            held = Disk.FindHeld(filesOf(current));
            if (held is null)
            {
                write(current);
                return;
            }
        }

        string other = Enumerable.Range(2, int.MaxValue - 2).Select(spare).First(name => !Path.Exists(name));
        write(other);
        lock (Diverted)
            Diverted[path] = other;
        Warn($"{Disk.HeldMessage(held)} The result is kept as '{other}'.");
    }

    private static bool IsReadOnly(string file) => new FileInfo(file) is { Exists: true, IsReadOnly: true };

    private static void Warn(string message) => Console.Error.WriteLine($"ftsched: warning: {message}");
}
