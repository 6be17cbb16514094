using System.Numerics;
using FtSched.Construction;

namespace FtSched.Exact.Patterns;

/// <summary>The most valuable work that one team can do in a length of time, by dynamic programming.</summary>
internal sealed class DayKnapsack
{
    private readonly int steps;
    private readonly (int Intervention, int Steps, int Value)[] items;
    private readonly int[] taken;

    // The value for each length lies at steps + length. The lengths below zero hold a value that nothing can mend.
    private readonly int[] best;

    public DayKnapsack(Instance instance, int length, int[] values)
    {
        steps = length / instance.TimeStep;
        items = [.. Enumerable.Range(0, instance.Count)
            .Where(index => values[index] > 0 && instance.Duration[index] <= length)
            .Select(index => (index, Steps: instance.Duration[index] / instance.TimeStep, Value: values[index]))
            .OrderBy(item => item.Steps)
            .ThenByDescending(item => item.Value)];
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
            (left, value) = (left - item.Steps, value - item.Value);
        }

        return work;
    }

    /// <summary>Of each duration, only as many as fit can matter, and the most valuable come first.</summary>
    private int Shortlist(ReadOnlySpan<ulong> abilities)
    {
        int count = 0, duration = 0, used = 0;
        for (int index = 0; index < items.Length; index++)
        {
            var (intervention, own, _) = items[index];
            if (own != duration)
                (duration, used) = (own, 0);
            if (used + own <= steps && (abilities[intervention >> 6] >> intervention & 1) != 0)
                (taken[count++], used) = (index, used + own);
        }

        return count;
    }

    private int Fill(int count, int length)
    {
        best.AsSpan(steps).Clear();
        foreach (int index in taken.AsSpan(0, count))
        {
            var (_, own, value) = items[index];
            var gain = new Vector<int>(value);
            for (int at = steps + length - length % Vector<int>.Count; at >= steps; at -= Vector<int>.Count)
                Vector.Max(new Vector<int>(best, at), new Vector<int>(best, at - own) + gain).CopyTo(best, at);
        }

        return best[steps + length];
    }
}
