using FtSched.Construction;
using FtSched.Engine;
using FtSched.Exact.Modelling;
using FtSched.Exact.Native;
using FtSched.Model;
using FtSched.Running;
using FtSched.Solving;

namespace FtSched.Exact;

/// <summary>
/// Proves a schedule of a small problem optimal: a short search, the strong bound, and CP-SAT on what is left. Without
/// a proof it returns its best schedule and the bound that it reached. Besides what any solver throws, it throws
/// <see cref="SolverUnavailableException"/>, and <see cref="InvalidProblemException"/> beyond its own limits.
/// </summary>
public sealed class ExactSolver : Solver
{
    // In choices of an intervention, a day and a team: about 30 days of the largest problem.
    private const long LargestModel = 200_000;

    private const int MostInterventionsOfSmallest = 60;
    private const double ShareOfSecondSearch = 0.7;

    // For CP-SAT to wind down and the last schedule to be checked.
    private static readonly TimeSpan Reserve = TimeSpan.FromMilliseconds(100);

    /// <summary>The most interventions in a problem that it accepts.</summary>
    public static int MaxInterventions => 200;

    /// <summary>The most technicians in a problem that it accepts.</summary>
    public static int MaxTechnicians => 30;

    /// <inheritdoc/>
    public override string Name => "exact";

    /// <inheritdoc/>
    public override bool HonoursRules => true;

    /// <inheritdoc/>
    public override FieldFeatures HonouredFeatures => ScheduleModel.Honoured;

    private protected override SolveResult Run(SolveRequest request) => SolveRun.Of(request, Run);

    private static StopReason Run(SolveRun run)
    {
        ThrowIfTooLarge(run.Problem);
        OrTools.ThrowIfUnavailable();

        // The greedy pass may break a rule or a window. Then the search, or else CP-SAT, finds the first schedule.
        bool isPlain = run.Instance.Constraints.IsEmpty && run.Problem.Features == FieldFeatures.None;
        if ((isPlain && GreedySolver.OfferTo(run, run.Instance) is null) || run.Interruption is not null)
            return run.Interruption!.Value;

        var countdown = new Countdown(run.Options.TimeLimit - run.Elapsed - Reserve, run.Token);
        run.Moves = WarmStart.TryFind(run.Problem, run.Options, countdown, new Offers(run), run.Token)?.Moves ?? 0;
        var prover = new Prover(run.Instance, run.QuickBound, run.Options)
        {
            Known = run.Best?.ToDraft(run.Instance),
            LargestModel = LargestModel,
            Found = draft => run.Offer(draft.ToSchedule(run.Instance)),
            Raised = run.RaiseLowerBound,
            Relaxed = relaxed => relaxed.Known = SearchOn(run, countdown)?.ToDraft(run.Instance),
        };
        bool isFinished = prover.Run(countdown);
        return run.Interruption
            ?? (!isFinished ? StopReason.TimeLimit
                : run.Options.MoveLimit is null ? StopReason.Finished
                : StopReason.MoveLimit);
    }

    /// <summary>Beyond the smallest problems, the search is far likelier than CP-SAT to reach the bound.</summary>
    private static Schedule? SearchOn(SolveRun run, Countdown countdown)
    {
        if (run is { Best: not null, Options: { TimeLimit: not null, MoveLimit: null } }
            && run.Instance.Count > MostInterventionsOfSmallest)
        {
            using var stop = countdown.Start(ShareOfSecondSearch);
            var options = run.Options with { Start = run.Best, TimeLimit = null, Prover = null };
            long movesBefore = run.Moves;
            run.Moves = movesBefore + Default.Solve(run.Problem, options, new Offers(run, stop), stop.Token).Moves;
        }

        return run.Best;
    }

    private static void ThrowIfTooLarge(Problem problem)
    {
        if (problem.Interventions.Length > MaxInterventions || problem.Technicians.Length > MaxTechnicians)
        {
            throw new InvalidProblemException(
                $"The exact algorithm takes at most {MaxInterventions} interventions and {MaxTechnicians} technicians, "
                + $"and this problem has {problem.Interventions.Length} and {problem.Technicians.Length}. "
                + "Use the default search, and 'ftsched bound' to see how good its schedule is.");
        }
    }

    private sealed class Offers(SolveRun run, CancellationTokenSource? stop = null) : IProgress<SolveProgress>
    {
        private readonly long movesBefore = run.Moves;

        public void Report(SolveProgress value)
        {
            run.Moves = movesBefore + value.Moves;
            run.Offer(value.Schedule);
            if (run.Interruption is not null)
                stop?.Cancel();
        }
    }
}
