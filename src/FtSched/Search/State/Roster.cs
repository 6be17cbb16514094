using System.Runtime.CompilerServices;
using FtSched.Engine;

namespace FtSched.Search.State;

/// <summary>Who is in which team on each day.</summary>
internal sealed class Roster(Instance instance, SkillVectors vectors)
{
    private readonly int technicianCount = instance.TechnicianCount;
    private readonly Stack<Team> spare = [];
    private readonly List<Team> created = [];
    private Team[] idle = [];
    private Team?[] teamOf = [];
    private int[] placeInTeam = [];
    private int[] teamCounts = [];

    /// <summary>Null if the technician is absent or held, or their start or hours would change a team's day.</summary>
    public Team? TeamOf(int technician, int day) => teamOf[day * technicianCount + technician];

    public Team Idle(int day) => idle[day];

    /// <summary>Makes everyone idle on so many days.</summary>
    public void Reset(int dayCount)
    {
        if (dayCount > idle.Length)
        {
            idle = [.. idle, .. Enumerable.Range(0, dayCount - idle.Length).Select(_ => new Team([], isIdle: true))];
            teamOf = new Team?[dayCount * technicianCount];
            placeInTeam = new int[teamOf.Length];
            teamCounts = new int[dayCount];
        }

        Array.Clear(teamCounts);
        spare.Clear();
        created.ForEach(spare.Push);
        for (int day = 0; day < dayCount; day++)
        {
            idle[day].Reset(day);
            for (int technician = 0; technician < technicianCount; technician++)
            {
                if (!instance.IsAbsent(technician, day) && instance.Timing.Hours.IsPlain(technician, day))
                    Join(technician, idle[day]);
            }
        }
    }

    /// <summary>A team with no members and no work; null if the day may have no more.</summary>
    public Team? TryOpen(int day)
    {
        if (teamCounts[day] == instance.Constraints.MostTeams)
            return null;
        teamCounts[day]++;
        if (!spare.TryPop(out var team))
            created.Add(team = new Team(vectors.NewRow(), isIdle: false));
        team.Reset(day);
        return team;
    }

    /// <summary>Makes the members of a team without work idle, and recycles it.</summary>
    public void CloseIfWorkless(Team team)
    {
        if (team.IsIdle || !team.Work.IsEmpty)
            return;
        foreach (int member in team.Members)
            Join(member, idle[team.Day]);
        teamCounts[team.Day]--;
        spare.Push(team);
    }

    /// <summary>Keeps a technician where they are that day, out of the reach of any move.</summary>
    public void Hold(int technician, int day)
    {
        if (TeamOf(technician, day) is { } team)
            (team.IsFixed, teamOf[day * technicianCount + technician]) = (true, null);
    }

    public bool MayLeave(int member, Team team) => !team.IsFixed || TeamOf(member, team.Day) is not null;

    /// <summary>Moves a technician, or <see cref="SkillVectors.Nobody"/>, between two teams of one day.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Transfer(int technician, Team from, Team to)
    {
        if (technician == vectors.Nobody)
            return;
        int first = from.Day * technicianCount;
        int place = placeInTeam[first + technician];
        placeInTeam[first + from.RemoveAt(place)] = place;
        Join(technician, to);
        vectors.Swap(from.Skills, vectors.Nobody, technician, from.Skills);
        vectors.Swap(to.Skills, technician, vectors.Nobody, to.Skills);
    }

    private void Join(int technician, Team team)
    {
        int seat = team.Day * technicianCount + technician;
        teamOf[seat] = team;
        placeInTeam[seat] = team.Add(technician);
    }
}
