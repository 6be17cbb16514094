using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>
/// Gives days their dates and time units their clock times. Only working dates are days, and a break takes no time
/// units: work and travel pause over it.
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

    /// <summary>The seconds in one time unit, in place of <see cref="MinutesPerUnit"/>; null to use those.</summary>
    public int? SecondsPerUnit { get; init; }

    /// <summary>No work is done after this date; null for no limit.</summary>
    public DateOnly? LastDate { get; init; }

    /// <summary>The length of a time unit in seconds, whichever way it was given.</summary>
    public int UnitSeconds => SecondsPerUnit ?? 60 * MinutesPerUnit;
}
