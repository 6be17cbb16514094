using System.Text.RegularExpressions;
using FtSched.Model;
using static System.FormattableString;

namespace FtSched.Office.Cells;

/// <summary>Clock times, as minutes from midnight: <c>08:30</c>, <c>8h30</c>, <c>8.30</c> or <c>5 pm</c>.</summary>
internal static partial class ClockText
{
    public const int MinutesPerDay = 24 * 60;

    private const int EarliestMorning = 5 * 60;

    public static int? TryRead(string text)
    {
        if (Clock().Match(Words.Fold(text)) is not { Success: true, Groups: var parts })
            return null;
        int hour = NumberText.TryWhole(parts["h"].Value, 0, 99) ?? 0;
        if (parts["half"].Success)
            hour = hour > 12 ? 99 : (hour % 12) + (parts["half"].Value == "p" ? 12 : 0);
        int minutes = (hour * 60) + (NumberText.TryWhole(parts["m"].Value, 0, 59) ?? 0);
        return minutes <= MinutesPerDay ? minutes : null;
    }

    public static TimeOnly Read(string text) => ToTime(TryRead(text) ?? throw new CellException(
        $"the time is {Words.Shown(text)}; write it as 08:30."));

    /// <summary>The time units into the day at which work starts.</summary>
    public static int ReadStart(string text, ProblemDefinition problem, Timetable timetable)
    {
        int step = problem.Calendar!.MinutesPerUnit;
        return timetable.TimeOf(Read(text)) ?? throw new CellException(Invariant(
            $"work cannot start at {Read(text):HH:mm}; give a time from {timetable.StartOf(0):HH:mm} to ")
            + Invariant($"{timetable.EndOf(problem.DayLength):HH:mm} that is not in the break")
            + (step > 1 ? $", in steps of {step} min." : "."));
    }

    public static (int Start, int End) ReadSpan(string text)
    {
        if (Dash().Split(Words.Fold(text)) is not [var first, var second]
            || TryRead(first) is not { } start || TryRead(second) is not { } end || start >= end)
        {
            throw new CellException($"{Words.Quote(text)} is not a start and a later end; write it as 08:00-17:00.");
        }

        // In "1-5 pm", the one pm stands for both.
        bool mayShare = second.Contains('p') && !first.StartsWith('0');
        if (!mayShare || TryRead($"{first.Trim()} pm") is not { } later || later >= end || later == start)
            return (start, end);
        return start < EarliestMorning ? (later, end) : throw new CellException(
            $"{Words.Quote(text)} could be {WriteSpan(start, end)} or {WriteSpan(later, end)}; write one of those.");
    }

    public static string WriteSpan(int start, int end) =>
        Invariant($"{start / 60:00}:{start % 60:00}-{end / 60:00}:{end % 60:00}");

    public static TimeOnly ToTime(int minutes) => new(minutes / 60 % 24, minutes % 60);

    public static int ToMinutes(TimeOnly time) => (time.Hour * 60) + time.Minute;

    [GeneratedRegex(@"^(?<h>[0-9]{1,2})( ?h| ?[:h.] ?(?<m>[0-5][0-9])(:00)?)?( ?(?<half>[ap])\.?m\.?| ?uhr| ?uur)?$")]
    private static partial Regex Clock();

    [GeneratedRegex(@"[-–—]|\b(?:to|bis|tot|alle)\b|(?<= )a(?= )|\.\.", RegexOptions.IgnoreCase)]
    private static partial Regex Dash();
}
