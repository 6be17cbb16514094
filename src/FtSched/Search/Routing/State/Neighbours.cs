using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>The nearby work that could share a day with each piece. Found at first use, on any thread.</summary>
internal sealed class Neighbours
{
    private const int Most = 100;
    private const int PlacesSearched = 400;
    private const int MostStaff = 48;

    private readonly Instance instance;
    private readonly Vicinity vicinity;
    private readonly int[][] workAt;
    private readonly int[]?[] known;
    private readonly int[]?[] knownStaff;

    public Neighbours(Instance instance)
    {
        this.instance = instance;
        vicinity = new Vicinity(instance.Timing.Roads);
        var byPlace = Enumerable.Range(0, instance.Count).ToLookup(work => instance.Timing.Visits[work].Place);
        workAt = [.. Enumerable.Range(0, instance.Timing.Roads.Count).Select(place => byPlace[place].ToArray())];
        known = new int[]?[instance.Count];
        knownStaff = new int[]?[instance.Count];
    }

    /// <summary>The nearest first, beginning with itself. Work without a place has a random sample.</summary>
    public int[] Of(int work) => known[work] ??= Find(work);

    /// <summary>Of those who have a skill that it needs, the ones who start nearest, the nearest first.</summary>
    public int[] StaffOf(int work) => knownStaff[work] ??= FindStaff(work);

    /// <summary>The metres that the nearest of them would drive there and back.</summary>
    public int RoundTrip(int work) => StaffOf(work) is [var nearest, ..] ? 2 * MetresFromHome(nearest, work) : 0;

    private int MetresFromHome(int technician, int work) =>
        instance.Timing.Visits[work].Place is var place && place == Roads.Anywhere
            ? 0
            : instance.Timing.Roads.Into(place, instance.Timing.Roads.Homes[technician]).Metres;

    private int[] FindStaff(int work)
    {
        var farthestFirst = new PriorityQueue<int, int>(MostStaff);
        var holders = instance.Skills.Needs[work].SelectMany(need => instance.Skills.Holders[need.Cell]);
        foreach (int holder in holders.Distinct())
        {
            if (farthestFirst.Count < MostStaff)
                farthestFirst.Enqueue(holder, -MetresFromHome(holder, work));
            else
                farthestFirst.EnqueueDequeue(holder, -MetresFromHome(holder, work));
        }

        int[] staff = new int[farthestFirst.Count];
        while (farthestFirst.Count > 0)
            staff[farthestFirst.Count - 1] = farthestFirst.Dequeue();
        return staff;
    }

    private int[] Find(int work)
    {
        var rng = new Rng((ulong)work);
        int place = instance.Timing.Visits[work].Place, first = instance.Days.Of(instance.EarliestStart[work]);
        int searched = instance.Timing.LastDay(work) == first ? PlacesSearched : Most;
        var near = place == Roads.Anywhere
            ? Enumerable.Range(0, Most * 2).Select(_ => rng.Below(instance.Count)).Distinct()
            : vicinity.Of(place, searched).SelectMany(each => Rotated(workAt[each]));
        return [work, .. near.Where(other => other != work && SharesDay(other)).Take(Most - 1)];

        bool SharesDay(int other) => instance.Timing.LastDay(other) >= first
            && instance.Days.Of(instance.EarliestStart[other]) <= instance.Timing.LastDay(work);

        // Otherwise all the work in a town would have the same few neighbours.
        IEnumerable<int> Rotated(int[] here) =>
            rng.Below(here.Length) is var turn and > 0 ? here[turn..].Concat(here[..turn]) : here;
    }
}
