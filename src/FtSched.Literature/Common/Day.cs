using FtSched.Engine;

namespace FtSched.Literature.Common;

/// <summary>One day of a plan: its teams, and who is at work but in none of them.</summary>
internal sealed class Day
{
    private readonly Staff staff;
    private readonly Stack<Team> spare = [];

    public Day(Instance instance, Staff staff, int number)
    {
        this.staff = staff;
        Number = number;
        Begin = number * instance.DayLength;
        End = Begin + instance.DayLength;
        Idle = Bits.For(staff.Count);
        IdleSupply = staff.NewTally();
        for (int technician = 0; technician < staff.Count; technician++)
        {
            if (instance.IsAbsent(staff.Original[technician], number))
                continue;
            Idle.Flip(technician);
            IdleSupply.Add(staff.Holds[technician]);
        }
    }

    public int Number { get; }

    public int Begin { get; }

    public int End { get; }

    public ulong[] Idle { get; }

    public Tally IdleSupply { get; }

    public List<Team> Teams { get; } = [];

    /// <summary>Adds a team with no members yet.</summary>
    public Team Open()
    {
        Teams.Add(spare.Count > 0 ? spare.Pop() : new Team(staff, this));
        return Teams[^1];
    }

    public void Close(Team team)
    {
        team.ReleaseAll();
        team.Work.Clear();
        team.Load = 0;
        Teams.RemoveAt(Teams[^1] == team ? Teams.Count - 1 : Teams.IndexOf(team));
        spare.Push(team);
    }
}
