using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace FtSched.Office.Workbooks;

/// <summary>A workbook counts days from 1900, or from 1904 as Excel for Mac did.</summary>
internal sealed partial record DateSystem(bool CountsFrom1904)
{
    private const int SecondsPerDay = 24 * 3600;

    // The 1900 system has a 29 February 1900, so it starts two days early for every date after that.
    private DateTime Zero => CountsFrom1904 ? new(1904, 1, 1) : new(1899, 12, 30);

    /// <summary>Null for a number in the first year, which is a length of time, or past the last date.</summary>
    public DateTime? DateOf(double serial) => serial >= 367 && serial < (DateTime.MaxValue.Date - Zero).TotalDays
        ? Zero.AddSeconds(Math.Round(serial * SecondsPerDay))
        : null;

    public double SerialOf(DateTime date) => (date - Zero).TotalDays;

    /// <summary>The number of an ISO 8601 date, time or duration, which is how strict workbooks store them.</summary>
    public double? SerialOf(string iso)
    {
        if (Duration().IsMatch(iso))
            return XmlConvert.ToTimeSpan(iso).TotalDays;

        // The clock time that was written counts, whatever zone it names.
        bool isTime = iso is ['T', ..] or [_, _, ':', ..];
        string whole = isTime ? $"1899-12-30T{iso.TrimStart('T')}" : iso;
        if (!DateTimeOffset.TryParse(whole, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var at))
            return null;
        return at.Year < 1901 ? (at.DateTime - new DateTime(1899, 12, 30)).TotalDays : SerialOf(at.DateTime);
    }

    [GeneratedRegex(@"^P(?=.*[0-9])([0-9]{1,5}D)?(T(?=.)([0-9]{1,6}H)?([0-9]{1,6}M)?([0-9]{1,8}(\.[0-9]+)?S)?)?$")]
    private static partial Regex Duration();
}
