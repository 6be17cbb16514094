namespace FtSched.Literature.Common;

/// <summary>A team of one day. Its members come from, and return to, that day's idle technicians.</summary>
internal sealed class Team(Staff staff, Day day)
{
    public Day Day { get; } = day;

    public List<int> Members { get; } = [];

    public Tally Supply { get; } = staff.NewTally();

    /// <summary>The members' levels, summed.</summary>
    public int Skill { get; private set; }

    /// <summary>Its jobs, in order.</summary>
    public List<int> Work { get; } = [];

    /// <summary>The time that they take together.</summary>
    public int Load { get; set; }

    public void Join(List<int> technicians)
    {
        foreach (int technician in technicians)
        {
            Members.Add(technician);
            Supply.Add(staff.Holds[technician]);
            Skill += staff.Skill[technician];
            Day.Idle.Flip(technician);
            Day.IdleSupply.Subtract(staff.Holds[technician]);
        }
    }

    public void ReleaseAll()
    {
        foreach (int technician in Members)
            Day.Idle.Flip(technician);
        Day.IdleSupply.Add(Supply);
        Supply.Clear();
        Members.Clear();
        Skill = 0;
    }

    /// <summary>Releases whoever is not needed, trying the members from the last to the first.</summary>
    public void Trim(Tally need)
    {
        for (int place = Members.Count - 1; place >= 0; place--)
        {
            int technician = Members[place];
            if (!Supply.CoversWithout(staff.Holds[technician], need))
                continue;
            Members.RemoveAt(place);
            Supply.Subtract(staff.Holds[technician]);
            Skill -= staff.Skill[technician];
            Day.Idle.Flip(technician);
            Day.IdleSupply.Add(staff.Holds[technician]);
        }
    }
}
