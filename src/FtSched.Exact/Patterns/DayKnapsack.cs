using System.Numerics;
using FtSched.Engine;
using FtSched.Exact.Refuting;

namespace FtSched.Exact.Patterns;

/// <summary>
/// The most valuable work that one team can do in a day, by dynamic programming. Each intervention has a time within
/// the day by which it must end, and if any order meets these, the order of those times does.
/// </summary>
internal sealed class DayKnapsack
{
    // A finer day is counted in coarser steps. Rounding every time down keeps all that fits.
    private const int MostSteps = 128;

    private readonly int step;
    private readonly int steps;
    private readonly (int Steps, int Due, int Value)[] items;
    private readonly int[] nextKind;
    private readonly int[] taken;

    // The value for each length lies at steps + length. The lengths below zero hold a value that nothing can mend.
    private readonly int[] best;

    public DayKnapsack(Instance instance, int step, int[] dues, int[] values)
    {
        (this.step, steps) = (step, instance.DayLength / step);
        Work = [.. Enumerable.Range(0, instance.Count)
            .Where(own => values[own] > 0 && instance.Load[own] <= dues[own])
            .OrderBy(own => (dues[own] / step, instance.Load[own] / step, -values[own]))];
        items = Array.ConvertAll(Work, own => (instance.Load[own] / step, dues[own] / step, values[own]));
        nextKind = new int[items.Length];
        for (int item = items.Length - 1, next = item + 1; item >= 0; item--)
        {
            nextKind[item] = next;
            if (item > 0 && (items[item - 1].Steps, items[item - 1].Due) != (items[item].Steps, items[item].Due))
                next = item;
        }

        best = new int[2 * steps + 1 + Vector<int>.Count];
        best.AsSpan(0, steps).Fill(int.MinValue);
        taken = new int[items.Length];
    }

    /// <summary>The interventions that are worth doing. A set of items has a bit for each place in this.</summary>
    public int[] Work { get; }

    /// <summary>The time that all work takes a multiple of, unless a day would have too many of those.</summary>
    public static int StepOf(Instance instance)
    {
        var loads = instance.Load.Select(load => (BigInteger)load).DefaultIfEmpty(1);
        int step = (int)loads.Aggregate(BigInteger.GreatestCommonDivisor);
        return step * ((instance.DayLength / step - 1) / MostSteps + 1);
    }

    public int MostValue(ReadOnlySpan<ulong> open, Presence hours) =>
        Fill(Shortlist(open), hours.Opens / step, hours.Length / step);

    /// <summary>The items that give <see cref="MostValue"/>.</summary>
    public List<int> BestItems(ReadOnlySpan<ulong> open, Presence hours)
    {
        var chosen = new List<int>();
        int count = Shortlist(open), delay = hours.Opens / step, left = hours.Length / step;
        for (int value = Fill(count, delay, left); value > 0; count--)
        {
            if (Fill(count - 1, delay, left) == value)
                continue;
            var item = items[taken[count - 1]];
            chosen.Add(taken[count - 1]);
            (left, value) = (Math.Min(left, item.Due - delay) - item.Steps, value - item.Value);
        }

        return chosen;
    }

    /// <summary>Of work with the same times, only as much as fits can matter, and the most valuable is first.</summary>
    private int Shortlist(ReadOnlySpan<ulong> open)
    {
        int count = 0, kind = 0, used = 0;
        for (int index = 0; index < items.Length;)
        {
            ulong word = open[index >> 6] >> index;
            if (word == 0)
            {
                index = (index | 63) + 1;
                continue;
            }

            if ((index += BitOperations.TrailingZeroCount(word)) >= items.Length)
                break;
            ref var item = ref items[taken[count++] = index];
            (kind, used) = (nextKind[index], item.Steps + (kind == nextKind[index] ? used : 0));
            index = used + item.Steps <= item.Due ? index + 1 : kind;
        }

        return count;
    }

    private int Fill(int count, int delay, int length)
    {
        int end = 0;
        best[steps] = 0;
        foreach (int index in taken.AsSpan(0, count))
        {
            var (own, due, value) = items[index];
            int later = Math.Min(due - delay, length);
            if (later < own)
                continue;

            // The work so far gains nothing from time beyond its last due.
            if (later > end)
                best.AsSpan(steps + end + 1, later - end).Fill(best[steps + end]);
            end = later;
            var gain = new Vector<int>(value);
            for (int at = steps + end - end % Vector<int>.Count; at >= steps; at -= Vector<int>.Count)
                Vector.Max(new Vector<int>(best, at), new Vector<int>(best, at - own) + gain).CopyTo(best, at);
        }

        return best[steps + end];
    }
}
