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
        var absences = instance.Absences;
        long total = brings.Sum();
        long[] daily = new long[(absences.Cycle > 0 ? Model.Limits.MaxDays : absences.End) + 1];
        var supplyOf = new Dictionary<bool[], long>();
        for (int day = 0; day < daily.Length; day++)
        {
            if (absences.On(day) is not { } absent)
                daily[day] = total;
            else if (!supplyOf.TryGetValue(absent, out daily[day]))
                supplyOf[absent] = daily[day] = total - Lost(absent, brings);
        }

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

    private static long Lost(ReadOnlySpan<bool> absent, ReadOnlySpan<int> brings)
    {
        long lost = 0;
        while (absent.IndexOf(true) is >= 0 and var next)
        {
            lost += brings[next];
            absent = absent[(next + 1)..];
            brings = brings[(next + 1)..];
        }

        return lost;
    }
}
