using System.Numerics;
using FtSched.Engine;

namespace FtSched.Exact.Patterns;

/// <summary>
/// The most valuable work that one team can do in a day, by dynamic programming. Each intervention has a time within
/// the day by which it must end, and if any order meets these, the order of those times does.
/// </summary>
internal sealed class DayKnapsack
{
    private readonly int steps;
    private readonly (int Intervention, int Steps, int Due, int Value)[] items;
    private readonly int[] taken;

    // The value for each length lies at steps + length. The lengths below zero hold a value that nothing can mend.
    private readonly int[] best;

    public DayKnapsack(Instance instance, int[] dues, int[] values)
    {
        int step = instance.TimeStep;
        steps = instance.DayLength / step;
        items = [.. Enumerable.Range(0, instance.Count)
            .Where(own => values[own] > 0 && instance.Duration[own] <= dues[own])
            .Select(own => (own, Steps: instance.Duration[own] / step, Due: dues[own] / step, Value: values[own]))
            .OrderBy(item => (item.Due, item.Steps, -item.Value))];
        best = new int[2 * steps + 1 + Vector<int>.Count];
        best.AsSpan(0, steps).Fill(int.MinValue);
        taken = new int[items.Length];
    }

    public int MostValue(ReadOnlySpan<ulong> abilities) => Fill(Shortlist(abilities), steps);

    public List<int> BestWork(ReadOnlySpan<ulong> abilities)
    {
        var work = new List<int>();
        int count = Shortlist(abilities), left = steps;
        for (int value = Fill(count, left); value > 0; count--)
        {
            if (Fill(count - 1, left) == value)
                continue;
            var item = items[taken[count - 1]];
            work.Add(item.Intervention);
            (left, value) = (Math.Min(left, item.Due) - item.Steps, value - item.Value);
        }

        return work;
    }

    /// <summary>Of work with the same times, only as much as fits can matter, and the most valuable is first.</summary>
    private int Shortlist(ReadOnlySpan<ulong> abilities)
    {
        int count = 0, duration = 0, due = 0, used = 0;
        for (int index = 0; index < items.Length; index++)
        {
            ref var item = ref items[index];
            if (item.Steps != duration || item.Due != due)
                (duration, due, used) = (item.Steps, item.Due, 0);
            if (used + duration <= due && (abilities[item.Intervention >> 6] >> item.Intervention & 1) != 0)
                (taken[count++], used) = (index, used + duration);
        }

        return count;
    }

    private int Fill(int count, int length)
    {
        int end = 0;
        best[steps] = 0;
        foreach (int index in taken.AsSpan(0, count))
        {
            var (_, own, due, value) = items[index];

            // The work so far gains nothing from time beyond its last due.
            if (Math.Min(due, length) is var later && later > end)
                best.AsSpan(steps + end + 1, later - end).Fill(best[steps + end]);
            end = later;
            var gain = new Vector<int>(value);
            for (int at = steps + end - end % Vector<int>.Count; at >= steps; at -= Vector<int>.Count)
                Vector.Max(new Vector<int>(best, at), new Vector<int>(best, at - own) + gain).CopyTo(best, at);
        }

        return best[steps + end];
    }
}
