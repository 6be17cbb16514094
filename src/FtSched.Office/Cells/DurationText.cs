using System.Text.RegularExpressions;
using static System.FormattableString;

namespace FtSched.Office.Cells;

/// <summary>Durations: <c>1:30</c>, <c>90 min</c>, <c>1.5 h</c> or <c>1h30</c>.</summary>
/// <param name="minutesPerUnit">A duration must be a whole number of these.</param>
/// <param name="dayLength">In time units. A bare number above the day's hours can only be minutes.</param>
/// <param name="minutesPerNumber">The unit of a bare number, if the heading gives one.</param>
internal sealed partial class DurationText(int minutesPerUnit, int dayLength, int? minutesPerNumber = null)
{
    private const string Number = "[0-9]{0,12}[.,]?[0-9]{1,15}";
    private const string Hours = DurationUnit.HourWords;
    private const string Minutes = DurationUnit.MinuteWords;

    // 1.33 h is meant as 80 minutes.
    private const decimal Rounding = 0.25m;

    public string Write(int units) => Math.DivRem((long)units * minutesPerUnit, 60) is var (hours, minutes)
        ? Invariant($"{hours}:{minutes:00}")
        : "";

    /// <summary>The duration in time units.</summary>
    public int Read(string text)
    {
        decimal exact = MinutesOf(text), minutes = Math.Round(exact);
        if (minutes < 1 || minutes / minutesPerUnit > int.MaxValue || Math.Abs(exact - minutes) > Rounding)
            throw new CellException($"the duration is {Words.Quote(text)}; give a whole number of minutes, 1 or more.");
        if (minutes % minutesPerUnit == 0)
            return (int)(minutes / minutesPerUnit);
        throw new CellException($"the duration {Words.Quote(text)} is not a multiple of {minutesPerUnit} min; "
            + "round it, or set 'Minutes per unit' to 1.");
    }

    private decimal MinutesOf(string text)
    {
        if (NumberText.TryDecimal(text) is { } bare and > -1e15m and < 1e15m)
        {
            if (minutesPerNumber is not null || bare <= 0 || bare * 60 > dayLength * minutesPerUnit)
                return bare * (minutesPerNumber ?? 1);
            throw new CellException($"the duration {Words.Quote(text)} could be hours or minutes; write '{text} h' or "
                + $"'{text} min', or head the column 'Duration (h)' or 'Duration (min)'.");
        }

        if (Spelt().Match(Words.Fold(text)) is { Success: true, Length: > 0 } match)
            return (Part(match, "h") * 60) + Part(match, "m") + (Part(match, "s") / 60);

        if (WithUnit().Match(text) is { Success: true } other && ClockText.TryRead(text) is null)
        {
            throw new CellException($"the duration {Words.Quote(text)} has the unknown unit "
                + $"{Words.Quote(other.Groups[1].Value)}; give hours or minutes, as in 1:30, 90 min or 1.5 h.");
        }

        // A spreadsheet may save 1:30 as a time of day, 1:30:00 AM.
        return ClockText.TryRead(text) ?? throw new CellException(
            $"the duration is {Words.Shown(text)}; write it as 1:30, 90 min or 1.5 h.");
    }

    private static decimal Part(Match match, string name) => NumberText.TryDecimal(match.Groups[name].Value) ?? 0;

    [GeneratedRegex("^((?<h>[0-9]{1,12}):(?<m>[0-5][0-9])(:(?<s>[0-5][0-9]))?( ?h)?"
        + $"|(?<h>{Number}) ?{Hours}\\.?( ?(?<m>[0-5]?[0-9])( ?{Minutes}\\.?)?)?|(?<m>{Number}) ?{Minutes}\\.?)$")]
    private static partial Regex Spelt();

    [GeneratedRegex($@"^{Number} ?(\p{{L}}[^0-9]*)$")]
    private static partial Regex WithUnit();
}
