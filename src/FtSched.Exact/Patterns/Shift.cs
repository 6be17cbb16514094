using FtSched.Engine;
using FtSched.Exact.Native;
using Google.OrTools.LinearSolver;

namespace FtSched.Exact.Patterns;

/// <summary>The patterns for one kind of day, and who is there to work them.</summary>
internal sealed class Shift(
    Instance instance, TightTeams teams, LinearProgram program, Constraint[] demands, CancellationToken token)
{
    /// <summary>The technicians' prices add up to about this at most, so a day's values fit in 32 bits.</summary>
    public const double Scale = 1_000_000;

    // A sweep ends early once it has met so many profitable teams, and adds the best of them.
    private const int EnoughTeams = 400;

    private readonly Constraint[] capacities = Array.ConvertAll(instance.Skills.Breadth, _ => program.AddSoftLimit(0));
    private readonly List<(Variable Column, List<int> Work)> patterns = [];
    private readonly HashSet<int> usedTeams = [];
    private int[] dues = [];
    private int next;

    /// <summary>A row's multiplier in the last solution, scaled and rounded down.</summary>
    public static int ValueOf(Constraint row) => (int)(Math.Min(1, LinearProgram.PriceOf(row)) * Scale);

    /// <param name="newDues">By intervention, the time into the day by which it must end.</param>
    /// <param name="days">By technician, how many such days they have.</param>
    public void Set(int[] newDues, double[] days)
    {
        if (!newDues.SequenceEqual(dues))
        {
            dues = newDues;
            patterns.ForEach(pattern => pattern.Column.SetUb(IsInTime(pattern.Work) ? double.PositiveInfinity : 0));
        }

        for (int technician = 0; technician < days.Length; technician++)
            capacities[technician].SetUb(days[technician]);
    }

    /// <summary>The last solution's prices, rounded up so that its own patterns bring no profit.</summary>
    public int[] Prices() => Array.ConvertAll(capacities, row => ValueOf(row) + 2);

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
        patterns.Add((column, work));
        usedTeams.Add(team);
    }

    private bool IsInTime(List<int> work) => work.TrueForAll(own =>
        work.Sum(other => dues[other] <= dues[own] ? instance.Duration[other] : 0) <= dues[own]);

    private (int Surcharge, int Seen) Sweep(IEnumerable<int> candidates, int[] values, int[] prices)
    {
        var knapsack = new DayKnapsack(instance, dues, values);
        int ceiling = knapsack.MostValue([.. Enumerable.Repeat(ulong.MaxValue, instance.Count / 64 + 1)]), seen = 0;
        var profitable = new List<(int Team, int ProfitEach)>();
        foreach (int team in candidates.TakeWhile(_ => profitable.Count < EnoughTeams))
        {
            token.ThrowIfCancellationRequested();
            seen++;
            int price = PriceOf(team, prices), size = int.PopCount(teams.Members[team]);
            if (price < ceiling && knapsack.MostValue(teams.AbilitiesOf(team)) - price is > 0 and var profit)
                profitable.Add((team, (profit + size - 1) / size));
        }

        profitable.Sort((a, b) => (b.ProfitEach, a.Team).CompareTo((a.ProfitEach, b.Team)));
        AddUnalike(profitable.Select(entry => entry.Team), knapsack, prices);
        return (profitable.Count == 0 ? 0 : profitable[0].ProfitEach, seen);
    }

    /// <summary>The best teams all want the same work, so each takes only what those before it have left.</summary>
    private void AddUnalike(IEnumerable<int> profitable, DayKnapsack knapsack, int[] prices)
    {
        ulong[] given = new ulong[teams.AbilitiesOf(0).Length], open = new ulong[given.Length];
        foreach (int team in profitable)
        {
            for (int word = 0; word < open.Length; word++)
                open[word] = teams.AbilitiesOf(team)[word] & ~given[word];
            if (knapsack.MostValue(open) <= PriceOf(team, prices))
                continue;
            var work = knapsack.BestWork(open);
            work.ForEach(intervention => given[intervention / 64] |= 1UL << intervention);
            Add(team, work);
        }
    }

    private int PriceOf(int team, int[] prices)
    {
        int price = 0;
        for (int rest = teams.Members[team]; rest != 0; rest &= rest - 1)
            price += prices[int.TrailingZeroCount(rest)];
        return price;
    }
}
