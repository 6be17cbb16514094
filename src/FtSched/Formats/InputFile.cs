namespace FtSched.Formats;

/// <summary>The lines of one input file, and the place to report their faults.</summary>
internal sealed class InputFile
{
    public const long MaxBytes = 512L << 20;

    // Well above the rows of any file within the limits, so that a count that is a little off gets its own error.
    private const int MaxLines = 100_000;

    private readonly InputErrors errors;

    private InputFile(string path, FileLayout layout, List<TextLine> lines, InputErrors errors)
    {
        Path = path;
        Layout = layout;
        Lines = lines;
        this.errors = errors;
    }

    public string Path { get; }

    public FileLayout Layout { get; }

    public List<TextLine> Lines { get; }

    /// <summary>Reads a file, or reports why it cannot and returns null.</summary>
    public static InputFile? Open(string folder, FileLayout layout, InputErrors errors)
    {
        string? path = null;
        try
        {
            path = FileFinder.Find(folder, layout.Name, errors);
            return path is null ? null : Read(path, layout, errors);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            errors.Add(path ?? folder, null, $"it cannot be read: {exception.Message}");
            return null;
        }
    }

    public void Report(TextLine? line, string message) => errors.Add(Path, line?.Number, message);

    private static InputFile? Read(string path, FileLayout layout, InputErrors errors)
    {
        // Sharing lets a solver replace the file meanwhile, and an editor keep it open.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        if (!stream.CanSeek)
            return Refuse("this is a pipe or a device; give a plain file.");
        if (stream.Length > MaxBytes)
            return Refuse($"the file has {stream.Length} bytes; the limit is {MaxBytes >> 20} MiB.");

        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        string text = TextDecoder.Decode(bytes);
        if (text.Contains('\0'))
            return Refuse("the file is not text; save it as plain text, in UTF-8.");

        var lines = TextLine.Split(text, MaxLines + 1);
        return lines.Count > MaxLines
            ? Refuse($"the file has over {MaxLines} lines, more than any problem within the limits needs.")
            : new InputFile(path, layout, lines, errors);

        InputFile? Refuse(string message)
        {
            errors.Add(path, null, message);
            return null;
        }
    }
}
