using FtSched.Engine;
using FtSched.Exact.Native;
using Google.OrTools.LinearSolver;

namespace FtSched.Exact.Refuting;

/// <summary>
/// The linear program that looks for one outsourced set, within the budget and closed under successors, that relieves
/// every overload at once.
/// </summary>
internal sealed class SharedBudget : IDisposable
{
    private readonly Windows windows;
    private readonly LinearProgram program;
    private readonly CancellationToken token;
    private readonly Variable?[] outsourced;
    private readonly Constraint budget;
    private readonly double budgetScale;
    private readonly List<(Overload Load, Constraint Row)> loads = [];
    private readonly List<(Precedence Precedence, Constraint Row)> precedences = [];

    public SharedBudget(Windows windows, CancellationToken token)
    {
        var instance = windows.Instance;
        (this.windows, this.token) = (windows, token);

        // Slack on every side, up to a day's worth, keeps the set from changing at each new measure.
        program = new LinearProgram(-Math.Max(1.0, instance.Weights.Max()) * instance.DayLength, token);
        budgetScale = 1.0 / Math.Max(1, instance.Budget);
        budget = program.AddAtMost(instance.Budget * budgetScale);
        outsourced = new Variable[instance.Count];
        Kept = Array.ConvertAll(windows.MustOutsource, must => must ? 0.0 : 1.0);
        for (int intervention = 0; intervention < instance.Count; intervention++)
        {
            if (!windows.MayOutsource(intervention))
                continue;
            outsourced[intervention] = program.AddVariable(1 - Kept[intervention], 1);
            budget.SetCoefficient(outsourced[intervention], instance.Cost[intervention] * budgetScale);
        }

        foreach (var precedence in instance.Graph.All)
        {
            token.ThrowIfCancellationRequested();
            if (outsourced[precedence.Before] is not { } before || outsourced[precedence.After] is not { } after)
                continue;
            var row = program.AddAtMost(0);
            row.SetCoefficient(before, 1);
            row.SetCoefficient(after, -1);
            precedences.Add((precedence, row));
        }
    }

    /// <summary>By intervention, the share that the last solution does not outsource.</summary>
    public double[] Kept { get; }

    /// <summary>The last solution's worst overload.</summary>
    public double Excess { get; private set; }

    public Windows Windows => windows;

    public LinearProgram Program => program;

    /// <summary>One with the same loads and solution, which only asks whether there is any excess.</summary>
    public SharedBudget Copy()
    {
        var copy = new SharedBudget(windows, token);
        copy.program.Excess.SetLb(0);
        loads.ForEach(entry => copy.TryAdd(entry.Load));
        Kept.CopyTo(copy.Kept, 0);
        return copy;
    }

    /// <summary>By intervention, a row that asks for it unless its witness is outsourced or a penalty paid.</summary>
    public Constraint?[] Demand(Due[] work, double penalty)
    {
        var rows = new Constraint?[outsourced.Length];
        foreach (var (intervention, _, witness) in work)
        {
            var row = rows[intervention] = program.AddAtLeast(1);
            row.SetCoefficient(program.AddPenalised(penalty), 1);
            if (outsourced[witness] is { } variable)
                row.SetCoefficient(variable, 1);
        }

        return rows;
    }

    /// <summary>False if it was there already.</summary>
    public bool TryAdd(Overload load)
    {
        if (loads.Exists(known => known.Load.Measure == load.Measure && known.Load.Period == load.Period))
            return false;
        long[] savings = new long[outsourced.Length];
        foreach (var (intervention, _, witness) in windows.Within(load.Period))
            savings[witness] += load.Measure.Amounts[intervention];
        var row = program.AddSoftLimit((load.Measure.Supply(windows, load.Period) - savings.Sum()) / load.Rate);
        for (int witness = 0; witness < savings.Length; witness++)
        {
            if (savings[witness] > 0 && outsourced[witness] is { } variable)
                row.SetCoefficient(variable, -savings[witness] / load.Rate);
        }

        loads.Add((load, row));
        return true;
    }

    /// <summary>The least that the worst overload and any penalties can be; null if the solver gave up.</summary>
    public double? Solve()
    {
        double? excess = program.Solve();
        Excess = excess is null ? 0 : program.Excess.SolutionValue();
        for (int intervention = 0; intervention < Kept.Length && excess is not null; intervention++)
            Kept[intervention] = Math.Clamp(1 - (outsourced[intervention]?.SolutionValue() ?? 0), 0, 1);
        return excess;
    }

    /// <summary>From the last solution's multipliers.</summary>
    public Certificate Certify() => new(
        windows,
        [.. loads
            .Select(entry => (entry.Load, Weight: LinearProgram.PriceOf(entry.Row) / entry.Load.Rate))
            .Where(entry => entry.Weight > 0)],
        [.. precedences
            .Select(entry => (entry.Precedence, Weight: LinearProgram.PriceOf(entry.Row)))
            .Where(entry => entry.Weight > 0)],
        LinearProgram.PriceOf(budget) * budgetScale);

    public void Dispose() => program.Dispose();
}
