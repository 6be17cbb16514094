namespace FtSched.Formats;

/// <summary>
/// Replaces files that belong together. All are written in full under other names first, so a kill never leaves part
/// of a file, and leaves a mix of old and new only if it falls between two renames.
/// </summary>
internal static class FileSet
{
    // Two threads writing to one folder would otherwise rename each other's drafts.
    private static readonly Lock Turn = new();

    /// <summary>Each function writes its file's content to the path that it is given.</summary>
    public static void Replace(string folder, (string Name, Action<string> Write)[] files)
    {
        Directory.CreateDirectory(folder);
        string[] targets = Array.ConvertAll(files, file => Path.Combine(folder, file.Name));
        if (Array.Find(targets, Directory.Exists) is string blocked)
            throw new IOException($"{blocked} is a folder, so the file cannot be written; move it away.");

        // The names are fixed, so the next write takes over whatever a killed one left.
        string[] drafts = Array.ConvertAll(files, file => Path.Combine(folder, $".{file.Name}.tmp"));
        lock (Turn)
        {
            try
            {
                for (int index = 0; index < files.Length; index++)
                    files[index].Write(drafts[index]);
                for (int index = 0; index < files.Length; index++)
                    File.Move(drafts[index], targets[index], overwrite: true);
            }
            catch
            {
                Array.ForEach(drafts, Discard);
                throw;
            }
        }
    }

    private static void Discard(string draft)
    {
        try
        {
            File.Delete(draft);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The failure to write is the one that the caller needs to see.
        }
    }
}
