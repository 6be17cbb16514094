using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Planning;

/// <summary>
/// Makes a walk calm: leaving its old day has a price, and coming back earns it. While too much work is away, its
/// prices rise.
/// </summary>
/// <param name="days">Each intervention's old day, <see cref="Draft.Outsourced"/>, or <see cref="None"/>.</param>
/// <param name="typicalCost">What it costs when a typical intervention has no technicians.</param>
internal sealed class Homes(int[] days, double typicalCost) : ICostTerm
{
    public const int None = int.MinValue;

    // Per update, in typical costs. Slow beside the weights of violations, which must be able to push work away.
    private const double Growth = 0.01;

    // The share of its rise that a price loses per batch of updates, unless it is rising.
    private const double Decay = 0.064;
    private const int UpdatesPerDecay = 8;

    private readonly long[] prices = new long[days.Length];
    private long basePrice;
    private int mostAway;
    private int updates;

    private IndexSet Away { get; } = new(days.Length);

    public ReadOnlySpan<int> Offenders => Away.Items;

    private bool HasTooManyAway => Away.Count > mostAway;

    public int Excess => Math.Max(0, Away.Count - mostAway);

    /// <summary>Call before each walk. The price is in typical costs.</summary>
    public void Reset(double price, int allowedAway)
    {
        (basePrice, mostAway) = ((long)(price * typicalCost), allowedAway);
        Array.Fill(prices, basePrice);
    }

    public int FavouredDay(int intervention) => days[intervention];

    public void NoteDay(int intervention, int day)
    {
        if (days[intervention] == day || days[intervention] == None)
            Away.Remove(intervention);
        else
            Away.Add(intervention);
    }

    public long PriceOfMoving(ReadOnlySpan<int> work, int from, int to)
    {
        long price = 0;
        foreach (int each in work)
            price += prices[each] * ((days[each] == from ? 1 : 0) - (days[each] == to ? 1 : 0));
        return price;
    }

    public void Update()
    {
        foreach (int intervention in HasTooManyAway ? Away.Items : [])
            prices[intervention] += (long)(Growth * typicalCost);
        if (++updates % UpdatesPerDecay != 0)
            return;
        for (int intervention = 0; intervention < prices.Length; intervention++)
        {
            if (!HasTooManyAway || !Away.Contains(intervention))
                prices[intervention] -= (long)((prices[intervention] - basePrice) * Decay);
        }
    }
}
