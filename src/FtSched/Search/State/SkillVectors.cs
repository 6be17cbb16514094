using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using FtSched.Engine;

namespace FtSched.Search.State;

/// <summary>
/// Skills and needs as rows of counts, one lane per cell. Lanes are bytes, or 16 bits where a team may have to exceed
/// 255. Only portable operations are used: on Arm, each <see cref="Vector256"/> becomes two <see cref="Vector128"/>.
/// </summary>
internal sealed class SkillVectors
{
    private readonly int blocks;
    private readonly bool isWide;
    private readonly Vector256<byte>[] needs;
    private readonly Vector256<byte>[] holdings;

    /// <param name="instance">Whose skills and needs.</param>
    /// <param name="largestGivenTeam">The largest team of a starting schedule, or 0.</param>
    public SkillVectors(Instance instance, int largestGivenTeam)
    {
        var skills = instance.Skills;
        Nobody = instance.TechnicianCount;

        // A team without spare members has at most one for each unit of need.
        int largestNeeded = skills.Needs.Select(list => list.Sum(need => need.Count)).DefaultIfEmpty().Max();
        isWide = Math.Min(Math.Max(largestNeeded, largestGivenTeam), instance.TechnicianCount) > byte.MaxValue;
        LargestTeam = isWide ? ushort.MaxValue : byte.MaxValue;
        int lanes = isWide ? Vector256<ushort>.Count : Vector256<byte>.Count;
        blocks = (skills.Count + lanes - 1) / lanes;

        needs = new Vector256<byte>[instance.Count * blocks];
        for (int intervention = 0; intervention < instance.Count; intervention++)
        {
            foreach (var (cell, count) in skills.Needs[intervention])
                SetLane(needs, intervention, cell, count);
        }

        holdings = new Vector256<byte>[(Nobody + 1) * blocks];
        for (int cell = 0; cell < skills.Count; cell++)
        {
            foreach (int holder in skills.Holders[cell])
                SetLane(holdings, holder, cell, 1);
        }
    }

    /// <summary>A technician without skills, who turns a swap into a plain move.</summary>
    public int Nobody { get; }

    /// <summary>The largest team whose counts fit the lanes.</summary>
    public int LargestTeam { get; }

    public Vector256<byte>[] NewRow() => new Vector256<byte>[blocks];

    public int Lane(Vector256<byte>[] row, int cell) => isWide
        ? MemoryMarshal.Cast<Vector256<byte>, ushort>(row)[cell]
        : MemoryMarshal.AsBytes(row.AsSpan())[cell];

    /// <summary>Writes a row with one technician added and one taken out. It may be written in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Swap(Vector256<byte>[] row, int joining, int leaving, Vector256<byte>[] result)
    {
        ref var added = ref holdings[joining * blocks];
        ref var removed = ref holdings[leaving * blocks];

        // 16-bit sums serve byte lanes too, because no byte ends up overflowing.
        for (int block = 0; block < row.Length; block++)
        {
            var change = Unsafe.Add(ref added, block).AsUInt16() - Unsafe.Add(ref removed, block).AsUInt16();
            result[block] = (row[block].AsUInt16() + change).AsByte();
        }
    }

    /// <summary>Raises a row of needs to an intervention's, cell by cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Raise(Vector256<byte>[] row, int intervention)
    {
        for (int block = 0; block < row.Length; block++)
        {
            var need = needs[intervention * blocks + block];
            row[block] = isWide
                ? Vector256.Max(row[block].AsUInt16(), need.AsUInt16()).AsByte()
                : Vector256.Max(row[block], need);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Meets(Vector256<byte>[] row, int intervention)
    {
        for (int block = 0; block < row.Length; block++)
        {
            if (Below(row[block], needs[intervention * blocks + block]) != 0)
                return false;
        }

        return true;
    }

    /// <summary>The cells of a block in which one row is below another, as bits; two bits each in wide lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Below(Vector256<byte> one, Vector256<byte> other) =>
        (isWide ? Vector256.LessThan(one.AsUInt16(), other.AsUInt16()).AsByte() : Vector256.LessThan(one, other))
        .ExtractMostSignificantBits();

    /// <summary>By technician and then block: the cells that they hold, as <see cref="Below"/> gives bits.</summary>
    public uint[] HeldCells() => Array.ConvertAll(holdings, held => Below(default, held));

    /// <summary>What a row lacks of an intervention's needs: in the worst cell, and in all cells together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Worst, int Total) Missing(int intervention, Vector256<byte>[] row)
    {
        if (isWide)
            return MissingInWideLanes(intervention, row);

        ref var need = ref needs[intervention * blocks];
        Vector256<byte> worst = default, total = default;
        for (int block = 0; block < row.Length; block++)
        {
            var missing = Vector256.SubtractSaturate(Unsafe.Add(ref need, block), row[block]);
            worst = Vector256.Max(worst, missing);
            total = Vector256.AddSaturate(total, missing);
        }

        return worst == Vector256<byte>.Zero ? default : (LargestLane(worst), SumOfLanes(total));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LargestLane(Vector256<byte> lanes)
    {
        var half = Vector128.Max(lanes.GetLower(), lanes.GetUpper());
        half = Vector128.Max(half, Vector128.Shuffle(half.AsUInt64(), Vector128.Create(1UL, 0UL)).AsByte());
        half = Vector128.Max(half, (half.AsUInt64() >>> 32).AsByte());
        half = Vector128.Max(half, (half.AsUInt64() >>> 16).AsByte());
        return Vector128.Max(half, (half.AsUInt64() >>> 8).AsByte()).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SumOfLanes(Vector256<byte> lanes)
    {
        var pairs = Vector128.AddSaturate(lanes.GetLower(), lanes.GetUpper()).AsUInt16();
        var sums = ((pairs & Vector128.Create((ushort)byte.MaxValue)) + (pairs >>> 8)).AsUInt64();

        // The product gathers the four 16-bit sums in its top 16 bits.
        return (int)(((sums.ToScalar() + sums.GetElement(1)) * 0x0001_0001_0001_0001) >> 48);
    }

    private (int Worst, int Total) MissingInWideLanes(int intervention, Vector256<byte>[] row)
    {
        Vector256<ushort> worst = default, total = default;
        for (int block = 0; block < row.Length; block++)
        {
            var missing =
                Vector256.SubtractSaturate(needs[intervention * blocks + block].AsUInt16(), row[block].AsUInt16());
            worst = Vector256.Max(worst, missing);
            total = Vector256.AddSaturate(total, missing);
        }

        int largest = 0, sum = 0;
        for (int lane = 0; lane < Vector256<ushort>.Count; lane++)
            (largest, sum) = (Math.Max(largest, worst[lane]), sum + total[lane]);
        return (largest, sum);
    }

    private void SetLane(Vector256<byte>[] rows, int row, int cell, int count)
    {
        var lanes = rows.AsSpan(row * blocks, blocks);
        if (isWide)
            MemoryMarshal.Cast<Vector256<byte>, ushort>(lanes)[cell] = (ushort)count;
        else
            MemoryMarshal.AsBytes(lanes)[cell] = (byte)count;
    }
}
