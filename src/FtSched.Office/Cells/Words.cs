using System.Text;
using Fastenshtein;
using FtSched.Formats;

namespace FtSched.Office.Cells;

/// <summary>Compares text as people do: whatever the case, the accents and the spacing.</summary>
internal static class Words
{
    private const char FirstAccented = '\u00E0';

    // The base letter of each character from there on, or a dot. Unicode normalisation would need ICU.
    private const string BaseLetters =
        "aaaaaa.ceeeeiiii.nooooo.ouuuuy.yaaaaaaccccccccddddeeeeeeeeeegggggggghh..iiiiiiii"
        + "ii..jjkk.llllll..llnnnnnn...oooooo..rrrrrrsssssssstttt..uuuuuuuuuuuuwwyyyzzzzzz.";

    private const int LongestCompared = 60;
    private const int LongestNothing = 7;

    private static readonly HashSet<string> Nothing = new(StringComparer.OrdinalIgnoreCase)
    {
        "-", "–", "—", "none", "no", "n/a", "aucun", "aucune", "néant", "non", "kein", "keine", "keiner", "nein",
        "ninguno", "ninguna", "nessuno", "nessuna", "geen", "nee", "n.v.t.", "nvt",
    };

    public static string Quote(string text) => Quoting.Quote(text);

    /// <summary>To follow "the duration is".</summary>
    public static string Shown(string text) => text == "" ? "missing" : Quote(text);

    /// <summary>Trims a cell, and removes what cannot be seen in it.</summary>
    public static string Clean(string text) => Ascii.IsValid(text) ? text.Trim() : UnicodeText.Composed(text)
        .Replace("\u200B", "").Replace("\uFEFF", "").Replace('\u00A0', ' ').Replace('\u202F', ' ').Trim();

    public static string Fold(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.Contains("  ", StringComparison.Ordinal))
            return text.Trim().ToLowerInvariant();
        var folded = new StringBuilder(text.Length);
        foreach (char given in text.AsSpan().Trim())
        {
            char letter = char.IsWhiteSpace(given) ? ' ' : given == '’' ? '\'' : char.ToLowerInvariant(given);
            int index = letter - FirstAccented;
            if (index >= 0 && index < BaseLetters.Length && BaseLetters[index] != '.')
                folded.Append(BaseLetters[index]);
            else if (letter is not (>= '\u0300' and <= '\u036F') && !(letter == ' ' && folded is [.., ' ']))
                folded.Append(letter);
        }

        return folded.ToString();
    }

    /// <summary>Whether a cell is empty, or says that it is.</summary>
    public static bool IsNothing(string text) =>
        text.Length == 0 || (text.Length <= LongestNothing && !char.IsAsciiDigit(text[0]) && Nothing.Contains(text));

    public static string[] Split(string text, params char[] separators) =>
        text.Split(separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public static bool IsTypoOf(string text, string word) =>
        word.Length > 4 && Distance(Fold(text), Fold(word)) <= (word.Length > 7 ? 2 : 1);

    /// <summary>Whether two texts differ by one letter, or by two letters that have changed places.</summary>
    public static bool IsSlipOf(string text, string word) => Math.Abs(text.Length - word.Length) <= 1
        && Distance(text, word) is var distance
        && (distance == 1 || (distance == 2 && text.Order().SequenceEqual(word.Order())));

    /// <summary>"no domain 'fiber'; did you mean 'fibre'?", or the given fix if nothing is near.</summary>
    public static string Unknown(string thing, string text, IEnumerable<string> known, string fix)
    {
        string folded = Fold(text);
        var (nearest, distance) = known
            .Select(word => (Word: word, Distance: Nearness(folded, Fold(word))))
            .DefaultIfEmpty((Word: "", Distance: int.MaxValue))
            .MinBy(each => each.Distance);
        bool isNear = distance <= Math.Max(2, folded.Length / 3) && distance < folded.Length;
        return $"no {thing} {Quote(text)}; " + (isNear ? $"did you mean {Quote(nearest)}?" : $"{fix}.");
    }

    // A first name or a city alone is as near as a slip of the finger.
    private static int Nearness(string text, string word) =>
        text.Length > 3 && word.Contains(text, StringComparison.Ordinal) ? 1 : Distance(text, word);

    private static int Distance(string one, string other) =>
        Math.Max(one.Length, other.Length) > LongestCompared ? int.MaxValue : Levenshtein.Distance(one, other);
}
