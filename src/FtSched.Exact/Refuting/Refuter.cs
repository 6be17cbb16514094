using FtSched.Bounds;
using FtSched.Engine;

namespace FtSched.Exact.Refuting;

/// <summary>Tries to prove that no schedule meets given deadlines, and keeps the measures that it learns.</summary>
internal sealed class Refuter
{
    // In points of score. Smaller overloads are the solver's rounding.
    private const double Tolerance = 1e-4;

    // A proof is kept once the worst overload is within this factor of the proven one.
    private const double DeepEnough = 1.2;

    private const int MostOrders = 12;

    private readonly Instance instance;
    private readonly QuickBound quick;
    private readonly CancellationToken token;
    private readonly long[] closureCosts;
    private readonly List<Measure> reserve = [];
    private readonly List<Measure> useful = [];

    public Refuter(Instance instance, QuickBound quick, List<Packing> packings, CancellationToken token)
    {
        (this.instance, this.quick, this.token) = (instance, quick, token);
        closureCosts = Closures.Costs(instance);
        foreach (var resource in BasicResources.Of(instance))
        {
            token.ThrowIfCancellationRequested();
            reserve.AddRange(packings.Select(packing => Measure.Of(instance, resource, packing)));
        }
    }

    /// <summary>Null if it finds no proof. The sources are asked in order, when the known measures fail.</summary>
    public Refutation? Refute(int[] deadlines, IReadOnlyList<IMeasureSource> sources)
    {
        if (quick.Obstacle(deadlines) is { } obstacle)
            return new(other => quick.Obstacle(other) == obstacle, obstacle);
        var windows = WindowsFor(deadlines);
        if (!windows.AreChainsInTime)
            return new(other => !WindowsFor(other).AreChainsInTime, new(BoundCause.Chain));

        using var budget = new SharedBudget(windows, token);
        var table = new LoadTable(windows);
        double excess = double.NegativeInfinity;
        for (int orders = 0; ;)
        {
            var fullest = Fullest(table, useful, budget.Kept);
            if (!AddWorse(fullest, excess > 0 ? excess * DeepEnough : excess))
            {
                if (excess > Tolerance)
                    break;
                if (!AddWorse(Fullest(table, reserve, budget.Kept), 0))
                {
                    if (orders++ == MostOrders || !sources.Any(source => Order(source, windows, budget.Kept, fullest)))
                        return null;
                    continue;
                }
            }

            if (budget.Solve() is not { } least)
                return null;
            excess = least;
        }

        var certificate = budget.Certify();
        return certificate.RulesOut(windows)
            ? new(other => certificate.RulesOut(WindowsFor(other)), certificate.Bottleneck)
            : null;

        bool AddWorse(List<Overload> loads, double than)
        {
            var added = loads.FindAll(load => load.Excess > than + Tolerance && budget.TryAdd(load));
            useful.AddRange(added.Select(load => load.Measure).Where(reserve.Remove));
            return added.Count > 0;
        }
    }

    public Windows WindowsFor(int[] deadlines)
    {
        token.ThrowIfCancellationRequested();
        return new Windows(instance, closureCosts, deadlines);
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
    private bool Order(IMeasureSource source, Windows windows, double[] kept, List<Overload> fullest)
    {
        var periods = windows.Deadlines
            .Where(deadline => deadline is > 0 and < Deadlines.None)
            .Order()
            .Select(deadline => new Period(0, deadline))
            .Union(fullest.Select(load => load.Period));
        foreach (var period in periods)
        {
            double[] shares = new double[instance.Count];
            foreach (var (intervention, _, witness) in windows.Within(period))
                shares[intervention] = kept[witness];
            if (source.Against(period, shares) is { Count: > 0 } measures)
            {
                reserve.AddRange(measures);
                return true;
            }
        }

        return false;
    }
}
