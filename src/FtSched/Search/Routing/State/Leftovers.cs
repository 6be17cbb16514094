using FtSched.Engine;

namespace FtSched.Search.Routing;

/// <summary>
/// The work that is in no route. It counts as outsourced; where that is forbidden or over the budget, it is stranded,
/// at a price above anything else, which rises for the work that stays so.
/// </summary>
internal sealed class Leftovers
{
    private const double Growth = 0.02;

    // While prices are discounted: how fast a weight follows its work's state, and how high it would get.
    private const double Forgetting = 0.002;
    private const double HighestWeight = 30;

    private readonly Instance instance;
    private readonly IRouteTerm? term;
    private readonly double[] weights;

    public Leftovers(Instance instance, IRouteTerm? term)
    {
        (this.instance, this.term) = (instance, term);
        Work = new IndexSet(instance.Count);
        weights = [.. instance.Cost.Select(_ => 1.0)];
        long[] costs = [.. instance.Cost.Where((_, work) => instance.MayOutsource[work])];
        TypicalCost = Math.Max(1, costs.DefaultIfEmpty().Average());
        IsBudgetTight = costs.Sum() > instance.Budget;
    }

    public IndexSet Work { get; }

    public double TypicalCost { get; }

    /// <summary>Whether the budget falls short of all that may be outsourced.</summary>
    public bool IsBudgetTight { get; }

    public long Spent { get; private set; }

    public int Stranded { get; private set; }

    public bool IsAllowed => Stranded == 0 && Spent <= instance.Budget;

    /// <summary>What outsourcing it all adds to the score, with the caller's term.</summary>
    public double Price { get; private set; }

    /// <summary>How much is stranded, in interventions at their weights.</summary>
    public double Excess { get; private set; }

    public double PriceOf(int work) =>
        (double)instance.Sums.PerCost * instance.Cost[work] + (term?.OfOutsourcing(work) ?? 0);

    /// <summary>What the search takes the price to be.</summary>
    public double FeltPrice { get; private set; }

    /// <summary>The share of its price that the search feels of outsourcing, before weights.</summary>
    public double Share { get; set; } = 1;

    public double FeltPriceOf(int work) => Math.Min(1, Share * weights[work]) * PriceOf(work);

    /// <summary>
    /// At its full price, no work would ever be given up at a temperature that keeps routes short. So the price starts
    /// low, and rises for the work that stays outsourced, until that takes the place of other work.
    /// </summary>
    public void Age()
    {
        for (int work = 0; work < weights.Length; work++)
            weights[work] = 1 + (weights[work] - 1) * (1 - Forgetting);
        foreach (int work in Work.Items)
            weights[work] += Forgetting * HighestWeight;
    }

    public void Count()
    {
        (Spent, Stranded, Price, FeltPrice, Excess) = (0, 0, 0, 0, 0);
        foreach (int work in Work.Items)
        {
            if (instance.MayOutsource[work])
            {
                Spent += instance.Cost[work];
                (Price, FeltPrice) = (Price + PriceOf(work), FeltPrice + FeltPriceOf(work));
            }
            else
            {
                (Stranded, Excess) = (Stranded + 1, Excess + weights[work]);
            }
        }

        Excess += Spent > instance.Budget ? 1 + (Spent - instance.Budget) / TypicalCost : 0;
    }

    /// <summary>So that the search trades work that it cannot place for other work.</summary>
    public void RaiseWeights()
    {
        foreach (int work in Work.Items)
            weights[work] += instance.MayOutsource[work] ? 0 : Growth;
        Count();
    }
}
