using System.Runtime.CompilerServices;

namespace FtSched.Engine;

/// <summary>
/// SplitMix64. A seeded <see cref="Random"/> is several times slower, and its sequence may change between .NET
/// versions.
/// </summary>
internal sealed class Rng(ulong seed)
{
    private ulong state = seed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>A number from 0 to <paramref name="count"/> - 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int count) => (int)(((NextBits() >> 32) * (uint)count) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Pick(ReadOnlySpan<int> items) => items[Below(items.Length)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Chance(double probability) => (long)(NextBits() >> 32) < (long)(probability * (1L << 32));

    /// <summary>A number above 0 and up to 1.</summary>
    public double NextFraction() => ((NextBits() >> 11) + 1) / (double)(1UL << 53);

    public Rng Fork() => new(NextBits());

    /// <summary>From the least to so many times it, evenly on a logarithmic scale.</summary>
    public double Spread(double least, double range) => least * Math.Pow(range, NextFraction());
}
