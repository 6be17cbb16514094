using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace FtSched.Literature.Common;

/// <summary>A count of technicians for each skill cell: what a team has, or what work needs. Copies share it.</summary>
internal readonly struct Tally(int cells)
{
    private readonly Vector256<short>[] blocks = new Vector256<short>[(cells + 15) / 16];

    public Span<short> Cells => MemoryMarshal.Cast<Vector256<short>, short>(blocks.AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Covers(Tally need)
    {
        for (int block = 0; block < blocks.Length; block++)
        {
            if (Vector256.LessThanAny(blocks[block], need.blocks[block]))
                return false;
        }

        return true;
    }

    public bool CoversWith(Tally more, Tally need)
    {
        for (int block = 0; block < blocks.Length; block++)
        {
            if (Vector256.LessThanAny(blocks[block] + more.blocks[block], need.blocks[block]))
                return false;
        }

        return true;
    }

    public bool CoversWithout(Tally less, Tally need)
    {
        for (int block = 0; block < blocks.Length; block++)
        {
            if (Vector256.LessThanAny(blocks[block] - less.blocks[block], need.blocks[block]))
                return false;
        }

        return true;
    }

    /// <summary>The sum over the cells of the difference, either way.</summary>
    public int DistanceTo(Tally other)
    {
        var sum = Vector256<int>.Zero;
        for (int block = 0; block < blocks.Length; block++)
        {
            var (lower, upper) = Vector256.Widen(Vector256.Abs(blocks[block] - other.blocks[block]));
            sum += lower + upper;
        }

        return Vector256.Sum(sum);
    }

    /// <summary>
    /// Sets one bit for each cell whose count is at least <paramref name="count"/>. False if none is.
    /// </summary>
    public bool MarkAtLeast(int count, Span<ulong> marks)
    {
        marks.Clear();
        var least = Vector256.Create((short)count);
        ulong any = 0;
        for (int block = 0; block < blocks.Length; block++)
        {
            ulong bits = Vector256.GreaterThanOrEqual(blocks[block], least).ExtractMostSignificantBits();
            marks[block >> 2] |= bits << (16 * (block & 3));
            any |= bits;
        }

        return any != 0;
    }

    public int Largest()
    {
        var largest = blocks[0];
        for (int block = 1; block < blocks.Length; block++)
            largest = Vector256.Max(largest, blocks[block]);
        var half = Vector128.Max(largest.GetLower(), largest.GetUpper());
        half = Vector128.Max(half, Vector128.Shuffle(half, Vector128.Create((short)4, 5, 6, 7, 0, 1, 2, 3)));
        return Math.Max(Math.Max(half[0], half[1]), Math.Max(half[2], half[3]));
    }

    public void Add(Tally other)
    {
        for (int block = 0; block < blocks.Length; block++)
            blocks[block] += other.blocks[block];
    }

    public void Subtract(Tally other)
    {
        for (int block = 0; block < blocks.Length; block++)
            blocks[block] -= other.blocks[block];
    }

    public void RaiseTo(Tally other)
    {
        for (int block = 0; block < blocks.Length; block++)
            blocks[block] = Vector256.Max(blocks[block], other.blocks[block]);
    }

    public void CopyFrom(Tally other)
    {
        for (int block = 0; block < blocks.Length; block++)
            blocks[block] = other.blocks[block];
    }

    public void Clear() => blocks.AsSpan().Clear();
}
