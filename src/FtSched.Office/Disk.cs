using FtSched.Formats;

namespace FtSched.Office;

/// <summary>Reads files up to a limit, and replaces them so that a kill leaves each one whole.</summary>
internal static class Disk
{
    public const long MaxBytes = 128L << 20;

    private const int Looks = 5;

    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(40);

    public static byte[] Read(string path)
    {
        try
        {
            // Sharing lets Excel keep the file open.
            using var stream =
                new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (!stream.CanSeek)
                throw new TableException(path, "this is a pipe or a device; give a plain file.");
            if (stream.Length > MaxBytes)
            {
                throw new TableException(
                    path, $"the file has {stream.Length} bytes; the limit is {MaxBytes >> 20} MiB.");
            }
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = !Path.Exists(path) ? "there is no such file."
                : IsSharingViolation(error) ? "another program keeps the file for itself; close it there."
                : $"it cannot be read: {error.Message}";
            throw new TableException(path, cause);
        }
    }

    public static void Replace(string path, byte[] content) => Replace(
        Path.GetDirectoryName(Path.GetFullPath(path))!,
        new Dictionary<string, byte[]> { [Path.GetFileName(path)] = content });

    public static void Replace(string folder, IReadOnlyDictionary<string, byte[]> files)
    {
        static Action<string> Writing(byte[] content) => draft => File.WriteAllBytes(draft, content);

        // One file that is held would leave a mix of old and new.
        string[] paths = [.. files.Keys.Select(name => Path.Combine(folder, name))];
        if (FindHeld(paths) is { } held)
            throw new IOException(HeldMessage(held));
        FileSet.Replace(folder, [.. files.Select(file => (file.Key, Writing(file.Value)))]);
    }

    public static string HeldMessage(string path) =>
        $"'{path}' is open in another program, such as Excel, and cannot be replaced.";

    /// <summary>The first file that another program keeps for itself, and does not let go within a moment.</summary>
    public static string? FindHeld(IReadOnlyCollection<string> paths)
    {
        // Virus scanners and indexers look at a new file briefly.
        for (int look = 1; paths.FirstOrDefault(IsHeld) is { } held; look++)
        {
            if (look == Looks)
                return held;
            Thread.Sleep(BetweenLooks);
        }

        return null;
    }

    /// <summary>Whether Excel or LibreOffice has left the lock file that marks a file as open.</summary>
    public static bool SeemsOpen(string path)
    {
        string folder = Path.GetDirectoryName(path) ?? "", name = Path.GetFileName(path);
        return File.Exists(Path.Combine(folder, $"~${name}")) || File.Exists(Path.Combine(folder, $".~lock.{name}#"));
    }

    // Windows replaces no file that is open. Elsewhere only an exclusive lock counts, which .NET tests with a shared
    // one; asking for more would turn away those who only read.
    private static bool IsHeld(string path)
    {
        // Opening a pipe, whose length is 0, would wait for a writer.
        if (!File.Exists(path) || (!OperatingSystem.IsWindows() && new FileInfo(path).Length == 0))
            return false;
        try
        {
            var share = OperatingSystem.IsWindows() ? FileShare.None : FileShare.Read;
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, share).Dispose();
            return false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return IsSharingViolation(error);
        }
    }

    // ERROR_SHARING_VIOLATION and ERROR_LOCK_VIOLATION on Windows, and EWOULDBLOCK elsewhere.
    private static bool IsSharingViolation(Exception error) => OperatingSystem.IsWindows()
        ? (error.HResult & 0xFFFF) is 32 or 33
        : error.HResult == (OperatingSystem.IsLinux() ? 11 : 35);
}
