using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>A person who can be put in a team.</summary>
public sealed record Technician
{
    /// <summary>A number from 0 up that no other technician has.</summary>
    public required int Id { get; init; }

    /// <summary>What people call this technician, if the source says.</summary>
    public string? Name { get; init; }

    /// <summary>The level in each domain, the first domain first; 0 is no knowledge.</summary>
    public required ImmutableArray<int> Levels { get; init; }

    /// <summary>The days of absence, counted from 1.</summary>
    public ImmutableArray<int> DaysOff { get; init; } = [];

    /// <summary>
    /// The last date of the absence that has day <see cref="Limits.MaxDays"/> among <see cref="DaysOff"/>, if it goes
    /// on after that. It is kept for the files only: no schedule counts on such a technician's return.
    /// </summary>
    public DateOnly? AbsentUntil { get; init; }

    /// <summary>What people keep beside the data, such as a phone number, in their order.</summary>
    public ImmutableArray<Detail> Details { get; init; } = [];

    /// <summary>The name of the place where their day starts and ends; null for the base.</summary>
    public string? Start { get; init; }

    /// <summary>The days of the week on which they work; empty for all of the calendar's.</summary>
    public ImmutableArray<DayOfWeek> WorkingDays { get; init; } = [];

    /// <summary>Their own hours, within the problem's and without dates; null for the problem's.</summary>
    public Period? WorkingHours { get; init; }

    /// <summary>Absences of some hours. Meanwhile their team neither works nor travels.</summary>
    public ImmutableArray<Period> HoursOff { get; init; } = [];
}
