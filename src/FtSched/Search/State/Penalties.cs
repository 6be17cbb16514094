using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FtSched.Engine;

namespace FtSched.Search.State;

/// <summary>
/// What each kind of violation costs, in technician-time so that they compare. Costs are integers, so running sums are
/// exact and runs are the same on every processor.
/// </summary>
internal sealed class Penalties
{
    /// <summary>One technician for one time unit, before weighting.</summary>
    public const int Unit = 128;

    /// <summary>A weight of one.</summary>
    public const int BaseWeight = 256;

    // A shortfall, per time unit. The three add up to most of a technician when a whole technician is missing.
    private const int MissingHeadPrice = 70;
    private const int WorstCellPrice = 18;
    private const double AllCellsPrice = 12;

    // For each member of the smallest team and each time unit too late.
    private const int LatenessPrice = 163;

    // A broken precedence: a fixed part in technician-days, and a part per time unit. Cheap, so that chains can move.
    private const double PrecedenceDays = 0.03;
    private const int OverlapPrice = 21;

    // Overspending, against the best buys among the interventions.
    private const double OverspendingMarkup = 1.5;

    // Far beyond any gain, yet small enough for sums of costs to stay in range.
    private const double MostOverspending = 1e17;

    private readonly SkillVectors vectors;
    private readonly Visit[] visits;
    private readonly Days days;
    private readonly int mostLoad;
    private readonly long budget;
    private readonly long brokenPrecedencePrice;
    private readonly double overspendingPrice;

    public Penalties(Instance instance, SkillVectors vectors, int[] heads)
    {
        this.vectors = vectors;
        Breaches = Breaches.For(instance, vectors);
        (visits, days) = (instance.Timing.Visits, instance.Days);
        int[] returns = LeastDrives.Of(instance.Timing.Roads).Back;
        mostLoad = days.Length
            - visits.Select(visit => returns[Math.Max(Roads.Depot, visit.Place)]).DefaultIfEmpty().Min();
        budget = instance.Budget;
        brokenPrecedencePrice = (long)Math.Ceiling(PrecedenceDays * days.Length * Unit);

        double[] workPerCost = [.. Enumerable.Range(0, instance.Count)
            .Where(index => instance.MayOutsource[index] && instance.Cost[index] > 0)
            .Select(index => (double)heads[index] * instance.Duration[index] / instance.Cost[index])];
        Array.Sort(workPerCost);
        overspendingPrice =
            OverspendingMarkup * Unit * (workPerCost.Length == 0 ? 1 : workPerCost[workPerCost.Length * 95 / 100]);
    }

    /// <summary>Each counts as a shortfall.</summary>
    public Breaches? Breaches { get; }

    /// <summary>Shrinks as the needs grow, so that work with many needs does not drown out the rest.</summary>
    public static int CellPrice(int heads, Need[] needs) =>
        (int)Math.Ceiling(AllCellsPrice * Math.Sqrt((double)heads / needs.Sum(need => need.Count)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Shortfall(int intervention, in Placement placement, Vector256<byte>[] skills, int teamSize, int day)
    {
        int price = Breaches is null ? 0 : Breaches.Price(intervention, skills, teamSize, day);
        var (worst, total) = vectors.Missing(intervention, skills);
        if (worst == 0)
            return (long)placement.Load * price;
        int missingHeads = placement.Heads - teamSize;
        missingHeads &= ~(missingHeads >> 31);
        price += MissingHeadPrice * missingHeads + WorstCellPrice * worst + placement.CellPrice * total;
        return (long)placement.Load * price;
    }

    /// <summary>For ending after the deadline, the day or its window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Lateness(in Placement placement, int day)
    {
        int overrun = placement.End - Math.Min(placement.Due, days.Start(day) + placement.Closes);
        if (placement.WithChoices >= 0)
            overrun = Math.Max(overrun, visits[placement.WithChoices].Miss(day, placement.Start - days.Start(day)));
        return overrun <= 0 ? 0 : (long)LatenessPrice * placement.Heads * Math.Min(overrun, placement.Load);
    }

    /// <summary>The least that a team's lateness costs with this much work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long LeastOverloadCost(int load) => (long)Math.Max(0, load - mostLoad) * (LatenessPrice * BaseWeight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Precedence(in Placement before, in Placement after)
    {
        int overlap = before.End - after.Start;
        return overlap <= 0 || before.Start < 0 || after.Start < 0
            ? 0
            : brokenPrecedencePrice + (long)OverlapPrice * overlap;
    }

    public long Overspending(long spent, int weight) =>
        spent <= budget ? 0 : (long)Math.Min(MostOverspending, 1 + overspendingPrice * weight * (spent - budget));
}
