using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Refuting;

namespace FtSched.Exact.Teams;

/// <summary>
/// What own hours and absences of some hours take from a supply that counts whole days of priced technicians.
/// </summary>
internal sealed class PartDays(Instance instance, int[] prices, Packing packing)
{
    // Later days count in full, which only weakens the bound.
    private const int MostDays = 400;

    private readonly List<long> lostBefore = [0];

    public long LostIn(Period period)
    {
        var days = instance.Days;
        int first = days.Of(period.From), last = Math.Min(MostDays, days.Of(period.To));
        if (period.To <= period.From || first >= MostDays)
            return 0;
        while (lostBefore.Count <= last)
            lostBefore.Add(lostBefore[^1] + LostOn(lostBefore.Count - 1, new(0, days.End(MostDays))));
        return first == last
            ? LostOn(first, period)
            : LostOn(first, period) + lostBefore[last] - lostBefore[first + 1] + LostOn(last, period);
    }

    private long LostOn(int day, Period period)
    {
        long lost = 0, length = instance.Days.PartBefore(period.To, day) - instance.Days.PartBefore(period.From, day);
        for (int technician = 0; technician < prices.Length && length > 0; technician++)
        {
            if (prices[technician] == 0 || instance.IsAbsent(technician, day))
                continue;
            int own = Presence.Within(instance, technician, day, period);
            lost += (long)prices[technician] * (packing.Room[length] - packing.Room[own]);
        }

        return lost;
    }
}
