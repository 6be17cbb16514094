using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>How one intervention differs between two schedules.</summary>
public sealed class ScheduleChange
{
    private ScheduleChange()
    {
    }

    /// <summary>The intervention.</summary>
    public int InterventionId { get; private init; }

    /// <summary>Null if it was outsourced, or is new.</summary>
    public Assignment? Before { get; private init; }

    /// <summary>Null if it is outsourced, or was cancelled.</summary>
    public Assignment? After { get; private init; }

    /// <summary>The ids of its technicians before, lowest first.</summary>
    public ImmutableArray<int> TeamBefore { get; private init; }

    /// <summary>The ids of its technicians after, lowest first.</summary>
    public ImmutableArray<int> TeamAfter { get; private init; }

    /// <summary>Whether it has another day, or has one in only one of the schedules.</summary>
    public bool ChangesDay => Before?.Day != After?.Day;

    /// <summary>Those who join or leave it; if its day or time changed, those who stay too.</summary>
    public IEnumerable<int> AffectedTechnicians => TeamBefore.Union(TeamAfter)
        .Where(id => ChangesDay || Before?.Start != After?.Start || TeamBefore.Contains(id) != TeamAfter.Contains(id));

    /// <summary>Each intervention whose day, time or technicians differ, by id. Team numbers do not count.</summary>
    public static ImmutableArray<ScheduleChange> Between(Schedule before, Schedule after)
    {
        ArgumentNullException.ThrowIfNull(before);
        ArgumentNullException.ThrowIfNull(after);
        var (old, now) = (Places(before), Places(after));
        return [.. from id in old.Keys.Union(now.Keys).Order()
                   let was = old.GetValueOrDefault(id, (null, []))
                   let then = now.GetValueOrDefault(id, (null, []))
                   let change = new ScheduleChange
                   {
                       InterventionId = id,
                       Before = was.At,
                       After = then.At,
                       TeamBefore = was.Team,
                       TeamAfter = then.Team,
                   }
                   where change.ChangesDay || change.AffectedTechnicians.Any()
                   select change];
    }

    internal static Dictionary<int, (Assignment? At, ImmutableArray<int> Team)> Places(Schedule schedule)
    {
        var days = schedule.Days.DistinctBy(day => day.Day).ToDictionary(day => day.Day, day => day.Teams);
        return schedule.Assignments.DistinctBy(at => at.InterventionId)
            .ToDictionary(at => at.InterventionId, at => ((Assignment?)at, TeamOf(at)));

        ImmutableArray<int> TeamOf(Assignment at) =>
            days.TryGetValue(at.Day, out var teams) && at.Team >= 1 && at.Team <= teams.Length
                ? [.. teams[at.Team - 1].Distinct().Order()]
                : [];
    }
}
