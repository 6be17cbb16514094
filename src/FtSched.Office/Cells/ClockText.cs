using System.Text.RegularExpressions;
using FtSched.Model;
using static System.FormattableString;

namespace FtSched.Office.Cells;

/// <summary>Clock times, as seconds from midnight: <c>08:30</c>, <c>8h30</c>, <c>8.30</c> or <c>5 pm</c>.</summary>
internal static partial class ClockText
{
    public const int SecondsPerDay = 24 * 3600;

    private const int EarliestMorning = 5 * 3600;

    public static int? TryRead(string text)
    {
        if (Clock().Match(Words.Fold(text)) is not { Success: true, Groups: var parts })
            return null;
        int hour = NumberText.TryWhole(parts["h"].Value, 0, 99) ?? 0;
        if (parts["half"].Success)
            hour = hour > 12 ? 99 : (hour % 12) + (parts["half"].Value == "p" ? 12 : 0);
        int seconds = (hour * 3600) + (60 * Part("m")) + Part("s");
        return seconds <= SecondsPerDay ? seconds : null;

        int Part(string name) => NumberText.TryWhole(parts[name].Value, 0, 59) ?? 0;
    }

    /// <summary>Whether a text is a time and could be no plain number.</summary>
    public static bool IsClock(string text) => text.AsSpan().ContainsAny(":hmM") && TryRead(text) is not null;

    public static TimeOnly Read(string text) => ToTime(TryRead(text) ?? throw new CellException(
        $"the time is {Words.Shown(text)}; write it as 08:30."));

    /// <summary>The time units into the day at which work starts.</summary>
    public static int ReadStart(string text, ProblemDefinition problem, Timetable timetable)
    {
        int step = problem.Calendar!.UnitSeconds;
        return timetable.TimeOf(Read(text)) ?? throw new CellException(
            $"work cannot start at {Write(Read(text))}; give a time from {Write(timetable.StartOf(0))} to "
            + $"{Write(timetable.EndOf(problem.DayLength))} that is not in the break"
            + (step is 1 or 60 ? "." : $", in steps of {DurationText.Step(step)}."));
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

    /// <summary>One span, or a morning and an afternoon with the gap between them.</summary>
    public static (int Start, int End, (int, int) Gap) ReadDay(string text)
    {
        if (Halves().Split(text) is not [var morning, var afternoon])
            return (ReadSpan(text).Start, ReadSpan(text).End, (0, 0));
        var (first, second) = (ReadSpan(morning), ReadSpan(afternoon));
        return second.Start > first.End && (second.Start - first.End) % 60 == 0
            ? (first.Start, second.End, (first.End, second.Start))
            : throw new CellException($"{Words.Quote(text)} has no break between its parts; write it as 08:00-17:00.");
    }

    public static string WriteSpan(int start, int end) => $"{Write(start)}-{Write(end)}";

    public static string Write(TimeOnly time) => Write(ToSeconds(time));

    public static TimeOnly ToTime(int seconds) => new(seconds / 3600 % 24, seconds / 60 % 60, seconds % 60);

    public static int ToSeconds(TimeOnly time) => (int)time.ToTimeSpan().TotalSeconds;

    private static string Write(int seconds) =>
        Invariant($"{seconds / 3600:D2}:{seconds / 60 % 60:D2}")
        + (seconds % 60 == 0 ? "" : Invariant($":{seconds % 60:00}"));

    [GeneratedRegex(@"^(?<h>[0-9]{1,2})( ?[:hu.] ?(?<m>[0-5][0-9])(:(?<s>[0-5][0-9]))?)?"
        + @"( ?(?<half>[ap])\.?m\.?| ?uhr| ?uur| ?[hu])?$")]
    private static partial Regex Clock();

    [GeneratedRegex(@"\s*[,;/&]\s*| (?:and|et|und|y|e|en) ", RegexOptions.IgnoreCase)]
    private static partial Regex Halves();

    [GeneratedRegex(@"[-–—]|\b(?:to|bis|tot|alle)\b|(?<= )a(?= )|\.\.", RegexOptions.IgnoreCase)]
    private static partial Regex Dash();
}
