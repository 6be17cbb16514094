using System.Text.RegularExpressions;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Records;

/// <summary>The cells of a record. None depends on the problem's hours, units or working dates.</summary>
internal static partial class RecordText
{
    private const string NotDone = "not done:";

    private static readonly DurationText Seconds = new(1, 8 * 3600);

    public static string? Write(TimeSpan? span) => span is { } time ? Seconds.Write((long)time.TotalSeconds) : null;

    public static TimeSpan? ReadSpan(string text) => Words.IsNothing(text) || DurationText.TrySpelt(text) == 0
        || text == "0" ? null : TimeSpan.FromSeconds(Seconds.Read(text));

    public static long? ReadAmount(string text) =>
        Words.IsNothing(text) ? null : NumberText.Amount(text, "the cost", Limits.MaxCost, null);

    public static string Write(DateOnly date, TimeOnly? time) =>
        $"{OutputTable.Text(date)} {OutputTable.Text(time)}".TrimEnd();

    public static string Write(DateTime moment) => Write(DateOnly.FromDateTime(moment), TimeOnly.FromDateTime(moment));

    public static string DateIn(string text) => Clock().Replace(text, "").Trim(' ', ',');

    /// <summary>A date, a time, or both. Spreadsheets save a bare date as its midnight.</summary>
    public static (DateOnly? Date, TimeOnly? Time) ReadMoment(string text, DateReader dates)
    {
        if (Words.IsNothing(text))
            return default;
        text = ZonedText.Local(text, dates.Zone);
        if (Clock().Match(text) is not { Success: true } clock)
            return (dates.Read(text), null);

        // A spreadsheet takes 11.30 for a number, and saves 11.3.
        string typed = clock.Groups["time"].Value;
        var time = ClockText.Read(typed is [.., '.', _] ? $"{typed}0" : typed);
        return DateIn(text) == "" ? (null, time) : (dates.Read(DateIn(text)), time == TimeOnly.MinValue ? null : time);
    }

    /// <summary>A line for each: date, start, end, crew, meeting place, and why it was given up.</summary>
    public static string Write(IEnumerable<Stint> stints) => string.Join('\n', stints.Select(stint => string.Join(" | ",
        OutputTable.Text(stint.Date),
        (stint.IsStartAssumed ? "~" : "") + OutputTable.Text(stint.Start),
        (stint.IsEndAssumed ? "~" : "") + OutputTable.Text(stint.End),
        string.Join("; ", stint.Crew.Select(Escaped)),
        Escaped(stint.MeetingPlace ?? ""),
        stint.GivenUp is { } why ? $"{NotDone} {Escaped(why)}" : "").TrimEnd(' ', '|')));

    public static List<Stint> ReadStints(string text, DateReader dates) => [.. Words.Split(text, '\n').Select(line =>
    {
        string[] parts = [.. line.Split('|', 6, StringSplitOptions.TrimEntries), "", "", "", "", ""];
        return new Stint
        {
            Date = dates.Read(parts[0]),
            Start = ReadClock(parts[1].TrimStart('~')),
            IsStartAssumed = parts[1] is ['~', ..],
            End = ReadClock(parts[2].TrimStart('~')),
            IsEndAssumed = parts[2] is ['~', ..],
            Crew = [.. Words.Split(parts[3], ';').Select(Uri.UnescapeDataString)],
            MeetingPlace = parts[4] == "" ? null : Uri.UnescapeDataString(parts[4]),
            GivenUp = parts[5] == "" ? null : Uri.UnescapeDataString(
                parts[5].StartsWith(NotDone, StringComparison.Ordinal) ? parts[5][NotDone.Length..].Trim() : parts[5]),
        };
    })];

    public static TimeOnly? ReadClock(string text) => Words.IsNothing(text) ? null : ClockText.Read(text);

    /// <summary>What the last stint of a record says, if its status and reason tell it all.</summary>
    public static string? GivenUp(WorkRecord record) =>
        record.Status == WorkStatus.NotDone ? record.Reason ?? "" : null;

    private static string Escaped(string text) => text.Replace("%", "%25").Replace("|", "%7C").Replace(";", "%3B")
        .Replace("\n", "%0A").Replace("\r", "%0D");

    // 11.15 is a time here, and not 15 November; after a weekday alone it is a date.
    [GeneratedRegex(@"(^|[ T])(?<time>[0-9]{1,2}([:hu][0-9]{2}(:[0-9]{2})?( ?([ap]m|uhr|uur|h))?"
        + @"|(\.[0-9]{2})? ?([ap]m|uhr|uur|[hu])))$"
        + @"|(^|(?<=[0-9].*) )(?<time>([01]?[0-9]|2[0-3])\.[0-9]{1,2})$", RegexOptions.IgnoreCase)]
    private static partial Regex Clock();
}
