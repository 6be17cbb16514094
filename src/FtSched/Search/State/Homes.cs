using FtSched.Construction;

namespace FtSched.Search.State;

/// <summary>
/// Makes a walk calm: leaving its old day has a price, and coming back earns it. The price shifts a move's threshold
/// and is no part of the cost, so a lasting violation outweighs it in the end.
/// </summary>
/// <param name="days">Each intervention's old day, <see cref="Draft.Outsourced"/>, or <see cref="None"/>.</param>
internal sealed class Homes(int[] days)
{
    public const int None = int.MinValue;

    public long Price { get; set; }

    /// <summary>The share of moves that start from a violation. The others stay on the day of one.</summary>
    public double Focus { get; set; }

    public int DayOf(int intervention) => days[intervention];

    public long PriceOfMoving(ReadOnlySpan<int> work, int from, int to)
    {
        int leaving = 0;
        foreach (int intervention in work)
            leaving += (days[intervention] == from ? 1 : 0) - (days[intervention] == to ? 1 : 0);
        return leaving * Price;
    }
}
