using System.Globalization;
using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Native;
using FtSched.Exact.Refuting;
using FtSched.Solving;
using Google.OrTools.Sat;

namespace FtSched.Exact.Modelling;

/// <summary>Runs CP-SAT on the whole problem.</summary>
internal static class CompleteSearch
{
    private const int ReportIntervalMilliseconds = 200;

    // CP-SAT counts its work in units of about a second, in which the local search makes about so many moves.
    private const double MovesPerUnitOfWork = 1e6;

    /// <summary>Returns the bound that the solver proved, which is its best score only if it finished.</summary>
    /// <param name="instance">The problem.</param>
    /// <param name="frontier">What is ruled out already.</param>
    /// <param name="known">The schedule to start from, if there is one.</param>
    /// <param name="options">The threads and the seed. A limit on moves becomes one on the solver's work.</param>
    /// <param name="found">Told of better schedules, on the calling thread.</param>
    /// <param name="token">Ends the search.</param>
    public static long Run(
        Instance instance, Frontier frontier, Draft? known, SolveOptions options, Action<Draft> found,
        CancellationToken token)
    {
        var model = new ScheduleModel(instance, frontier, known, token);
        token.ThrowIfCancellationRequested();
        using var solver = new CpSolver { StringParameters = Parameters(options) };
        using var listener = new Listener(model);
        using var halt = CancellationTokenSource.CreateLinkedTokenSource(token);
        using var watchdog = new Watchdog(solver.StopSearch, halt.Token);
        var solving = Task.Factory.StartNew(
            () => solver.Solve(model.Model, listener),
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            for (bool isDone = false; !isDone;)
            {
                isDone = Task.WaitAny([solving], ReportIntervalMilliseconds, CancellationToken.None) == 0;
                if (listener.Latest is { } latest && !(latest.Score >= known?.Score))
                    found(known = latest);
            }
        }
        finally
        {
            halt.Cancel();
            solving.GetAwaiter().GetResult();
        }

        if (solving.Result == CpSolverStatus.Infeasible && known is null)
            throw frontier.NoSchedule(new(BoundCause.Search));
        if (solving.Result is CpSolverStatus.Infeasible or CpSolverStatus.ModelInvalid)
        {
            throw new InvalidOperationException(
                $"A bug made the exact model {solving.Result}: {solver.SolutionInfo()}");
        }

        // The objective is a whole number below 2^53, so the double holds it exactly.
        return (long)Math.Floor(Math.Max(0, solver.BestObjectiveBound)) * instance.TimeStep;
    }

    private static string Parameters(SolveOptions options)
    {
        string effort = options switch
        {
            { MoveLimit: { } moves } => string.Create(
                CultureInfo.InvariantCulture, $"num_workers:1 max_deterministic_time:{moves / MovesPerUnitOfWork:F6}"),

            // With so few threads, CP-SAT would give one to local search, which ours has done already.
            { Threads: 2 or 3 } =>
                $"num_workers:{options.Threads} num_full_subsolvers:2 subsolvers:[\"default_lp\",\"no_lp\"]",
            _ => $"num_workers:{options.Threads}",
        };
        return $"catch_sigint_signal:false absolute_gap_limit:0 random_seed:{options.Seed & int.MaxValue} {effort}";
    }

    private sealed class Listener(ScheduleModel model) : CpSolverSolutionCallback
    {
        private volatile Draft? latest;

        public Draft? Latest => latest;

        public override void OnSolutionCallback() => latest = model.Read(Value);
    }
}
