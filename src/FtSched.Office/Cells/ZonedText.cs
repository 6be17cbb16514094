using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using static System.FormattableString;

namespace FtSched.Office.Cells;

/// <summary>Moments as exports write them, with an offset: <c>2027-03-09T13:00:00.000Z</c>.</summary>
internal static partial class ZonedText
{
    /// <summary>The text with each such moment on the problem's own clock.</summary>
    /// <param name="text">A cell.</param>
    /// <param name="zone">The problem's. Without one, a clock with an offset is taken as it is written.</param>
    public static string Local(string text, string? zone) =>
        text.Contains(':') ? Moment().Replace(text, match => Local(match, zone)) : text;

    private static string Local(Match match, string? zone)
    {
        string offset = match.Groups["offset"].Value.ToUpperInvariant(), clock = match.Groups["clock"].Value;
        string written = $"{match.Groups["date"].Value} {clock}";

        // A bare date is often saved as its midnight, in whichever zone.
        if (offset == "" || clock is "00:00" or "00:00:00")
            return written;
        if (zone is null)
        {
            return offset != "Z" ? written : throw new CellException(
                $"{Words.Quote(match.Value)} is in UTC; give the setting 'Time zone', or write the local time.");
        }

        return DateTimeOffset.TryParse(written + offset, CultureInfo.InvariantCulture, out var moment)
            && moment.Year is > 1 and < 9999
            && Instant.FromDateTimeOffset(moment).InZone(TimeZoneText.Find(zone)).ToDateTimeUnspecified() is var local
                ? Invariant($"{local:yyyy-MM-dd HH:mm:ss}")
                : written;
    }

    // After a space or without seconds, "-12:00" is the end of some hours.
    [GeneratedRegex(@"(?<date>[0-9]{4}-[0-9]{2}-[0-9]{2})"
        + @"(T(?<clock>[0-9]{2}:[0-9]{2}:[0-9]{2})(\.[0-9]+)?(?<offset>-(0[0-9]|10):?[03]0)(?![0-9:])"
        + @"|[T ](?<clock>[0-9]{2}:[0-9]{2}(:[0-9]{2})?)((\.[0-9]+)?(?<offset>Z|\+[0-9]{2}:?[0-9]{2})|\.[0-9]{3,}))",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Moment();
}
