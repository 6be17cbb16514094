namespace FtSched.Formats;

/// <summary>One fault in the input files.</summary>
public sealed class InputError
{
    internal InputError(string path, int? line, string message)
    {
        Path = path;
        Line = line;
        Message = message;
    }

    /// <summary>The file or folder at fault.</summary>
    public string Path { get; }

    /// <summary>The line, counted from 1; null if the fault is not on one line.</summary>
    public int? Line { get; }

    /// <summary>The offending value, and how to fix it.</summary>
    public string Message { get; }

    /// <summary>The error as <c>path:line: message</c>.</summary>
    public override string ToString() => Line is null ? $"{Path}: {Message}" : $"{Path}:{Line}: {Message}";
}
