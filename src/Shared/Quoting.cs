namespace FtSched.Formats;

internal static class Quoting
{
    private const int MaxLength = 40;

    /// <summary>Quotes input, made short and safe to print.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        string shown = text.Length > MaxLength ? $"{text[..MaxLength]}..." : text.ToString();
        return $"'{string.Concat(shown.Select(character => char.IsControl(character) ? '?' : character))}'";
    }
}
