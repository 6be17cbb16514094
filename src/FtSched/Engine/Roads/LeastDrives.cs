using System.Runtime.CompilerServices;

namespace FtSched.Engine;

/// <summary>What no team can undercut, by place. A matrix may make a detour quicker than the direct drive.</summary>
internal sealed class LeastDrives
{
    private static readonly ConditionalWeakTable<Roads, LeastDrives> Known = [];

    private readonly Roads roads;

    // The least time that a team spends at a place on its way to another.
    private readonly int[] stay;

    private LeastDrives(Roads roads)
    {
        this.roads = roads;
        stay = new int[roads.Count];
        Visitors = new int[roads.Count];
        stay.AsSpan(roads.MeetingCount).Fill(int.MaxValue);
        foreach (var work in roads.Problem.Interventions)
        {
            if (roads.Number(work.Place) is var place && place == Roads.Anywhere)
                continue;
            stay[place] = Math.Min(stay[place], roads.Problem.IsLong(work) ? 1 : work.Duration);
            Visitors[place]++;
        }

        Out = Shortest((from, to) => roads.Between(from, to).Time);
        Back = Shortest((to, from) => roads.Into(to, from).Time);
    }

    /// <summary>How many interventions are there.</summary>
    public int[] Visitors { get; }

    /// <summary>The time from the start of a day until anyone can be there.</summary>
    public int[] Out { get; }

    /// <summary>The time from there until anyone can be home.</summary>
    public int[] Back { get; }

    /// <summary>The least time and the least distance of a drive there from another place; none to a start.</summary>
    public Hop[] Approach => field ??= FindApproaches();

    public static LeastDrives Of(Roads roads) => Known.GetValue(roads, key => new LeastDrives(key));

    private int[] Shortest(Func<int, int, int> drive)
    {
        int[] least = new int[roads.Count];
        bool hasDetours = roads.Problem.Definition.Travel is not null;
        if (hasDetours && !roads.IsTabled)
            return least;
        least.AsSpan(roads.MeetingCount).Fill(roads.Problem.DayLength + 1);
        bool[] isSettled = new bool[roads.Count];
        for (int next = 0, left = hasDetours ? roads.Count : roads.MeetingCount; left > 0; left--)
        {
            int via = next;
            (isSettled[via], next) = (true, -1);
            for (int place = 0; place < least.Length; place++)
            {
                if (isSettled[place])
                    continue;
                least[place] = Math.Min(least[place], least[via] + stay[via] + drive(via, place));
                next = next < 0 || least[place] + stay[place] < least[next] + stay[next] ? place : next;
            }
        }

        return least;
    }

    private Hop[] FindApproaches()
    {
        var least = new Hop[roads.Count];
        if (roads.Names[Roads.Depot] is null || (!roads.IsTabled && roads.Problem.Definition.Travel is not null))
            return least;
        var vicinity = new Vicinity(roads);
        int[] all = [.. Enumerable.Range(0, roads.Count)];
        for (int place = roads.MeetingCount; place < least.Length; place++)
        {
            least[place] = new Hop(int.MaxValue, int.MaxValue);
            foreach (int other in roads.IsTabled ? all : vicinity.Of(place, 2))
            {
                if (other != place && roads.Into(place, other) is var hop)
                {
                    var known = least[place];
                    least[place] = new(Math.Min(known.Time, hop.Time), Math.Min(known.Metres, hop.Metres));
                }
            }
        }

        return least;
    }
}
