namespace FtSched.Exact.Patterns;

/// <summary>
/// Finds the stocks that fractions of teams overdraw, such as one and a half pairs from three people.
/// </summary>
/// <param name="workforce">Whose teams they are.</param>
/// <param name="teams">Each team with the days that it works.</param>
/// <param name="days">Who is present on each of the days that they share.</param>
internal sealed class WholeTeams(Workforce workforce, (ulong Team, double Days)[] teams, ulong[] days)
{
    private const int MostStocks = 6;
    private const int MostClimbs = 24;
    private const double LeastOverdraft = 0.05;

    private static readonly (int Times, int Per)[] Shares =
        [(1, 2), (1, 3), (1, 4), (1, 5), (1, 6), (2, 3), (3, 4), (2, 5), (3, 5), (4, 5)];

    /// <summary>The worst first. It starts from the holders of each skill, and changes one of them at a time.</summary>
    public IEnumerable<Stock> Overdrawn()
    {
        ulong working = teams.Aggregate(0UL, (all, each) => all | each.Team);
        return workforce.Holders
            .Concat(workforce.Holders.Select(holders => holders & working))
            .Distinct()
            .SelectMany(members => Shares, (members, share) => new Stock(members, share.Times, share.Per))
            .Where(stock => Array.Exists(teams, each => stock.UsedBy(each.Team) > 0))
            .OrderByDescending(Overdraft)
            .Take(MostClimbs)
            .SelectMany(stock => new[] { stock, Climb(stock) })
            .Distinct()
            .Where(stock => Overdraft(stock) > LeastOverdraft)
            .OrderByDescending(stock => Overdraft(stock) * stock.Per / stock.Times)
            .Take(MostStocks);
    }

    private double Overdraft(Stock stock)
    {
        double overdraft = 0;
        foreach (var (team, worked) in teams)
            overdraft += worked * stock.UsedBy(team);
        foreach (ulong present in days)
            overdraft -= stock.HeldBy(present);
        return overdraft;
    }

    private Stock Climb(Stock stock)
    {
        double worst = Overdraft(stock);
        for (int member = 0, unchanged = 0; unchanged++ < workforce.Count; member = (member + 1) % workforce.Count)
        {
            var other = stock with { Members = stock.Members ^ 1UL << member };
            if (Overdraft(other) is var overdraft && overdraft > worst + 1e-6)
                (stock, worst, unchanged) = (other, overdraft, 0);
        }

        return stock;
    }
}
