using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>
/// Gives days their dates and time units their clock times. Only working dates are days, and a break takes no time
/// units: work pauses over it. It changes neither the rules nor the score.
/// </summary>
public sealed record WorkCalendar
{
    /// <summary>Day 1 is the first working date from this one on.</summary>
    public required DateOnly FirstDate { get; init; }

    /// <summary>The days of the week with work; Monday to Friday by default.</summary>
    public ImmutableArray<DayOfWeek> WorkingDays { get; init; } =
        [DayOfWeek.Monday, DayOfWeek.Tuesday, DayOfWeek.Wednesday, DayOfWeek.Thursday, DayOfWeek.Friday];

    /// <summary>The dates on which nobody works.</summary>
    public ImmutableArray<DateOnly> Holidays { get; init; } = [];

    /// <summary>When work starts; 08:00 by default. It ends after the problem's day length and the break.</summary>
    public TimeOnly DayStart { get; init; } = new(8, 0);

    /// <summary>When the break starts, if it has any minutes; 12:00 by default.</summary>
    public TimeOnly BreakStart { get; init; } = new(12, 0);

    /// <summary>The length of the break; none by default.</summary>
    public int BreakMinutes { get; init; }

    /// <summary>The minutes in one time unit; 1 by default.</summary>
    public int MinutesPerUnit { get; init; } = 1;

    /// <summary>The IANA id of the clock's time zone, such as <c>Europe/Paris</c>; null for none.</summary>
    public string? TimeZone { get; init; }
}
