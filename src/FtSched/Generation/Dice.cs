namespace FtSched.Generation;

/// <summary>SplitMix64, because <see cref="Random"/> may give other numbers in another release.</summary>
internal sealed class Dice(int seed)
{
    private ulong state = (uint)seed;

    /// <summary>A number from 0 to one less than the bound.</summary>
    public int Below(int bound)
    {
        ulong mixed = state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return (int)Math.BigMul(mixed ^ (mixed >> 31), (ulong)bound, out _);
    }

    /// <summary>A number in the range, both ends included.</summary>
    public int Between(int min, int max) => min + Below(max - min + 1);

    public bool Chance(int percent) => Below(100) < percent;

    public T Pick<T>(IReadOnlyList<T> items) => items[Below(items.Count)];

    /// <summary>That many different numbers below the bound, or all of them if there are too few.</summary>
    public List<int> Distinct(int count, int bound)
    {
        var chosen = new List<int>();
        while (chosen.Count < Math.Min(count, bound))
        {
            int number = Below(bound);
            if (!chosen.Contains(number))
                chosen.Add(number);
        }

        return chosen;
    }
}
