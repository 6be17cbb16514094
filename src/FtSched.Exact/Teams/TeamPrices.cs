using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Native;
using FtSched.Exact.Refuting;
using Google.OrTools.LinearSolver;

namespace FtSched.Exact.Teams;

/// <summary>
/// Puts a price on each technician's time, so that the work, each intervention with its cheapest team, costs more than
/// the staff is worth. The prices come from column generation over (intervention, team).
/// </summary>
internal sealed class TeamPrices : IMeasureSource
{
    private const int HighestPrice = 10_000;
    private const int Nodes = 40;
    private const int MostRounds = 60;

    // In days, or as a share of the excess.
    private const double Tolerance = 1e-4;
    private const double DeepEnough = 0.8;

    // Prices stay near the best so far, which damps their swings.
    private const double Damping = 0.6;

    private readonly Instance instance;
    private readonly List<Packing> packings;
    private readonly ParallelOptions parallel;
    private readonly LinearProgram program;
    private readonly Crew[] crews;
    private readonly List<int[]>[] teams;
    private readonly Constraint[] demands;
    private readonly Constraint[] capacities;
    private double[] bestPrices;

    public TeamPrices(Instance instance, List<Packing> packings, int threads, CancellationToken token)
    {
        (this.instance, this.packings) = (instance, packings);
        parallel = new() { MaxDegreeOfParallelism = threads, CancellationToken = token };
        int[][] groups = [.. Crew.GroupByNeeds(instance).TakeWhile(_ => !token.IsCancellationRequested)];
        var found = crews = new Crew[groups.Length];
        token.ThrowIfCancellationRequested();
        Parallel.For(0, groups.Length, parallel, index => found[index] = Crew.For(instance, groups[index]));
        program = new LinearProgram(0, token);
        teams = Array.ConvertAll(crews, _ => new List<int[]>());
        demands = Array.ConvertAll(crews, _ => program.AddAtLeast(0));
        capacities = Array.ConvertAll(instance.Skills.Breadth, _ => program.AddSoftLimit(0));
        bestPrices = Normalise(Array.ConvertAll(instance.Skills.Breadth, breadth => (double)breadth));
    }

    public IReadOnlyList<Measure> Against(Period period, double[] shares)
    {
        if (teams[0].Count == 0)
            PriceTeams(bestPrices, _ => true);
        foreach (var packing in packings)
        {
            if (IsOverloaded(period, shares, packing))
                return ToMeasures();
        }

        return [];
    }

    public void Dispose() => program.Dispose();

    private static double[] Normalise(double[] prices)
    {
        double total = prices.Sum();
        return Array.ConvertAll(prices, price => price / total);
    }

    private bool IsOverloaded(Period period, double[] shares, Packing packing)
    {
        double day = packing.Room[instance.DayLength];
        double[] demand = Array.ConvertAll(
            crews, crew => crew.Work.Sum(index => shares[index] * packing.Size[instance.Load[index]]) / day);
        double[] capacity = Presence.Totals(instance, period, length => packing.Room[length] / day);
        for (int crew = 0; crew < crews.Length; crew++)
            demands[crew].SetLb(demand[crew]);
        for (int technician = 0; technician < capacity.Length; technician++)
            capacities[technician].SetUb(capacity[technician]);

        double proven = double.NegativeInfinity;
        for (int round = 0; round < MostRounds; round++)
        {
            if (program.Solve() is not { } excess || excess < Tolerance)
                return false;
            double[] tried = [.. capacities.Zip(
                bestPrices, (row, best) => Damping * best + (1 - Damping) * LinearProgram.PriceOf(row))];
            var (prices, least, isNew) = PriceTeams(tried, crew => demand[crew] > 0);
            double value = (Dot(demand, least) - Dot(capacity, prices)) / prices.Sum();
            bool isBetter = value > proven + Tolerance;
            if (value > proven)
                (proven, bestPrices) = (value, tried);
            if (proven >= DeepEnough * excess || !(isNew || isBetter))
                break;
        }

        return proven > Tolerance;

        static double Dot(double[] amounts, int[] prices) => amounts.Zip(prices, (a, price) => a * price).Sum();
    }

    private List<Measure> ToMeasures()
    {
        var (prices, least, _) = PriceTeams(bestPrices, _ => true);
        int[] demand = new int[instance.Count];
        for (int crew = 0; crew < crews.Length; crew++)
            Array.ForEach(crews[crew].Work, intervention => demand[intervention] = least[crew]);
        var resource = Resource.Of(instance, prices, demand, new(BoundCause.Teams));
        bool hasPartDays = instance.Problem.Features.HasFlag(Model.FieldFeatures.OwnHours);
        return packings.ConvertAll(each =>
            Measure.Of(instance, resource, each, hasPartDays ? new PartDays(instance, prices, each).LostIn : null));
    }

    /// <summary>Rounds the prices, bounds each crew's team, and adds the teams that beat the known ones.</summary>
    private (int[] Prices, int[] Least, bool IsAnyNew) PriceTeams(double[] unrounded, Func<int, bool> isWanted)
    {
        double scale = HighestPrice / unrounded.Max();
        int[] prices = Array.ConvertAll(unrounded, price => (int)Math.Round(price * scale));
        int[] least = new int[crews.Length];
        int[]?[] found = new int[crews.Length][];
        Parallel.For(0, crews.Length, parallel, crew =>
        {
            if (!isWanted(crew))
                return;
            long known = long.MaxValue;
            foreach (int[] team in teams[crew])
                known = Math.Min(known, team.Sum(member => prices[member]));
            (least[crew], found[crew]) = CheapestTeam.Find(crews[crew], prices, known, Nodes);
        });
        for (int crew = 0; crew < crews.Length; crew++)
        {
            if (found[crew] is not { } team)
                continue;
            teams[crew].Add(team);
            var column = program.AddVariable();
            demands[crew].SetCoefficient(column, 1);
            Array.ForEach(team, member => capacities[member].SetCoefficient(column, 1));
        }

        return (prices, least, Array.Exists(found, team => team is not null));
    }
}
