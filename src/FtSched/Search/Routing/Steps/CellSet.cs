using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FtSched.Search.State;

namespace FtSched.Search.Routing;

/// <summary>Some skill cells as bits, so that an instruction or two shows what a technician has of them.</summary>
internal sealed class CellSet(SkillVectors vectors, uint[] held)
{
    private readonly uint[] bits = new uint[vectors.NewRow().Length];

    public int Count { get; private set; }

    /// <summary>Becomes the cells in which a team is short. False if there are none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool SetToShort(Vector256<byte>[] has, Vector256<byte>[] needs)
    {
        int count = 0;
        for (int block = 0; block < bits.Length; block++)
            count += BitOperations.PopCount(bits[block] = vectors.Below(has[block], needs[block]));
        return (Count = count) > 0;
    }

    /// <summary>Becomes the cells in which a team has nobody to spare.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetToTight(Vector256<byte>[] has, Vector256<byte>[] needs)
    {
        for (int block = 0; block < bits.Length; block++)
            bits[block] = ~vectors.Below(needs[block], has[block]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int HeldBy(int technician)
    {
        if (bits.Length == 1)
            return BitOperations.PopCount(bits[0] & held[technician]);
        int count = 0;
        for (int block = 0; block < bits.Length; block++)
            count += BitOperations.PopCount(bits[block] & held[technician * bits.Length + block]);
        return count;
    }

    /// <summary>Whether one technician holds all of these that another does.</summary>
    public bool IsCovered(int by, int instead)
    {
        for (int block = 0; block < bits.Length; block++)
        {
            if ((bits[block] & held[instead * bits.Length + block] & ~held[by * bits.Length + block]) != 0)
                return false;
        }

        return true;
    }
}
