using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Native;
using FtSched.Exact.Refuting;
using Google.OrTools.Sat;

namespace FtSched.Exact.Modelling;

/// <summary>
/// Refutes deadlines by a search of the <see cref="SizeModel"/>, which sees that work and teams are whole.
/// </summary>
internal sealed class SizeSearch(Instance instance, List<Packing> packings, CancellationToken token)
{
    // In interventions times days.
    private const int LargestModel = 1200;

    private readonly Choices open = Choices.Open(instance);
    private readonly Resource staff = BasicResources.Of(instance).First();

    /// <summary>Whether the last search ran out of effort, so that more might help.</summary>
    public bool IsUndecided { get; private set; }

    /// <summary>Tries the earliest deadline alone, then with each later one.</summary>
    /// <param name="deadlines">By priority.</param>
    /// <param name="effort">For each try, in CP-SAT's units of about a second.</param>
    public Refutation? Refute(int[] deadlines, int effort)
    {
        IsUndecided = false;
        foreach (int last in deadlines.Where(deadline => deadline != Deadlines.None).Distinct().Order())
        {
            int[] tried = Array.ConvertAll(deadlines, deadline => deadline <= last ? deadline : Deadlines.None);
            var windows = new Windows(open, tried);
            var work = windows.Within(new(0, last))
                .FindAll(due => due.Witness == due.Intervention || !windows.MayOutsource(due.Witness));
            if ((long)work.Count * instance.Days.Until(last) > LargestModel)
                return null;
            if (work.Count == 0 || work.Exists(due => due.End <= 0))
                continue;
            var status = Solve(new SizeModel(windows, work, staff, packings).Model, effort);
            if (status == CpSolverStatus.Infeasible)
                return new(other => other.Zip(tried).All(pair => pair.First <= pair.Second), new(BoundCause.Search));
            if (IsUndecided = status == CpSolverStatus.Unknown)
                return null;
        }

        return null;
    }

    private CpSolverStatus Solve(CpModel model, int effort)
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
        return status;
    }
}
