using FtSched.Bounds;
using FtSched.Engine;

namespace FtSched.Exact.Refuting;

/// <summary>
/// A weighted sum of inequalities that every schedule obeys: loads within their supplies, the budget, and successors
/// outsourced with their predecessors. If no outsourced set satisfies the sum, the deadlines cannot be met. That is
/// so for any weights that are not negative, so the proof does not rest on the solver that suggested them.
/// </summary>
internal sealed class Certificate(
    Windows origin,
    (Overload Load, double Weight)[] loads,
    (Precedence Precedence, double Weight)[] precedences,
    double budgetWeight)
{
    // Relative to the terms' total size, and far above what adding a few million of them can lose.
    private const double Margin = 1e-8;

    public Bottleneck Bottleneck =>
        loads.Length == 0 ? new(BoundCause.Chain)
        : loads.Select(entry => origin.PriorityEnding(entry.Load.Period.To)).Distinct().Count() > 1 && budgetWeight > 0
            ? new(BoundCause.Budget)
            : loads.MaxBy(entry => entry.Weight * entry.Load.Rate).Load.Measure.Bottleneck;

    /// <summary>One that holds only where chains end too late.</summary>
    public static Certificate OfChains(Windows windows) => new(windows, [], [], 0);

    public bool RulesOut(Windows windows)
    {
        if (!windows.AreChainsInTime)
            return true;

        // The sum is the constant, less the saving of each outsourced intervention. A schedule makes it 0 or less.
        var instance = windows.Instance;
        double[] savings = Array.ConvertAll(instance.Cost, cost => -budgetWeight * cost);
        double constant = -budgetWeight * instance.Budget, size = -constant;
        foreach (var ((before, after), weight) in precedences)
        {
            savings[before] -= weight;
            savings[after] += weight;
            size += 2 * weight;
        }

        foreach (var (load, weight) in loads)
        {
            if (Shift(load.Period, windows) is not { } period)
                continue;
            long total = 0;
            int lastEnd = 0;
            foreach (var (intervention, end, witness) in windows.Within(period))
            {
                long amount = load.Measure.Amounts[intervention];
                total += amount;
                savings[witness] += weight * amount;
                lastEnd = amount > 0 ? Math.Max(lastEnd, end) : lastEnd;
            }

            long supply = load.Measure.Supply(windows, period with { To = lastEnd });
            constant += weight * (total - supply);
            size += weight * (total + supply);
        }

        for (int intervention = 0; intervention < savings.Length; intervention++)
        {
            if (windows.MustOutsource[intervention]
                || (windows.MayOutsource(intervention) && savings[intervention] > 0))
            {
                constant -= savings[intervention];
            }
        }

        return constant > Margin * size;
    }

    /// <summary>
    /// Any period gives a true inequality; one that moves with its deadline is likely to stay useful.
    /// </summary>
    private Period? Shift(Period period, Windows windows)
    {
        int priority = origin.PriorityEnding(period.To);
        if (origin.Deadlines[priority] == Deadlines.None)
            return period;
        return windows.Deadlines[priority] == Deadlines.None
            ? null
            : period with { To = period.To + windows.Deadlines[priority] - origin.Deadlines[priority] };
    }
}
