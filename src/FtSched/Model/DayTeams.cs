using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>The teams of one day, as technician ids.</summary>
public sealed class DayTeams
{
    /// <summary>Copies the given ids.</summary>
    public DayTeams(int day, IEnumerable<int> notWorking, IEnumerable<IEnumerable<int>> teams)
    {
        ArgumentNullException.ThrowIfNull(notWorking);
        ArgumentNullException.ThrowIfNull(teams);
        Day = day;
        NotWorking = [.. notWorking];
        Teams = [.. teams.Select(team => team.ToImmutableArray())];
    }

    /// <summary>The day, counted from 1.</summary>
    public int Day { get; }

    /// <summary>The challenge's team 0, which does no work and holds every absent technician.</summary>
    public ImmutableArray<int> NotWorking { get; }

    /// <summary>The other teams; team number 1 is at index 0.</summary>
    public ImmutableArray<ImmutableArray<int>> Teams { get; }
}
