using System.Text;
using System.Text.RegularExpressions;

namespace FtSched.Office.Calendars;

/// <summary>
/// An event's SEQUENCE, which must grow for a calendar program to take a change. It counts the seconds to the stamp,
/// so it grows wherever the files are written, with no record of those handed out before.
/// </summary>
internal static partial class Revision
{
    // RFC 5545 allows 31 bits, which last 68 years from here.
    private static readonly DateTimeOffset Origin = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static int Of(DateTimeOffset stamp) => int.CreateSaturating(Math.Max(0, (stamp - Origin).TotalSeconds));

    /// <summary>Now, unless that is no later revision: in the same second, or after the clock was set back.</summary>
    public static DateTimeOffset After(DateTimeOffset earlier, DateTimeOffset now) =>
        Of(now) > Of(earlier) ? now : earlier.AddSeconds(1);

    /// <summary>The stamp for files that follow these, among which those of other programs do not count.</summary>
    public static DateTimeOffset After(IEnumerable<byte[]> files, DateTimeOffset now) => After(
        Origin.AddSeconds(files.Select(Encoding.UTF8.GetString)
            .Where(text => text.Contains(CalendarWriter.IdSuffix, StringComparison.Ordinal))
            .Select(text => int.TryParse(Sequence().Match(text).Groups[1].ValueSpan, out int number) ? number : 0)
            .DefaultIfEmpty().Max()),
        now);

    [GeneratedRegex("^SEQUENCE:([0-9]+)", RegexOptions.Multiline)]
    private static partial Regex Sequence();
}
