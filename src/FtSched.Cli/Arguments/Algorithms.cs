using FtSched.Exact;
using FtSched.Literature;
using FtSched.Solving;

namespace FtSched.Cli;

/// <summary>What <c>--algorithm</c> can select.</summary>
internal static class Algorithms
{
    public static readonly Solver[] All = [Solver.Default, Solver.Greedy, new ExactSolver(), .. PublishedMethods.All];

    public static string Names => string.Join(", ", All.Select(solver => solver.Name));

    public static Solver Find(string name) =>
        Array.Find(All, solver => solver.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new UsageException($"There is no algorithm '{name}'; choose from {Names}.");
}
