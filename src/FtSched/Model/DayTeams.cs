using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>The teams of one day, as technician ids.</summary>
public sealed class DayTeams
{
    private readonly string?[] meetingPlaces = [];

    /// <summary>Copies the given ids.</summary>
    public DayTeams(int day, IEnumerable<int> notWorking, IEnumerable<IEnumerable<int>> teams)
    {
        ArgumentNullException.ThrowIfNull(notWorking);
        ArgumentNullException.ThrowIfNull(teams);
        Day = day;
        NotWorking = [.. notWorking];
        Teams = [.. teams.Select(team => team.ToImmutableArray())];
    }

    /// <summary>Copies the given ids, and the name of each team's meeting place, which is null for the base.</summary>
    public DayTeams(
        int day, IEnumerable<int> notWorking, IEnumerable<IEnumerable<int>> teams, IEnumerable<string?> meetingPlaces)
        : this(day, notWorking, teams) => this.meetingPlaces = [.. meetingPlaces];

    /// <summary>The day, counted from 1.</summary>
    public int Day { get; }

    /// <summary>The challenge's team 0, which does no work and holds every absent technician.</summary>
    public ImmutableArray<int> NotWorking { get; }

    /// <summary>The other teams; team number 1 is at index 0.</summary>
    public ImmutableArray<ImmutableArray<int>> Teams { get; }

    /// <summary>Where a team, counted from 1, meets and returns; null if none is named, which means the base.</summary>
    public string? MeetingPlace(int team) => team >= 1 && team <= meetingPlaces.Length ? meetingPlaces[team - 1] : null;
}
