using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>Sorts leftover work into the order in which it is put back.</summary>
internal sealed class WorkOrder(Instance instance, int[] heads, Rng rng)
{
    private const int TieBits = 16;

    private readonly long[] keys = new long[instance.Count];

    private enum Order
    {
        Random,
        LargestTeam,
        Farthest,
        Nearest,
        Narrowest,
        Earliest,
        Urgent,
    }

    private static ReadOnlySpan<Order> Orders =>
    [
        Order.Random, Order.Random, Order.Random, Order.Random, Order.LargestTeam, Order.LargestTeam, Order.LargestTeam,
        Order.LargestTeam, Order.Farthest, Order.Farthest, Order.Nearest, Order.Narrowest, Order.Narrowest,
        Order.Earliest,
    ];

    public void SortByUrgency(Span<int> queue) => Sort(queue, Order.Urgent);

    public void SortByAnyKey(Span<int> queue) => Sort(queue, Orders[rng.Below(Orders.Length)]);

    private void Sort(Span<int> queue, Order order)
    {
        // The low bits break ties at random. Long work goes first, as it needs its team for days.
        for (int index = 0; index < queue.Length; index++)
        {
            long key = instance.IsPart(queue[index]) ? int.MinValue : KeyOf(queue[index], order);
            keys[index] = (key << TieBits) + rng.Below(1 << TieBits);
        }

        keys.AsSpan(0, queue.Length).Sort(queue);
    }

    private long KeyOf(int work, Order order)
    {
        ref var visit = ref instance.Timing.Visits[work];
        return order switch
        {
            Order.LargestTeam => -((long)heads[work] << 12) - instance.Skills.Needs[work].Length,
            Order.Farthest => -instance.Timing.Roads.Between(Roads.Depot, Math.Max(Roads.Depot, visit.Place)).Metres,
            Order.Nearest => instance.Timing.Roads.Between(Roads.Depot, Math.Max(Roads.Depot, visit.Place)).Metres,
            Order.Narrowest => visit.Starts.Closes - visit.Starts.Opens,
            Order.Earliest => instance.EarliestStart[work],
            Order.Urgent => Urgency(work),
            _ => 0,
        };
    }

    /// <summary>Work that has a last day; then by priority, due date, and the size of its team.</summary>
    private long Urgency(int work) => instance.WantedBy[work] is { } end
        ? end - (long)int.MaxValue
        : ((long)instance.Priority[work] << 43) + ((long)instance.Sums.Due[work] << 12) - heads[work];
}
