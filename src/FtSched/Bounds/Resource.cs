using FtSched.Engine;

namespace FtSched.Bounds;

/// <summary>
/// Something that technicians bring and teams tie up for a day, such as the holders of a skill. Each intervention's
/// team holds at least its demand, and the teams of a day together hold at most that day's supply.
/// </summary>
internal sealed class Resource
{
    private readonly int dayLength;

    // Up to the last absence, and then one day that stands for all later ones.
    private readonly long[] daily;
    private readonly long[] before;

    private Resource(int dayLength, int[] demand, long[] daily, Bottleneck bottleneck)
    {
        this.dayLength = dayLength;
        this.daily = daily;
        Demand = demand;
        Bottleneck = bottleneck;
        before = new long[daily.Length];
        for (int day = 1; day < daily.Length; day++)
            before[day] = before[day - 1] + daily[day - 1];
    }

    /// <summary>By intervention.</summary>
    public int[] Demand { get; }

    public Bottleneck Bottleneck { get; }

    /// <param name="instance">The problem.</param>
    /// <param name="brings">By technician.</param>
    /// <param name="demand">By intervention: no team that can do it brings less.</param>
    /// <param name="bottleneck">What to call it.</param>
    public static Resource Of(Instance instance, int[] brings, int[] demand, Bottleneck bottleneck)
    {
        int lastAbsence = 0;
        long total = 0;
        long[] daily = new long[Model.Limits.MaxDays + 1];
        int[] lastCounted = new int[daily.Length];
        for (int technician = 0; technician < brings.Length; technician++)
        {
            total += brings[technician];
            foreach (int day in instance.Problem.Technicians[technician].DaysOff)
            {
                // A day off may be listed twice.
                daily[day - 1] -= lastCounted[day] == technician + 1 ? 0 : brings[technician];
                lastCounted[day] = technician + 1;
                lastAbsence = Math.Max(lastAbsence, day);
            }
        }

        daily = daily[..(lastAbsence + 1)];
        for (int day = 0; day < daily.Length; day++)
            daily[day] += total;
        return new Resource(instance.DayLength, demand, daily, bottleneck);
    }

    /// <summary>The holders of a skill cell.</summary>
    public static Resource OfCell(Instance instance, int cell)
    {
        var skills = instance.Skills;
        int[] brings = new int[instance.TechnicianCount], demand = new int[instance.Count];
        foreach (int holder in skills.Holders[cell])
            brings[holder] = 1;
        for (int intervention = 0; intervention < demand.Length; intervention++)
        {
            foreach (var need in skills.Needs[intervention])
            {
                if (need.Count > demand[intervention] && skills.Implies(need.Cell, cell))
                    demand[intervention] = need.Count;
            }
        }

        var (domain, level) = skills.Cells[cell];
        bool isOneTechnician = domain < 0;
        return Of(
            instance, brings, demand, isOneTechnician ? new(BoundCause.Pins) : new(BoundCause.Skill, domain, level));
    }

    /// <summary>Counts whole groups only: seven holders make two teams of three, not two and a third.</summary>
    public Resource InGroupsOf(int size)
    {
        int[] groups = new int[Demand.Length];
        for (int intervention = 0; intervention < groups.Length; intervention++)
            groups[intervention] = Demand[intervention] / size;
        return new(dayLength, groups, Array.ConvertAll(daily, supply => supply / size), Bottleneck);
    }

    /// <summary>The most that demand times size can add up to, over the work done between two times.</summary>
    public long Supply(Packing packing, int from, int to)
    {
        if (to <= from)
            return 0;
        int first = from / dayLength, last = to / dayLength;
        if (first == last)
            return On(first) * packing.Room[to - from];
        return On(first) * packing.Room[dayLength - from % dayLength]
            + (Before(last) - Before(first + 1)) * packing.Room[dayLength]
            + On(last) * packing.Room[to % dayLength];
    }

    /// <summary>The supply of one day.</summary>
    public long On(int day) => daily[Math.Min(day, daily.Length - 1)];

    /// <summary>The supplies of all earlier days together.</summary>
    public long Before(int day) =>
        day < before.Length ? before[day] : before[^1] + (day - before.Length + 1) * daily[^1];
}
