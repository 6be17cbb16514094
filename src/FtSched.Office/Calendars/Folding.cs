using System.Text;
using System.Text.RegularExpressions;

namespace FtSched.Office.Calendars;

/// <summary>Ical.Net may fold a long line between the two halves of a character such as an emoji.</summary>
internal static partial class Folding
{
    private const int MostBytes = 75;
    private const string Fold = "\r\n ";

    public static string Mend(string calendar)
    {
        if (!SplitCharacter().IsMatch(calendar))
            return calendar;
        var mended = new StringBuilder();
        int bytes = 0;
        foreach (var rune in calendar.Replace(Fold, "").EnumerateRunes())
        {
            bytes = rune.Value is '\r' or '\n' ? 0 : bytes + rune.Utf8SequenceLength;
            if (bytes > MostBytes)
            {
                mended.Append(Fold);
                bytes = 1 + rune.Utf8SequenceLength;
            }

            mended.Append(rune.ToString());
        }

        return mended.ToString();
    }

    [GeneratedRegex(@"[\uD800-\uDBFF]\r\n ")]
    private static partial Regex SplitCharacter();
}
