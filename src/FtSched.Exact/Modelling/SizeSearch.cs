using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Native;
using FtSched.Exact.Refuting;
using Google.OrTools.Sat;

namespace FtSched.Exact.Modelling;

/// <summary>Refutes deadlines by searching models whose teams are whole, but known only by their sizes.</summary>
internal sealed class SizeSearch(Instance instance, List<Packing> packings, CancellationToken token)
{
    // In interventions times days.
    private const int LargestModel = 1200;

    private readonly Choices open = Choices.Open(instance);
    private readonly Resource staff = BasicResources.Of(instance).First();
    private readonly List<int[]> metBySlots = [];
    private readonly List<int[]> metByChains = [];

    /// <summary>Whether the last search ran out of effort, so that more might help.</summary>
    public bool IsUndecided { get; private set; }

    /// <summary>By the <see cref="SlotModel"/>, which is exact about what fits a team's day.</summary>
    /// <param name="deadlines">By priority.</param>
    /// <param name="nodes">For each try.</param>
    public Refutation? RefuteBySlots(int[] deadlines, int nodes) => Refute(deadlines, metBySlots, (windows, work) =>
    {
        using var program = new IntegerProgram();
        return new SlotModel(program, windows, work, staff).TryBuild() ? program.HasSolution(nodes, token) : true;
    });

    /// <summary>By the <see cref="SizeModel"/>, which keeps chains in order.</summary>
    /// <param name="deadlines">By priority.</param>
    /// <param name="effort">For each try, in CP-SAT's units of about a second.</param>
    public Refutation? RefuteByChains(int[] deadlines, int effort) => Refute(
        deadlines,
        metByChains,
        (windows, work) => HasSolution(new SizeModel(windows, work, staff, packings).Model, effort));

    /// <summary>Tries the earliest deadline alone, then with each later one.</summary>
    private Refutation? Refute(int[] deadlines, List<int[]> met, Func<Windows, List<Due>, bool?> hasSolution)
    {
        IsUndecided = false;
        foreach (int last in deadlines.Where(deadline => deadline != Deadlines.None).Distinct().Order())
        {
            int[] tried = Array.ConvertAll(deadlines, deadline => deadline <= last ? deadline : Deadlines.None);
            if (met.Exists(earlier => Refutation.IsNoLater(earlier, tried)))
                continue;
            var windows = new Windows(open, tried);
            var work = windows.Within(new(0, last))
                .FindAll(due => due.Witness == due.Intervention || !windows.MayOutsource(due.Witness));
            if ((long)work.Count * instance.Days.Until(last) > LargestModel)
                return null;
            if (work.Count == 0 || work.Exists(due => due.End <= 0))
                continue;
            bool? isMet = hasSolution(windows, work);
            if (isMet == false)
                return new(other => Refutation.IsNoLater(other, tried), new(BoundCause.Search));
            if (IsUndecided = isMet is null)
                return null;
            met.Add(tried);

            // Later deadlines then bind no more work.
            if (work.Count == instance.Count)
                break;
        }

        return null;
    }

    private bool? HasSolution(CpModel model, int effort)
    {
        token.ThrowIfCancellationRequested();
        using var solver = new CpSolver
        {
            StringParameters =
                $"num_workers:1 catch_sigint_signal:false linearization_level:2 max_deterministic_time:{effort}",
        };
        using var watchdog = new Watchdog(solver.StopSearch, token);
        var status = solver.Solve(model);
        token.ThrowIfCancellationRequested();
        return status == CpSolverStatus.Unknown ? null : status != CpSolverStatus.Infeasible;
    }
}
