using System.Text;

namespace FtSched.Office.Csv;

/// <summary>An encoding from before Unicode that a CSV file may be in.</summary>
/// <param name="Number">As Windows numbers it.</param>
/// <param name="Name">As <c>--encoding</c> takes it.</param>
/// <param name="Rarity">How much less likely than Windows-1252 it is, on the scale of <see cref="Spelling"/>.</param>
/// <param name="Languages">Those that are written in it.</param>
internal sealed record CodePage(int Number, string Name, double Rarity, Alphabet[] Languages)
{
    /// <summary>Of two that give the same text, the first is named.</summary>
    public static IReadOnlyList<CodePage> Common { get; } =
    [
        new(1252, "windows-1252", 0, Alphabet.Western), new(1250, "windows-1250", 0.5, Alphabet.Central),
        new(1254, "windows-1254", 1, [Alphabet.Turkish]), new(1257, "windows-1257", 2, Alphabet.Baltic),
        new(850, "ibm850", 1, Alphabet.Western), new(437, "ibm437", 2, Alphabet.Western),
        new(10000, "macintosh", 1, Alphabet.Western), new(28605, "iso-8859-15", 2, Alphabet.Western),
        new(28592, "iso-8859-2", 1.5, Alphabet.Central), new(852, "ibm852", 2, Alphabet.Central),
        new(10029, "x-mac-ce", 4, Alphabet.Central), new(857, "ibm857", 3, [Alphabet.Turkish]),
        new(775, "ibm775", 4, Alphabet.Baltic), new(1251, "windows-1251", 1, Alphabet.Cyrillic),
        new(20866, "koi8-r", 2, Alphabet.Cyrillic), new(21866, "koi8-u", 3, Alphabet.Cyrillic),
        new(866, "cp866", 2, Alphabet.Cyrillic), new(28595, "iso-8859-5", 3, Alphabet.Cyrillic),
        new(10007, "x-mac-cyrillic", 4, Alphabet.Cyrillic), new(1253, "windows-1253", 2, [Alphabet.Greek]),
        new(28597, "iso-8859-7", 3, [Alphabet.Greek]), new(737, "ibm737", 4, [Alphabet.Greek]),
        new(1255, "windows-1255", 2, [Alphabet.Hebrew]), new(1256, "windows-1256", 2, [Alphabet.Arabic]),
        new(874, "windows-874", 3, [Alphabet.Thai]), new(932, "shift_jis", 2, [Alphabet.Japanese]),
        new(936, "gb2312", 2, [Alphabet.SimplifiedChinese]), new(950, "big5", 2, [Alphabet.TraditionalChinese]),
        new(949, "ks_c_5601-1987", 2, [Alphabet.Korean]), new(51932, "euc-jp", 3, [Alphabet.Japanese]),
    ];

    public Encoding Encoding => CodePagesEncodingProvider.Instance.GetEncoding(
        Number, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))!;
}
