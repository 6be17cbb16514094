using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Engine;
using FtSched.Exact.Modelling;
using FtSched.Exact.Native;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Running;
using FtSched.Solving;

namespace FtSched.Exact;

/// <summary>Lower bounds from linear programs and, for small problems, from a complete search.</summary>
public static class StrongBound
{
    // Beyond these, CP-SAT adds nothing to the relaxations in any time that a user would wait.
    private const int MostInterventionsToSearch = 60;
    private const long LargestModel = 20_000;

    /// <summary>
    /// For <see cref="SolveOptions.Prover"/>: the same bound, beside a search. Without OR-Tools it does nothing.
    /// </summary>
    public static BoundProver Alongside { get; } = new AlongsideProver();

    /// <summary>Returns the best bound proven within the limit, or before cancellation.</summary>
    /// <param name="problem">What to bound.</param>
    /// <param name="options">The time and threads; null for the defaults.</param>
    /// <param name="progress">Told of the quick bound and of each better one, on the calling thread.</param>
    /// <param name="cancellationToken">Ends the run early, with the best bound so far.</param>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    /// <exception cref="InfeasibleProblemException">No valid schedule exists.</exception>
    /// <exception cref="InvalidProblemException">The work needs more than <see cref="Limits.MaxDays"/>.</exception>
    /// <exception cref="SolverUnavailableException">Use <see cref="LowerBound.Quick"/> instead.</exception>
    public static BoundResult Find(
        Problem problem,
        BoundOptions? options = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new BoundOptions();
        var solveOptions = new SolveOptions { TimeLimit = options.TimeLimit, Threads = options.Threads };
        SolveRun.ThrowIfOutOfRange(solveOptions);
        var countdown = new Countdown(options.TimeLimit, cancellationToken);
        var instance = Feasibility.Index(problem);
        Horizon.ThrowIfTooLong(instance);
        var quick = new QuickBound(instance);
        OrTools.ThrowIfUnavailable();
        progress?.Report(quick.Bound.Score);

        var start = instance.Count <= MostInterventionsToSearch && !instance.HasParts
            ? WarmStart.TryFind(problem, solveOptions, countdown, null, cancellationToken)
            : null;
        var prover = new Prover(instance, quick, solveOptions)
        {
            Known = start?.Schedule.ToDraft(instance),
            LargestModel = LargestModelFor(instance),
            Raised = score => progress?.Report(score),
        };
        bool isFinished = prover.Run(countdown);
        var reason = prover.IsOptimal && Checker.Check(problem, prover.Known!.ToSchedule(instance)).IsValid
            ? StopReason.Optimal
            : cancellationToken.IsCancellationRequested ? StopReason.Cancelled
            : isFinished ? StopReason.Finished
            : StopReason.TimeLimit;
        return new BoundResult(prover.Score > quick.Bound.Score ? prover.Describe() : quick.Bound, reason);
    }

    /// <summary>0 where a complete search is not worth trying, or does not apply.</summary>
    internal static long LargestModelFor(Instance instance) =>
        instance.Count <= MostInterventionsToSearch && (instance.Problem.Features & ~ScheduleModel.Honoured) == 0
            ? LargestModel
            : 0;
}
