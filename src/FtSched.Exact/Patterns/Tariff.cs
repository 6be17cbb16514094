namespace FtSched.Exact.Patterns;

/// <summary>What a team's day costs: a price for each member, and one for each group that it takes.</summary>
internal sealed record Tariff(long[] Prices, (Stock Stock, long Price)[] Groups)
{
    public long CostOf(ulong team)
    {
        long cost = PriceOfMembers(team);
        foreach (var (stock, price) in Groups)
            cost += price * stock.UsedBy(team);
        return cost;
    }

    /// <summary>No teams of one day cost more together.</summary>
    public long WorthOf(ulong present) =>
        PriceOfMembers(present) + Groups.Sum(group => group.Price * group.Stock.HeldBy(present));

    public Tariff Plus(long surcharge) => this with { Prices = Array.ConvertAll(Prices, price => price + surcharge) };

    private long PriceOfMembers(ulong team)
    {
        long price = 0;
        for (ulong rest = team; rest != 0; rest &= rest - 1)
            price += Prices[Workforce.FirstOf(rest)];
        return price;
    }
}
