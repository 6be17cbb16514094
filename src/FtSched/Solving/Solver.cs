using FtSched.Model;

namespace FtSched.Solving;

/// <summary>An algorithm that makes schedules. Solvers hold no state, so several runs can share one.</summary>
public abstract class Solver
{
    private protected Solver()
    {
    }

    /// <summary>The multi-threaded local search.</summary>
    public static Solver Default { get; } = new Search.SearchSolver();

    /// <summary>One greedy pass: a valid schedule at once, with no improving.</summary>
    public static Solver Greedy { get; } = new Construction.GreedySolver();

    /// <summary>The name that selects it on the command line.</summary>
    public abstract string Name { get; }

    /// <summary>Whether it can solve a problem that has <see cref="Problem.Rules"/>.</summary>
    public virtual bool HonoursRules => false;

    /// <summary>Those of <see cref="Problem.Features"/> that it can solve a problem with.</summary>
    public virtual FieldFeatures HonouredFeatures => FieldFeatures.None;

    /// <summary>Returns the best schedule found within the limits, or before cancellation.</summary>
    /// <param name="problem">What to schedule.</param>
    /// <param name="options">The limits, seed, threads and starting schedule; null for the defaults.</param>
    /// <param name="progress">
    /// Told of the first schedule and of better ones, a few times a second at most, on the calling thread. The last
    /// may only be tidier than the one before.
    /// </param>
    /// <param name="cancellationToken">Ends the run early, with the best schedule so far.</param>
    /// <exception cref="ArgumentException">An option is out of range, or the starting schedule is invalid.</exception>
    /// <exception cref="InfeasibleProblemException">No valid schedule exists.</exception>
    /// <exception cref="InvalidProblemException">The work needs more than <see cref="Limits.MaxDays"/>.</exception>
    /// <exception cref="NotSupportedException">The problem has rules or features that it cannot honour.</exception>
    /// <exception cref="OperationCanceledException">Cancelled before any schedule was found.</exception>
    /// <exception cref="UnmetRulesException">No schedule met the problem's rules within the limits.</exception>
    /// <exception cref="TimeoutException">The time was up before any schedule was found.</exception>
    public SolveResult Solve(
        Problem problem,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new SolveOptions();
        if (options.Now is not null || Ledger.IsUsed(problem, options.Start ?? Schedule.Empty))
            return Resuming.Solve(this, new SolveRequest(problem, options, progress, cancellationToken));
        if (!HonoursRules && !problem.Rules.IsEmpty)
        {
            throw new NotSupportedException(
                $"The algorithm '{Name}' cannot honour rules, such as that {problem.Labels.Rule(problem.Rules[0])}. "
                + $"Use '{Default.Name}', or remove the rules.");
        }

        if ((problem.Features & ~HonouredFeatures) is not FieldFeatures.None and var unmet)
        {
            throw new NotSupportedException(
                $"The algorithm '{Name}' cannot honour {Labels.Features(unmet)}. Use '{Default.Name}'.");
        }

        return Run(new SolveRequest(problem, options, progress, cancellationToken));
    }

    private protected abstract SolveResult Run(SolveRequest request);
}
