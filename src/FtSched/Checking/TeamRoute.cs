using System.Collections.Immutable;

namespace FtSched.Checking;

/// <summary>One drive. Its times are in units within the day, and span any break.</summary>
public sealed record Leg
{
    internal Leg()
    {
    }

    /// <summary>The name of the place where it begins.</summary>
    public string From { get; internal init; } = "";

    /// <summary>The name of the place where it ends.</summary>
    public string To { get; internal init; } = "";

    /// <summary>When to leave: in the morning just in time, and otherwise as soon as the last work has ended.</summary>
    public int Leaves { get; internal init; }

    /// <summary>When it ends.</summary>
    public int Arrives { get; internal init; }

    /// <summary>The distance.</summary>
    public int Metres { get; internal init; }

    /// <summary>The work that it leads to; null for the way back, and for a technician's own drive.</summary>
    public int? InterventionId { get; internal init; }

    /// <summary>Who drives alone, between their own start and the meeting place; null for the whole team.</summary>
    public int? TechnicianId { get; internal init; }
}

/// <summary>The driving of one team on one day.</summary>
public sealed class TeamRoute
{
    internal TeamRoute(int day, int team, string? meetingPlace, ImmutableArray<Leg> legs) =>
        (Day, Team, MeetingPlace, Legs) = (day, team, meetingPlace, legs);

    /// <summary>The day, counted from 1.</summary>
    public int Day { get; }

    /// <summary>The team's number on that day.</summary>
    public int Team { get; }

    /// <summary>Where it meets and returns; null if the problem has no start places.</summary>
    public string? MeetingPlace { get; }

    /// <summary>
    /// The members' drives to the meeting place, the team's in order, and the members' drives home. Of a team that has
    /// set out, those from its last recorded work on.
    /// </summary>
    public ImmutableArray<Leg> Legs { get; }

    /// <summary>All of them together.</summary>
    public long Metres => Legs.Sum(leg => (long)leg.Metres);
}
