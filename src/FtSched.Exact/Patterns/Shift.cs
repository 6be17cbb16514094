using FtSched.Construction;
using FtSched.Exact.Native;
using Google.OrTools.LinearSolver;

namespace FtSched.Exact.Patterns;

/// <summary>
/// The patterns for days of one length, whole or cut short by a deadline, and who is there to work them.
/// </summary>
internal sealed class Shift(
    Instance instance, TightTeams teams, LinearProgram program, Constraint[] demands, CancellationToken token)
{
    // A sweep ends early once it has met so many profitable teams, and adds the best of them.
    private const int EnoughTeams = 400;
    private const int MostNewPatterns = 40;

    private readonly Constraint[] capacities = Array.ConvertAll(instance.Skills.Breadth, _ => program.AddSoftLimit(0));
    private readonly List<(Variable Column, int Length)> patterns = [];
    private readonly HashSet<int> usedTeams = [];
    private int next;

    public int Length { get; private set; }

    /// <param name="length">The time that a team has.</param>
    /// <param name="days">By technician, how many such days they have.</param>
    public void Set(int length, double[] days)
    {
        if (length != Length)
            patterns.ForEach(pattern => pattern.Column.SetUb(pattern.Length <= length ? double.PositiveInfinity : 0));
        Length = length;
        for (int technician = 0; technician < days.Length; technician++)
            capacities[technician].SetUb(days[technician]);
    }

    /// <summary>The last solution's prices, rounded up so that its own patterns bring no profit.</summary>
    public int[] Prices(double scale) =>
        Array.ConvertAll(capacities, row => (int)Math.Ceiling(LinearProgram.PriceOf(row) * scale) + 1);

    /// <summary>Adds profitable patterns of the teams that have had one before, which is quick.</summary>
    public bool TryKnownTeams(int[] values, int[] prices) => Sweep([.. usedTeams], values, prices).Surcharge != 0;

    /// <summary>
    /// Adds profitable patterns of any team. Returns what to add to every price so that none is left; null if there are
    /// too many to have seen them all.
    /// </summary>
    public int? TryAllTeams(int[] values, int[] prices)
    {
        int count = teams.Members.Count, first = next;
        var (surcharge, seen) = Sweep(Enumerable.Range(0, count).Select(at => (first + at) % count), values, prices);
        next = (first + seen) % count;
        return seen == count ? surcharge : null;
    }

    public void Add(int team, List<int> work)
    {
        var column = program.AddVariable();
        work.ForEach(intervention => demands[intervention].SetCoefficient(column, 1));
        for (int rest = teams.Members[team]; rest != 0; rest &= rest - 1)
            capacities[int.TrailingZeroCount(rest)].SetCoefficient(column, 1);
        patterns.Add((column, work.Sum(intervention => instance.Duration[intervention])));
        usedTeams.Add(team);
    }

    private (int Surcharge, int Seen) Sweep(IEnumerable<int> candidates, int[] values, int[] prices)
    {
        var knapsack = new DayKnapsack(instance, Length, values);
        int ceiling = knapsack.MostValue([.. Enumerable.Repeat(ulong.MaxValue, instance.Count / 64 + 1)]), seen = 0;
        var profitable = new List<(int Team, int ProfitEach)>();
        foreach (int team in candidates.TakeWhile(_ => profitable.Count < EnoughTeams))
        {
            token.ThrowIfCancellationRequested();
            seen++;
            int price = 0, size = int.PopCount(teams.Members[team]);
            for (int rest = teams.Members[team]; rest != 0; rest &= rest - 1)
                price += prices[int.TrailingZeroCount(rest)];
            if (price < ceiling && knapsack.MostValue(teams.AbilitiesOf(team)) - price is > 0 and var profit)
                profitable.Add((team, (profit + size - 1) / size));
        }

        profitable.Sort((a, b) => (b.ProfitEach, a.Team).CompareTo((a.ProfitEach, b.Team)));
        foreach (var (team, _) in profitable.Take(MostNewPatterns))
            Add(team, knapsack.BestWork(teams.AbilitiesOf(team)));
        return (profitable.Count == 0 ? 0 : profitable[0].ProfitEach, seen);
    }
}
