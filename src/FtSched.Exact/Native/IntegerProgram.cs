using Google.OrTools.LinearSolver;

namespace FtSched.Exact.Native;

/// <summary>
/// A SCIP model that only asks whether there is any solution. Its answer cannot be checked apart, so it takes nothing
/// but whole coefficients, which callers keep small.
/// </summary>
internal sealed class IntegerProgram : IDisposable
{
    // Sums of variables are what is worth branching on, so presolving must leave them. Cuts below the root, rounding
    // cuts and diving cost more time than they save.
    private static readonly string Settings = string.Join(
        '\n',
        [
            "limits/solutions=1", "misc/catchctrlc=FALSE", "presolving/donotmultaggr=TRUE", "presolving/maxrestarts=0",
            "separating/maxroundsroot=10", "separating/maxrounds=0", "separating/aggregation/freq=-1",
            "nodeselection/dfs/stdpriority=1000000",
            .. new[]
            {
                "alns", "rens", "rins", "gins", "crossover", "feaspump", "intshifting", "locks", "clique", "vbounds",
                "shiftandpropagate", "farkasdiving", "pscostdiving", "fracdiving", "guideddiving", "linesearchdiving",
                "veclendiving", "distributiondiving", "conflictdiving", "adaptivediving", "objpscostdiving",
                "rootsoldiving",
            }.Select(heuristic => $"heuristics/{heuristic}/freq=-1"),
        ]);

    private readonly Solver solver = Solver.CreateSolver("SCIP");

    public int VariableCount => solver.NumVariables();

    public Variable AddAmount(long most) => solver.MakeNumVar(0, most, "");

    /// <param name="most">Its upper bound.</param>
    /// <param name="cost">Only guides the branching, which is blind without an objective.</param>
    public Variable AddCount(long most, int cost = 0)
    {
        var count = solver.MakeIntVar(0, most, "");
        solver.Objective().SetCoefficient(count, cost);
        return count;
    }

    /// <summary>No variable may be in two terms.</summary>
    public void AddAtMost(IEnumerable<(Variable Variable, int Times)> terms, long most) =>
        Add(terms, double.NegativeInfinity, most);

    public void AddEqual(IEnumerable<(Variable Variable, int Times)> terms, long sum) => Add(terms, sum, sum);

    /// <summary>Null if so many nodes did not tell.</summary>
    public bool? HasSolution(long mostNodes, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        solver.SetSolverSpecificParametersAsString($"{Settings}\nlimits/totalnodes={mostNodes}");
        using var watchdog = new Watchdog(() => solver.InterruptSolve(), token);
        var status = solver.Solve();
        token.ThrowIfCancellationRequested();
        return status switch
        {
            Solver.ResultStatus.INFEASIBLE => false,
            Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE => true,
            _ => null,
        };
    }

    public void Dispose() => solver.Dispose();

    private void Add(IEnumerable<(Variable Variable, int Times)> terms, double least, double most)
    {
        var row = solver.MakeConstraint(least, most);
        foreach (var (variable, times) in terms)
            row.SetCoefficient(variable, times);
    }
}
