using System.Numerics;

namespace FtSched.Exact.Teams;

/// <summary>
/// Branch and bound for the cheapest team of a crew at given prices. Each node's bound is worked out afresh from its
/// multipliers, so it holds even if the simplex method went astray or the nodes ran out.
/// </summary>
internal sealed class CheapestTeam
{
    private const int MostDepth = 24;
    private const double Tolerance = 1e-6;

    // A node that cannot save more than a thousandth is not worth its branches.
    private const double CloseEnough = 0.999;

    private readonly Crew crew;
    private readonly int[] prices;
    private readonly double[] multipliers;
    private readonly CoverTableau?[] tableaus = new CoverTableau[MostDepth + 1];
    private int nodesLeft;
    private long cheapest;
    private int[]? team;

    private CheapestTeam(Crew crew, int[] technicianPrices, long toBeat, int nodes)
    {
        (this.crew, cheapest, nodesLeft) = (crew, toBeat, nodes);
        prices = Array.ConvertAll(crew.Candidates, technician => technicianPrices[technician]);
        multipliers = new double[crew.Counts.Length];
    }

    /// <summary>A price that no team goes below, and a team that costs less than one to beat, if it met any.</summary>
    public static (int LeastPrice, int[]? Team) Find(Crew crew, int[] prices, long toBeat, int nodes)
    {
        var search = new CheapestTeam(crew, prices, toBeat, nodes);
        return ((int)search.Explore(new CoverTableau(crew.Masks, search.prices, crew.Counts), 0, 0), search.team);
    }

    private long Explore(CoverTableau tableau, int depth, long bound)
    {
        bool isSolved = tableau.Solve(multipliers);
        if (!isSolved && IsImpossible(tableau))
            return int.MaxValue;
        bound = Math.Max(bound, BoundOf(tableau));
        if (!isSolved)
            return bound;

        int split = RoundUp(tableau.Values);
        if (split < 0 || bound >= CloseEnough * cheapest || depth == MostDepth || --nodesLeft < 0)
            return bound;
        var with = tableaus[depth] = tableau.CopyTo(tableaus[depth]);
        with.Least[split] = 1;
        long least = Explore(with, depth + 1, bound);
        tableau.Most[split] = 0;
        return Math.Min(least, Explore(tableau, depth + 1, bound));
    }

    /// <summary>The needs, paid for by their multipliers, and each candidate who then brings a profit.</summary>
    private long BoundOf(CoverTableau tableau)
    {
        double bound = 0, size = 1;
        for (int need = 0; need < multipliers.Length; need++)
            bound += multipliers[need] * crew.Counts[need];
        size += bound;
        for (int candidate = 0; candidate < prices.Length; candidate++)
        {
            double net = prices[candidate];
            for (ulong mask = crew.Masks[candidate]; mask != 0; mask &= mask - 1)
                net -= multipliers[BitOperations.TrailingZeroCount(mask)];
            bound += net * (net < 0 ? tableau.Most[candidate] : tableau.Least[candidate]);
        }

        return double.IsFinite(bound) ? (long)Math.Ceiling(bound - Tolerance * size) : 0;
    }

    private bool IsImpossible(CoverTableau tableau) => crew.Counts.Index().Any(need =>
        crew.Masks.Where((mask, candidate) => (mask >> need.Index & 1) != 0 && tableau.Most[candidate] > 0).Count()
        < need.Item);

    /// <summary>Notes the team of all who take part. Returns the largest fraction among them, or -1.</summary>
    private int RoundUp(double[] values)
    {
        int split = -1;
        long price = 0;
        for (int candidate = 0; candidate < prices.Length; candidate++)
        {
            if (values[candidate] <= Tolerance)
                continue;
            price += prices[candidate];
            if (values[candidate] < 1 - Tolerance && (split < 0 || values[candidate] > values[split]))
                split = candidate;
        }

        if (price < cheapest)
            (cheapest, team) = (price, [.. crew.Candidates.Where((_, candidate) => values[candidate] > Tolerance)]);
        return split;
    }
}
