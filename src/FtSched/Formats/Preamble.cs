using System.Buffers;

namespace FtSched.Formats;

/// <summary>
/// Tells the title and header from the data. In doubt a line is data: a title taken for data gives an error, whereas
/// data taken for a title would silently give another schedule.
/// </summary>
internal static class Preamble
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(",;|\"'");

    public static List<TextLine> DataLines(InputFile file)
    {
        var lines = file.Lines;
        int header = FindHeader(file, EndsTitle);
        int first = header >= 0 ? header + 1 : lines.FindIndex(MayBeData);
        return first < 0 ? [] : lines[first..];
    }

    /// <summary>The index of the line that names the columns, or -1 if data comes first.</summary>
    public static int FindHeader(InputFile file, Predicate<TextLine> isData)
    {
        for (int index = 0; index < file.Lines.Count && !isData(file.Lines[index]); index++)
        {
            if (HeaderLine.Recognise(file, file.Lines[index]))
                return index;
        }

        return -1;
    }

    // Above a header, a title may hold a few numbers, or start with one.
    private static bool EndsTitle(TextLine line)
    {
        var (values, words) = Count(line);
        return values >= 3 && values > words;
    }

    private static bool MayBeData(TextLine line)
    {
        var (values, words) = Count(line);
        return char.IsDigit(line.Text.Span[0]) || (values >= 2 && values >= words);
    }

    /// <summary>Counts numbers and brackets against the rest, even where the separator is a wrong one.</summary>
    private static (int Values, int Words) Count(TextLine line)
    {
        int values = 0, words = 0;
        ReadOnlySpan<char> text = line.Text.Span;
        for (int position = 0; TextLine.NextWord(text, ref position) is { IsEmpty: false } word;)
        {
            foreach (Range range in word.SplitAny(Separators))
            {
                if (word[range] is "[" or "]" || IsNumber(word[range]))
                    values++;
                else if (!word[range].IsEmpty)
                    words++;
            }
        }

        return (values, words);
    }

    private static bool IsNumber(ReadOnlySpan<char> word)
    {
        ReadOnlySpan<char> unsigned = word.TrimStart("+-#");
        int point = unsigned.IndexOf('.');
        return point < 0 ? IsDigits(unsigned) : IsDigits(unsigned[..point]) && IsDigits(unsigned[(point + 1)..]);
    }

    private static bool IsDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');
}
