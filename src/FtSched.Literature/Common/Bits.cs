using System.Numerics;

namespace FtSched.Literature.Common;

/// <summary>Sets of small numbers, as one bit each.</summary>
internal static class Bits
{
    public static ulong[] For(int count) => new ulong[(count + 63) / 64];

    public static bool Has(this ulong[] set, int item) => (set[item >> 6] >> item & 1) != 0;

    public static void Flip(this ulong[] set, int item) => set[item >> 6] ^= 1UL << item;

    public static int CountShared(this ulong[] set, ulong[] other)
    {
        int count = 0;
        for (int word = 0; word < set.Length; word++)
            count += BitOperations.PopCount(set[word] & other[word]);
        return count;
    }

    /// <summary>The lowest item of both sets, or -1.</summary>
    public static int FirstShared(this ulong[] set, ulong[] other)
    {
        for (int word = 0; word < set.Length; word++)
        {
            if ((set[word] & other[word]) is not 0 and var bits)
                return 64 * word + BitOperations.TrailingZeroCount(bits);
        }

        return -1;
    }

    public static void IntersectWith(this ulong[] set, ulong[] other)
    {
        for (int word = 0; word < set.Length; word++)
            set[word] &= other[word];
    }

    /// <summary>Replaces the contents of a list by the items, lowest first.</summary>
    public static void ListInto(this ulong[] set, List<int> items)
    {
        items.Clear();
        for (int word = 0; word < set.Length; word++)
        {
            for (ulong bits = set[word]; bits != 0; bits &= bits - 1)
                items.Add(64 * word + BitOperations.TrailingZeroCount(bits));
        }
    }
}
