using FtSched.Engine;

namespace FtSched.Exact.Patterns;

/// <summary>
/// Looks for profitable teams by changing one member at a time, which is far quicker than trying all.
/// </summary>
internal sealed class TeamClimber(Earnings earnings, Tariff tariff)
{
    private readonly Dictionary<ulong, long> profits = [];
    private readonly HashSet<ulong> climbed = [];

    /// <summary>How many of the teams that it met are profitable.</summary>
    public int Found { get; private set; }

    /// <summary>Those teams, with their profit for each member, the highest first.</summary>
    public List<(ulong Team, long ProfitEach)> Profitable() => [.. profits
        .Where(entry => entry.Value > 0)
        .Select(entry => (Team: entry.Key, ProfitEach: (entry.Value - 1) / Workforce.SizeOf(entry.Key) + 1))
        .OrderByDescending(entry => (entry.ProfitEach, entry.Team))];

    public long Rate(ulong team)
    {
        if (team == 0 || (team & ~earnings.Kind.Present) != 0)
            return long.MinValue;
        if (profits.TryGetValue(team, out long profit))
            return profit;
        profits[team] = profit = earnings.Of(team) - tariff.CostOf(team);
        Found += profit > 0 ? 1 : 0;
        return profit;
    }

    /// <summary>Adds, drops or replaces a member for as long as that raises the profit.</summary>
    public void Climb(ulong team)
    {
        for (long profit = Rate(team); climbed.Add(team);)
        {
            ulong from = team;
            Replace(from);
            for (ulong rest = from; rest != 0; rest &= rest - 1)
                Replace(from & ~(rest & (0 - rest)));

            void Replace(ulong kept)
            {
                Try(kept);
                for (ulong rest = earnings.Kind.Present & ~from; rest != 0; rest &= rest - 1)
                    Try(kept | rest & (0 - rest));
            }

            void Try(ulong other)
            {
                if (Rate(other) is var own && own > profit)
                    (team, profit) = (other, own);
            }
        }
    }

    /// <summary>
    /// A cheap team for an intervention: all who are there, less those it can spare, the dear ones first.
    /// </summary>
    public ulong TeamFor(int intervention, Rng rng)
    {
        var workforce = earnings.Workforce;
        var needs = workforce.Needs[intervention];
        ulong team = earnings.Kind.Present & ~workforce.Barred[intervention];
        var members = Enumerable.Range(0, workforce.Count)
            .OrderByDescending(member => (1 + tariff.Prices[member]) * (1 + rng.NextFraction()));
        foreach (int member in members)
        {
            ulong rest = team & ~(1UL << member);
            if (Array.TrueForAll(needs, need => Workforce.SizeOf(rest & workforce.Holders[need.Cell]) >= need.Count))
                team = rest;
        }

        return team;
    }
}
