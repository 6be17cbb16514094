using FtSched.Formats;

namespace FtSched.Office;

/// <summary>Reads files up to a limit, and replaces them so that a kill leaves each one whole.</summary>
internal static class Disk
{
    public const long MaxBytes = 128L << 20;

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
            string cause = Path.Exists(path) ? $"it cannot be read: {error.Message}" : "there is no such file.";
            throw new TableException(path, cause);
        }
    }

    public static void Replace(string path, byte[] content) => Replace(
        Path.GetDirectoryName(Path.GetFullPath(path))!,
        new Dictionary<string, byte[]> { [Path.GetFileName(path)] = content });

    public static void Replace(string folder, IReadOnlyDictionary<string, byte[]> files)
    {
        static Action<string> Writing(byte[] content) => draft => File.WriteAllBytes(draft, content);
        FileSet.Replace(folder, [.. files.Select(file => (file.Key, Writing(file.Value)))]);
    }
}
