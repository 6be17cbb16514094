using NodaTime;
using NodaTime.TimeZones;

namespace FtSched.Office.Cells;

/// <summary>Time zones come from Noda Time's own database, so they need neither ICU nor the system's files.</summary>
internal static class TimeZoneText
{
    /// <summary>The IANA id of a zone that is given by that id in any case, or by its Windows name.</summary>
    public static string Read(string text)
    {
        var source = TzdbDateTimeZoneSource.Default;

        // Only places are suggested. The ids near to "GMT+1" or "BST" are hours away from what is meant.
        var places = source.ZoneLocations!.Select(each => each.ZoneId).Order();
        return source.GetIds().FirstOrDefault(id => id.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? source.WindowsToTzdbIds.GetValueOrDefault(text)
            ?? throw new CellException(Words.Unknown("time zone", text, places, "give a name such as Europe/Paris"));
    }

    public static DateTimeZone Find(string text) => DateTimeZoneProviders.Tzdb[Read(text)];
}
