using System.Text.RegularExpressions;
using static System.FormattableString;

namespace FtSched.Office.Cells;

/// <summary>Durations: <c>1:30</c>, <c>90 min</c>, <c>1.5 h</c> or <c>1h30</c>.</summary>
/// <param name="unitSeconds">A duration must be a whole number of these.</param>
/// <param name="dayLength">In time units. A bare number above the day's hours can only be minutes.</param>
/// <param name="minutesPerNumber">The unit of a bare number, if the heading gives one.</param>
internal sealed partial class DurationText(int unitSeconds, int dayLength, int? minutesPerNumber = null)
{
    private const string Number = "[0-9]{0,12}[.,]?[0-9]{1,15}";
    private const string Hours = DurationUnit.HourWords;
    private const string Minutes = DurationUnit.MinuteWords;

    // 1.33 h is meant as 80 minutes.
    private const decimal Rounding = 0.25m;

    /// <summary>"15 min" or "20 s".</summary>
    public static string Step(int seconds) => seconds % 60 == 0 ? $"{seconds / 60} min" : $"{seconds} s";

    /// <summary>The seconds of a duration that has its unit with it; null for any other text.</summary>
    public static decimal? TrySpelt(string text) =>
        Spelt().Match(Words.Fold(text)) is { Success: true, Length: > 0 } match
        ? (Part(match, "h") * 3600) + (Part(match, "m") * 60) + Part(match, "s")
        : null;

    public string Write(long units)
    {
        var (minutes, seconds) = Math.DivRem(units * unitSeconds, 60);
        return Invariant($"{minutes / 60}:{minutes % 60:00}") + (seconds == 0 ? "" : Invariant($":{seconds:00}"));
    }

    /// <summary>The duration in time units.</summary>
    public int Read(string text)
    {
        var (grain, grains, setting) = unitSeconds % 60 == 0 ? (60, "minutes", "Minutes") : (1, "seconds", "Seconds");
        decimal exact = MinutesOf(text) * 60 / grain, seconds = Math.Round(exact) * grain;
        if (seconds < 1 || seconds / unitSeconds > int.MaxValue || Math.Abs(exact - Math.Round(exact)) > Rounding)
        {
            throw new CellException(
                $"the duration is {Words.Quote(text)}; give a whole number of {grains}, 1 or more.");
        }

        if (seconds % unitSeconds == 0)
            return (int)(seconds / unitSeconds);
        throw new CellException($"the duration {Words.Quote(text)} is not a multiple of {Step(unitSeconds)}; "
            + $"round it, or set '{setting} per unit' to 1.");
    }

    private decimal MinutesOf(string text)
    {
        if (NumberText.TryDecimal(text) is { } bare and > -1e15m and < 1e15m)
        {
            if (minutesPerNumber is not null || bare <= 0 || bare * 3600 > dayLength * unitSeconds)
                return bare * (minutesPerNumber ?? 1);
            throw new CellException($"the duration {Words.Quote(text)} could be hours or minutes; write '{text} h' or "
                + $"'{text} min', or head the column 'Duration (h)' or 'Duration (min)'.");
        }

        if (TrySpelt(text) is { } seconds)
            return seconds / 60;

        if (WithUnit().Match(text) is { Success: true } other && ClockText.TryRead(text) is null)
        {
            throw new CellException($"the duration {Words.Quote(text)} has the unknown unit "
                + $"{Words.Quote(other.Groups[1].Value)}; give hours or minutes, as in 1:30, 90 min or 1.5 h.");
        }

        // A spreadsheet may save 1:30 as a time of day, 1:30:00 AM.
        return (ClockText.TryRead(text) / 60m) ?? throw new CellException(
            $"the duration is {Words.Shown(text)}; write it as 1:30, 90 min or 1.5 h.");
    }

    private static decimal Part(Match match, string name) => NumberText.TryDecimal(match.Groups[name].Value) ?? 0;

    [GeneratedRegex("^((?<h>[0-9]{1,12}):(?<m>[0-5][0-9])(:(?<s>[0-5][0-9]))?( ?h)?"
        + $"|pt(?=[0-9])((?<h>{Number})h)?((?<m>{Number})m)?((?<s>{Number})s)?"
        + $"|(?<h>{Number}) ?{Hours}\\.?( ?(?<m>[0-5]?[0-9])( ?{Minutes}\\.?)?)?|(?<m>{Number}) ?{Minutes}\\.?)$")]
    private static partial Regex Spelt();

    [GeneratedRegex($@"^{Number} ?(\p{{L}}[^0-9]*)$")]
    private static partial Regex WithUnit();
}
