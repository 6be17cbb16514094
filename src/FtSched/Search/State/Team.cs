using System.Runtime.Intrinsics;

namespace FtSched.Search.State;

/// <summary>A team in the search's working schedule. Teams are recycled, so their arrays soon stop growing.</summary>
internal sealed class Team(Vector256<byte>[] skills, bool isIdle)
{
    private int[] members = new int[8];
    private int[] work = new int[8];
    private int workCount;

    /// <summary>
    /// Holds a day's technicians who are in no other team. It never has work, and its skills are not kept.
    /// </summary>
    public bool IsIdle { get; } = isIdle;

    public int Day { get; set; }

    /// <summary>Whether it has a member whose day must stay as it is. Then only its other members may change.</summary>
    public bool IsFixed { get; set; }

    /// <summary>The members who hold each cell.</summary>
    public Vector256<byte>[] Skills { get; } = skills;

    public int Size { get; private set; }

    public ReadOnlySpan<int> Members => members.AsSpan(0, Size);

    /// <summary>The interventions, in the order in which they are done.</summary>
    public ReadOnlySpan<int> Work => work.AsSpan(0, workCount);

    /// <summary>The sum of their durations.</summary>
    public int Load { get; set; }

    /// <summary>The weighted shortfall of its work.</summary>
    public long SkillCost { get; set; }

    /// <summary>The weighted lateness of its work.</summary>
    public long LatenessCost { get; set; }

    /// <summary>The cost of the broken precedences that touch its work.</summary>
    public long PrecedenceCost { get; set; }

    /// <summary>The most that changing its agenda can save, skills apart.</summary>
    public long TimingCost => LatenessCost + PrecedenceCost;

    /// <summary>Returns the new member's place.</summary>
    public int Add(int technician)
    {
        if (Size == members.Length)
            Array.Resize(ref members, 2 * Size);
        members[Size] = technician;
        return Size++;
    }

    /// <summary>Returns the member who takes over the place.</summary>
    public int RemoveAt(int place) => members[place] = members[--Size];

    public void SetWork(ReadOnlySpan<int> interventions)
    {
        if (interventions.Length > work.Length)
            work = new int[2 * interventions.Length];
        for (int place = 0; place < interventions.Length; place++)
            work[place] = interventions[place];
        workCount = interventions.Length;
    }

    public int PlaceOf(int intervention)
    {
        int place = 0;
        while (work[place] != intervention)
            place++;
        return place;
    }

    public void Reset(int day)
    {
        (Day, IsFixed) = (day, false);
        Size = workCount = Load = 0;
        SkillCost = LatenessCost = PrecedenceCost = 0;
        Array.Clear(Skills);
    }
}
