using FtSched.Model;

namespace FtSched.Solving;

/// <summary>The arguments of one call of <see cref="Solver.Solve"/>.</summary>
internal sealed record SolveRequest(
    Problem Problem, SolveOptions Options, IProgress<SolveProgress>? Progress, CancellationToken Token);
