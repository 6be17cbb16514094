using System.Text;
using FtSched.Formats;
using FtSched.Office.Cells;

namespace FtSched.Office.Csv;

/// <summary>Decodes the CSV files of one folder, and says what it had to assume.</summary>
/// <param name="siblings">All the files, since a name that is in two of them must read alike in both.</param>
/// <param name="load">Gives the content of one of them.</param>
internal sealed class CsvDecoder(string[] siblings, Func<string, byte[]> load)
{
    private const int MostWords = 150;
    private const int LongestWord = 60;

    // A file keeps to the folder's code page unless its own words speak this clearly for another.
    private const double ClearlyBetter = 12;

    private CodePage? usual;

    public (string Text, string? Notice) Decode(byte[] bytes, Encoding? given)
    {
        if (TextDecoder.HasMark(bytes))
            return (TextDecoder.Decode(bytes), null);
        var unicode = TextDecoder.FindUnicode(bytes);
        if (given is null)
            return unicode is null ? Guess(bytes) : (unicode.GetString(bytes), null);

        // A folder may mix files that were saved in a code page with others in UTF-8, which is seldom valid by chance.
        string text = given.GetString(bytes);
        bool isWide = given is UnicodeEncoding or UTF32Encoding;
        if ((isWide && bytes.Contains((byte)0)) || (!isWide && Ascii.IsValid(bytes) && unicode is UTF8Encoding)
            || unicode?.GetString(bytes) is not { } found || found == text || found.Contains('\uFFFD'))
        {
            return (text, null);
        }

        return (found, $"the file is {unicode.WebName}, and was read as that, not as {given.WebName}.");
    }

    private (string Text, string Notice) Guess(byte[] bytes)
    {
        var words = WordsOf(bytes);
        var costs = CodePage.Common.ToDictionary(page => page, page => Cost(words, page));
        var best = CodePage.Common.MinBy(page => costs[page])!;
        if (usual is null)
        {
            List<byte[]> all = [.. siblings.SelectMany(WordsOfSibling).Take(2 * MostWords)];
            usual = all.Count <= words.Count ? best : CodePage.Common.MinBy(page => Cost(all, page))!;
        }

        var chosen = costs[usual] - costs[best] < ClearlyBetter ? usual : best;
        var encoding = chosen.Encoding;
        string examples = string.Join(", ", words.Take(3).Select(word => Words.Quote(encoding.GetString(word))));
        return (encoding.GetString(bytes), $"the file is not UTF-8, so the encoding {chosen.Name} was assumed, which "
            + $"gives {examples}; if that is wrong, set --encoding, or save the file as CSV UTF-8.");
    }

    private List<byte[]> WordsOfSibling(string file)
    {
        try
        {
            byte[] bytes = load(file);
            return TextDecoder.HasMark(bytes) || TextDecoder.FindUnicode(bytes) is not null ? [] : WordsOf(bytes);
        }
        catch (TableException)
        {
            // It is reported if it is needed.
            return [];
        }
    }

    private static double Cost(List<byte[]> words, CodePage page)
    {
        var encoding = page.Encoding;
        return page.Rarity + Spelling.Cost([.. words.Select(encoding.GetString)], page.Languages);
    }

    // The first different words that go beyond ASCII. No code page uses a byte below '@' within a character.
    private static List<byte[]> WordsOf(byte[] bytes)
    {
        var words = new List<byte[]>();
        var seen = new HashSet<string>();
        var rest = bytes.AsSpan();
        while (words.Count < MostWords && rest.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var at)
        {
            int start = rest[..at].LastIndexOfAnyInRange((byte)0, (byte)'?') + 1;
            int end = rest[at..].IndexOfAnyInRange((byte)0, (byte)'?') is >= 0 and var gap ? at + gap : rest.Length;
            var word = rest[start..Math.Min(end, start + LongestWord)];
            if (seen.Add(Encoding.Latin1.GetString(word)))
                words.Add(word.ToArray());
            rest = rest[end..];
        }

        return words;
    }
}
