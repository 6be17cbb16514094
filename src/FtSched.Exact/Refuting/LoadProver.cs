using FtSched.Bounds;
using FtSched.Engine;

namespace FtSched.Exact.Refuting;

/// <summary>
/// Looks for overloads that no outsourced set relieves at once, and keeps the measures that it learns.
/// </summary>
internal sealed class LoadProver
{
    // In points of score. Smaller overloads are the solver's rounding.
    private const double Tolerance = 1e-4;

    // A proof is kept once the worst overload is within this factor of the proven one.
    private const double DeepEnough = 1.2;

    private const int MostOrders = 12;
    private const int MostShortLived = 24;

    private readonly Instance instance;
    private readonly CancellationToken token;
    private readonly List<Measure> reserve = [];
    private readonly List<Measure> useful = [];

    public LoadProver(Instance instance, List<Packing> packings, CancellationToken token)
    {
        (this.instance, this.token) = (instance, token);
        foreach (var resource in BasicResources.Of(instance))
        {
            token.ThrowIfCancellationRequested();
            reserve.AddRange(packings.Select(packing => Measure.Of(instance, resource, packing)));
        }
    }

    /// <summary>A proof; or else, by intervention, the share that an outsourced set which seems to do keeps.</summary>
    /// <param name="windows">The deadlines and the case.</param>
    /// <param name="effort">Where to get new measures.</param>
    /// <param name="isThorough">Whether to try the measures that have not helped so far.</param>
    public (Certificate? Certificate, double[] Kept) Prove(Windows windows, Effort effort, bool isThorough)
    {
        if (!windows.AreChainsInTime)
            return (Certificate.OfChains(windows), []);
        var table = new LoadTable(windows);
        using var budget = new SharedBudget(windows, token);
        double[] kept = budget.Kept;
        double excess = double.NegativeInfinity;
        for (int orders = 0; ;)
        {
            var fullest = Fullest(table, useful, budget.Kept);
            if (!AddWorse(budget, fullest, excess > 0 ? excess * DeepEnough : excess))
            {
                if (excess > Tolerance)
                    break;
                if (!isThorough || !AddWorse(budget, Fullest(table, reserve, budget.Kept), 0))
                {
                    kept = budget.Kept;
                    if (orders++ == MostOrders
                        || !(TryTeams(effort, budget, fullest) || TryPatterns(effort, budget, table, ref kept)))
                    {
                        return (null, kept);
                    }

                    continue;
                }
            }

            if (budget.Solve() is not { } least)
                return (null, []);
            excess = least;
        }

        var certificate = budget.Certify();
        return (certificate.RulesOut(windows) ? certificate : null, []);
    }

    private bool AddWorse(SharedBudget budget, List<Overload> loads, double than)
    {
        var added = loads.FindAll(load => load.Excess > than + Tolerance && budget.TryAdd(load));
        useful.AddRange(added.Select(load => load.Measure).Where(reserve.Remove));
        return added.Count > 0;
    }

    private List<Overload> Fullest(LoadTable table, List<Measure> measures, double[] kept)
    {
        var fullest = new Overload?[Instance.PriorityCount];
        foreach (var measure in measures)
        {
            token.ThrowIfCancellationRequested();
            table.Scan(measure, kept, fullest);
        }

        return [.. fullest.OfType<Overload>()];
    }

    /// <summary>Asks for measures against the time up to each deadline, and against the fullest periods.</summary>
    private bool TryTeams(Effort effort, SharedBudget budget, List<Overload> fullest)
    {
        var periods = budget.Windows.Deadlines
            .Where(deadline => deadline is > 0 and < Deadlines.None)
            .Order()
            .Select(deadline => new Period(0, deadline))
            .Union(fullest.Select(load => load.Period));
        foreach (var period in periods.TakeWhile(_ => effort.Teams is not null))
        {
            double[] shares = new double[instance.Count];
            foreach (var (intervention, _, witness) in budget.Windows.Within(period))
                shares[intervention] = budget.Kept[witness];
            if (effort.Teams!.Against(period, shares) is { Count: > 0 } measures)
            {
                reserve.AddRange(measures);
                return true;
            }
        }

        return false;
    }

    /// <summary>Asks for a measure against the time up to each deadline, the earliest first.</summary>
    private bool TryPatterns(Effort effort, SharedBudget budget, LoadTable table, ref double[] kept)
    {
        var windows = budget.Windows;
        int[] priorities = [.. windows.Deadlines
            .Where(deadline => deadline is > 0 and < Deadlines.None)
            .Order()
            .Select(windows.PriorityEnding)
            .Distinct()];
        foreach (var source in effort.Patterns)
        {
            foreach (int priority in priorities)
            {
                using var copy = budget.Copy();
                var measure = source.Against(
                    copy, priority, () => AddWorse(copy, Fullest(table, useful, copy.Kept), copy.Excess));
                kept = copy.Kept;
                if (measure is null)
                    continue;
                useful.Add(measure);
                if (useful.Count(each => each.OnlyUntil is not null) > MostShortLived)
                    useful.Remove(useful.Find(each => each.OnlyUntil is not null)!);
                return true;
            }
        }

        return false;
    }
}
