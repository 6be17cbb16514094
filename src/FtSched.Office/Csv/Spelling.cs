using System.Text.RegularExpressions;

namespace FtSched.Office.Csv;

/// <summary>
/// Tells how unlike real writing some words are. Under the wrong code page they mix languages, scripts and cases,
/// and have signs among their letters. A usual letter costs about 3 a byte, and each such oddity about twice that.
/// </summary>
internal static partial class Spelling
{
    private const double Oddity = 6;

    // A team has names from several languages, though mostly from one.
    private const double OtherLanguage = 1.4;

    // Most files are Western, and Søren is no reason to read Sřren.
    private const double NotWestern = 1.5;

    private const string UsualSigns = "\u00A0\u3000€£°§²³×«»„“”‘’´–—…•·ºª½¼¿¡©®µ№،";

    public static double Cost(string[] words, Alphabet[] languages)
    {
        var totals = new double[languages.Length];
        foreach (string word in words)
        {
            double[] costs = Array.ConvertAll(languages, language => Cost(word, language));
            double shared = languages == Alphabet.Western ? Oddity * NotWesternSpelling().Count(word)
                : languages[0].IsLatin ? NotWestern
                : 0;
            for (int index = 0; index < totals.Length; index++)
                totals[index] += shared + Math.Min(costs[index], costs.Min() + OtherLanguage);
        }

        return totals.Min();
    }

    private static double Cost(string word, Alphabet language)
    {
        double cost = 0;
        for (int index = 0; index < word.Length; index++)
        {
            char At(int offset) => (uint)(index + offset) < (uint)word.Length ? word[index + offset] : ' ';
            char letter = At(0), before = At(-1), after = At(1);
            if (!char.IsAscii(letter) || !char.IsAscii(before))
                cost += CaseCost(At(-2), before, letter);
            if (char.IsAscii(letter))
                continue;
            double? own = language.CostOf(char.ToLowerInvariant(letter));
            if (own is null && (!char.IsLetter(letter) || UsualSigns.Contains(letter)))
            {
                cost += SignCost(before, letter, after);
                continue;
            }

            cost += (own ?? (2 * Oddity)) + (char.IsUpper(letter) ? 0.4 : 0);
            if (language.IsLatin)
                cost += char.IsAscii(before) ? 0 : char.IsAscii(At(-2)) ? 0.5 : Oddity / 2;
            else
                cost += char.IsAsciiLetter(before) || char.IsAsciiLetter(after) ? Oddity : 0;

            // These forms only end a word.
            cost += "ςםןךףץة".Contains(letter) && char.IsLetter(after) ? Oddity : 0;
        }

        return cost;
    }

    // Cells seldom start with a small letter, and words are not written as wORD or WOrd.
    private static double CaseCost(char first, char second, char third) =>
        (char.IsLower(second) && char.IsUpper(third))
        || (char.IsUpper(first) && char.IsUpper(second) && char.IsLower(third) && third != 'ß') ? Oddity
        : second == ' ' && char.IsLower(third) ? 1.2
        : 0;

    private static double SignCost(char before, char sign, char after) => sign switch
    {
        _ when !UsualSigns.Contains(sign) => 3 * Oddity,
        '’' or '´' or '–' or '\u00A0' or '\u3000' or '·' =>
            4.5 + (char.IsLetter(before) || !char.IsLetter(after) ? 0 : 2),
        '«' or '„' or '“' or '‘' or '¿' or '¡' => 4 + (char.IsLetter(before) ? 2 * Oddity : 0),
        '»' or '”' or '…' or '،' => 4 + (char.IsLetter(after) ? 2 * Oddity : 0),
        '²' or '³' or '°' or 'º' or 'ª' when before is 'm' or 'n' or 'N' && !char.IsLetter(after) => 3,
        '°' or 'µ' when !char.IsLetter(before) => 4,
        _ => 3 + (char.IsLetter(before) ? Oddity : 0) + (char.IsLetter(after) ? Oddity : 0),
    };

    // Where a Western code page has its own letter for ő, ă, ć, č, ě, ń, ř, ę, ş, ı, ė or ā, and no Western word would.
    [GeneratedRegex(
        "õ(?!e)|ã(?![eos]|$)|[iaoe]æ|æ[aou]|è[aiouáíé]|^è[^vr]|iè$|[ìù]\\w|ò[aouá]|^ò|ñ(?![aeiouáéíóú])"
        + "|ø[aiáíé]|[aeoáíé]ø(?!e)|iê(?![nu])|ê$|ê[bdgkzo]|ç[b-df-np-tv-z]|\\wþ|^ð|[^aeiouyáéíóúö]ý$|[^aeiouy]ë[jsk]?$"
        + "|ëj|û(?![trlnmc])|î(?![tnlmcrs])|œ(?![uidns])|(?<![aeiouäöüy])ß",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NotWesternSpelling();
}
