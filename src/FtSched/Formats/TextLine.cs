namespace FtSched.Formats;

/// <summary>A line that is not blank, with its number in the file.</summary>
internal sealed record TextLine(int Number, ReadOnlyMemory<char> Text)
{
    /// <summary>White space, and the invisible marks left by pasting, by joining files and by DOS.</summary>
    public static bool IsSpace(char character) =>
        char.IsWhiteSpace(character) || character is '\uFEFF' or '\u200B' or '\u001A';

    /// <summary>Splits at LF, CRLF and CR, and stops after <paramref name="maxLines"/>.</summary>
    public static List<TextLine> Split(string text, int maxLines)
    {
        var lines = new List<TextLine>();
        for (int start = 0, number = 1; start < text.Length && lines.Count < maxLines; number++)
        {
            int length = text.AsSpan(start).IndexOfAny('\r', '\n');
            int end = length < 0 ? text.Length : start + length;
            while (start < end && IsSpace(text[start]))
                start++;
            if (start < end)
                lines.Add(new TextLine(number, text.AsMemory(start..end)));
            start = end + (text.AsSpan(end) is ['\r', '\n', ..] ? 2 : 1);
        }

        return lines;
    }

    /// <summary>The texts between spaces, each bracket on its own. For the few lines that hold words.</summary>
    public List<string> Words()
    {
        var words = new List<string>();
        ReadOnlySpan<char> text = Text.Span;
        for (int position = 0; NextWord(text, ref position) is { IsEmpty: false } word;)
            words.Add(word.ToString());
        return words;
    }

    /// <summary>The next bracket, or the text up to a space or bracket; empty at the end of the line.</summary>
    public static ReadOnlySpan<char> NextWord(ReadOnlySpan<char> text, scoped ref int position)
    {
        int start = position;
        while (start < text.Length && IsSpace(text[start]))
            start++;
        int end = start;
        while (end < text.Length && text[end] is not ('[' or ']') && !IsSpace(text[end]))
            end++;
        position = end == start && end < text.Length ? end + 1 : end;
        return text[start..position];
    }
}
