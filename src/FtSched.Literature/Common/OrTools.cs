using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Google.OrTools.Sat;

namespace FtSched.Literature.Common;

/// <summary>Solves the papers' integer models with CP-SAT, on one thread and within the run's limits.</summary>
internal static class OrTools
{
    /// <summary>These models have little to simplify, and trying takes longer than the search.</summary>
    public const string NoPresolve = "cp_model_presolve:false cp_model_probing_level:0 symmetry_level:0";

    /// <summary>For the smallest models, so does the linear relaxation.</summary>
    public const string Light = NoPresolve + " linearization_level:0 use_sat_inprocessing:false";

    // The solver does not look at its clock while it loads variables and constraints.
    private const double SecondsToLoadEach = 1e-5;

    /// <exception cref="PlatformNotSupportedException">The library cannot be loaded here.</exception>
    public static void Require(string method)
    {
        try
        {
            Load();
        }
        catch (Exception error) when (error
            is TypeInitializationException or TypeLoadException or BadImageFormatException or IOException)
        {
            throw new PlatformNotSupportedException(
                $"{method} needs OR-Tools, whose library for {RuntimeInformation.RuntimeIdentifier} is missing or "
                + "cannot be loaded. Install ftsched for this platform, or choose another algorithm. On Windows, "
                + "OR-Tools also needs the Microsoft Visual C++ Redistributable (x64).",
                error);
        }
    }

    /// <summary>The values of the variables in the best solution found, by index; null if none was.</summary>
    /// <param name="run">Stops the solver, and then the method.</param>
    /// <param name="model">The model.</param>
    /// <param name="effort">CP-SAT's deterministic time, which gives the same answer however busy the machine.</param>
    /// <param name="settings">More of its parameters.</param>
    public static IList<long>? Solve(MethodRun run, CpModel model, double effort, string settings)
    {
        run.ThrowIfInterrupted();
        int size = model.Model.Variables.Count + model.Model.Constraints.Count;
        double seconds = (run.TimeLeft?.TotalSeconds ?? double.MaxValue) - size * SecondsToLoadEach;
        if (seconds <= 0)
            return null;
        using var solver = new CpSolver();

        // The solver would otherwise take Ctrl+C for itself.
        solver.StringParameters = string.Create(
            CultureInfo.InvariantCulture,
            $"num_workers:1 catch_sigint_signal:false max_deterministic_time:{effort} max_time_in_seconds:{seconds} "
            + $"{settings}");
        CpSolverStatus status;
        using (run.Token.Register(solver.StopSearch))
            status = solver.Solve(model);
        if (status == CpSolverStatus.ModelInvalid)
            throw new InvalidOperationException($"A bug made an invalid model: {solver.Response?.SolutionInfo}");
        run.ThrowIfInterrupted();
        return status is CpSolverStatus.Optimal or CpSolverStatus.Feasible ? solver.Response?.Solution : null;
    }

    // Apart from its caller, so that a missing assembly fails inside the try block.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Load() => new CpModel().Validate();
}
