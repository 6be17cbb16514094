using Google.OrTools.LinearSolver;

namespace FtSched.Exact.Native;

/// <summary>
/// A GLOP model that minimises one variable, the excess, and can grow between solves. Its answers only suggest
/// multipliers: every proof is checked apart, so its tolerances cannot make a bound wrong.
/// </summary>
internal sealed class LinearProgram : IDisposable
{
    private readonly Solver solver = Solver.CreateSolver("GLOP");
    private readonly Watchdog watchdog;
    private readonly CancellationToken token;

    public LinearProgram(double leastExcess, CancellationToken token)
    {
        this.token = token;
        watchdog = new Watchdog(() => solver.InterruptSolve(), token);
        Excess = solver.MakeNumVar(leastExcess, double.PositiveInfinity, "");
        solver.Objective().SetCoefficient(Excess, 1);
        solver.Objective().SetMinimization();

        // Presolving would throw away the last basis, and steepest edges would be worked out anew at each solve.
        solver.SetSolverSpecificParametersAsString(
            "use_preprocessing:false use_scaling:false optimization_rule:DEVEX feasibility_rule:DEVEX");
    }

    public Variable Excess { get; }

    /// <summary>A row's multiplier, which is never negative.</summary>
    public static double PriceOf(Constraint row) => Math.Abs(row.DualValue());

    public Variable AddVariable(double least = 0, double most = double.PositiveInfinity) =>
        solver.MakeNumVar(least, most, "");

    /// <summary>A variable that adds to the excess.</summary>
    public Variable AddPenalised(double penalty)
    {
        var variable = AddVariable();
        solver.Objective().SetCoefficient(variable, penalty);
        return variable;
    }

    public Constraint AddAtMost(double most) => solver.MakeConstraint(double.NegativeInfinity, most);

    public Constraint AddAtLeast(double least) => solver.MakeConstraint(least, double.PositiveInfinity);

    /// <summary>A row that may be passed by a multiple of the excess.</summary>
    public Constraint AddSoftLimit(double most, double rate = 1)
    {
        var row = AddAtMost(most);
        row.SetCoefficient(Excess, -rate);
        return row;
    }

    /// <summary>The least excess, with the penalties; null if the solver gave up.</summary>
    public double? Solve()
    {
        token.ThrowIfCancellationRequested();
        var status = solver.Solve();
        token.ThrowIfCancellationRequested();
        return status == Solver.ResultStatus.OPTIMAL ? solver.Objective().Value() : null;
    }

    public void Dispose()
    {
        watchdog.Dispose();
        solver.Dispose();
    }
}
