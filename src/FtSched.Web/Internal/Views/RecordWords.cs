using FtSched.Model;
using static System.FormattableString;

namespace FtSched.Web.Internal.Views;

/// <summary>What has happened, in the page's words.</summary>
internal static class RecordWords
{
    /// <summary>"Done, unconfirmed" or "Not done: nobody home".</summary>
    public static string Status(WorkRecord? record) => record is null ? "Planned"
        : (record.Status == WorkStatus.NotDone ? "Not done" : $"{record.Status}")
            + (record.IsUnconfirmed ? ", unconfirmed" : "")
            + (string.IsNullOrEmpty(record.Reason) ? "" : $": {record.Reason}");

    /// <summary>"Tue 5 Jan, 08:00–09:30 · Alex, Kim".</summary>
    public static string Visit(Stint stint) => Date(stint.Date)
        + (stint.Start is null ? "" : Invariant($", {stint.Start:HH:mm}–{stint.End:HH:mm}"))
        + (stint.Crew.IsEmpty ? "" : $" · {string.Join(", ", stint.Crew)}");

    public static string Date(DateOnly date) => Invariant($"{date:ddd d MMM}");

    public static string Moment(DateTime time) => Invariant($"{time:ddd d MMM, HH:mm}");

    /// <summary>"1 h 30 min", without a sign.</summary>
    public static string Length(TimeSpan span) => Math.DivRem((long)Math.Round(span.Duration().TotalMinutes), 60) switch
    {
        (0, var minutes) => Invariant($"{minutes} min"),
        (var hours, 0) => Invariant($"{hours} h"),
        var (hours, minutes) => Invariant($"{hours} h {minutes} min"),
    };
}
