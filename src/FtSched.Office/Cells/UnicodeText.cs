using System.Globalization;
using System.Runtime.CompilerServices;
using ADRaffy.ENSNormalize;

namespace FtSched.Office.Cells;

/// <summary>An é may be one character or, as from a Mac, an e and an accent. Both must be the same name.</summary>
internal static class UnicodeText
{
    /// <summary>Normalisation form C.</summary>
    public static string Composed(string text)
    {
        if (text.AsSpan().ContainsAnyExceptInRange('\0', '\u02FF') && text.Any(MayCompose))
            return Compose(text);
        return text;
    }

    // Marks, the parts of Korean syllables, and the characters that Unicode has twice.
    private static bool MayCompose(char letter) =>
        letter is (>= '\u1100' and <= '\u11FF') or (>= '\u1F71' and <= '\u1FFD') or '\u2126' or '\u212A' or '\u212B'
            or (>= '\uF900' and <= '\uFB4F') or (>= '\u0958' and <= '\u095F')
        || (letter < '\uFE00' && char.GetUnicodeCategory(letter)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark);

    // string.Normalize does nothing without ICU. Kept apart, so that only such text loads the library's tables.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string Compose(string text) => ENSNormalize.NF.NFC(text);
}
