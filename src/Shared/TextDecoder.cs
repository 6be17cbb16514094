using System.Text;
using System.Text.Unicode;

namespace FtSched.Formats;

/// <summary>Decodes a file: by its byte-order mark, else as UTF-16, strict UTF-8 or Windows-1252.</summary>
internal static class TextDecoder
{
    private const int SampleLength = 4096;

    public static string Decode(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, .. var rest] => Encoding.UTF8.GetString(rest),
        [0xFF, 0xFE, 0, 0, .. var rest] => Encoding.UTF32.GetString(rest),
        [0, 0, 0xFE, 0xFF, .. var rest] => new UTF32Encoding(bigEndian: true, byteOrderMark: false).GetString(rest),
        [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
        [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
        _ => (FindUnicode(bytes) ?? Windows1252()).GetString(bytes),
    };

    public static bool HasMark(ReadOnlySpan<byte> bytes) =>
        bytes is [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..];

    /// <summary>UTF-16 or UTF-8 for a file without a mark; null if it is in some code page.</summary>
    public static Encoding? FindUnicode(ReadOnlySpan<byte> bytes)
    {
        // In UTF-16, every other byte of digits, spaces and separators is zero.
        int pairs = Math.Min(bytes.Length, SampleLength) / 2, zeroFirst = 0, zeroSecond = 0;
        for (int pair = 0; pair < pairs; pair++)
        {
            zeroFirst += bytes[2 * pair] == 0 ? 1 : 0;
            zeroSecond += bytes[(2 * pair) + 1] == 0 ? 1 : 0;
        }

        int fewer = Math.Min(zeroFirst, zeroSecond), lead = Math.Abs(zeroSecond - zeroFirst);
        if (lead > pairs / 4 || lead > (4 * fewer) + Math.Max(pairs / 20, 4))
            return zeroSecond > zeroFirst ? Encoding.Unicode : Encoding.BigEndianUnicode;
        return Utf8.IsValid(bytes) || IsDamagedUtf8(bytes) ? Encoding.UTF8 : null;
    }

    // Windows-1252 seldom makes a valid sequence by chance, so a stray byte need not garble every other accent.
    private static bool IsDamagedUtf8(ReadOnlySpan<byte> bytes)
    {
        string text = Encoding.UTF8.GetString(bytes);
        return text.Count(letter => !char.IsAscii(letter)) > 3 * text.AsSpan().Count('\uFFFD');
    }

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
}
