using System.Text;
using System.Text.RegularExpressions;

namespace FtSched.Office.Csv;

/// <summary>Finds an encoding by its IANA name, its code page, or what other tools call it.</summary>
internal static partial class EncodingNames
{
    public const string Examples = "utf-8, windows-1250, cp850, macroman, iso-8859-2, koi8-r or shift_jis";

    public static Encoding? Find(string name)
    {
        string bare = string.Concat(name.ToLowerInvariant().Where(char.IsAsciiLetterOrDigit));
        int? number = bare switch
        {
            "utf8" or "utf8sig" or "utf8bom" => 65001,
            "utf16" or "utf16le" => 1200,
            "utf16be" => 1201,
            "ansi" => 1252,
            "mac" or "macroman" => 10000,
            "maccyrillic" => 10007,
            "macce" or "maclatin2" or "maccentraleurope" => 10029,
            "latin1" => 28591,
            "latin2" => 28592,
            "latin9" => 28605,
            "koi8r" => 20866,
            "koi8u" => 21866,
            "eucjp" => 51932,
            "euckr" => 949,
            _ when Numbered().Match(bare) is { Success: true, Groups: var parts } =>
                NumberOf(parts["n"].Value) + (parts["iso"].Success ? 28590 : 0),
            _ => null,
        };
        var (pages, damaged) = (CodePagesEncodingProvider.Instance, new DecoderReplacementFallback("\uFFFD"));
        var unwritten = EncoderFallback.ReplacementFallback;
        try
        {
            return number is { } page
                ? pages.GetEncoding(page, unwritten, damaged) ?? Encoding.GetEncoding(page, unwritten, damaged)
                : pages.GetEncoding(name, unwritten, damaged) ?? Encoding.GetEncoding(name, unwritten, damaged);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static int NumberOf(string digits) => int.Parse(digits, System.Globalization.CultureInfo.InvariantCulture);

    [GeneratedRegex("^((?<iso>iso8859)(?<n>[1-9][0-9]?)|(cp|ibm|dos|oem|ms|win|windows)?(?<n>[1-9][0-9]{2,4}))$")]
    private static partial Regex Numbered();
}
