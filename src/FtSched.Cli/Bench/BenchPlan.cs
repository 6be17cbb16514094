using FtSched.Checking;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Cli.Bench;

/// <summary>Problems times algorithms times seeds, under one set of limits.</summary>
internal sealed record BenchPlan(BenchProblem[] Problems, Solver[] Solvers, int[] Seeds, SolveOptions Limits)
{
    public int RunCount => Problems.Length * Solvers.Length * Seeds.Length;

    /// <summary>Runs what the results lack, or failed at. Cancellation drops the run under way.</summary>
    public List<BenchRun> Run(ResultFile results, CancellationToken token)
    {
        var runs = new List<BenchRun>();
        int measuredCount = 0;
        foreach (var (name, path) in Problems)
        {
            var problem = new Lazy<Problem>(() => Files.ReadProblem(path));
            foreach (var (solver, seed) in Solvers.SelectMany(_ => Seeds, (solver, seed) => (solver, seed)))
            {
                var run = Blank(name, solver, seed);
                if (results.Find(run.Key()) is { Score: not null } stored)
                    runs.Add(stored);
                else if (!token.IsCancellationRequested && Measure(run, problem, solver, token) is { } measured)
                    Keep(measured);
            }
        }

        if (runs.Count > measuredCount)
            Console.Error.WriteLine($"Runs taken from the results file: {runs.Count - measuredCount}");
        return runs;

        void Keep(BenchRun run)
        {
            runs.Add(run);
            measuredCount++;
            results.Save(run);
            Console.Error.WriteLine(
                $"{runs.Count}/{RunCount} {run.Problem} {run.Algorithm} seed {run.Seed}: {run.Score}{run.Error}");
        }
    }

    private BenchRun Blank(string problem, Solver solver, int seed) => new()
    {
        Problem = problem,
        Algorithm = solver.Name,
        Seed = seed,
        Threads = Limits.Threads,
        TimeLimit = Limits.TimeLimit?.TotalSeconds,
        MoveLimit = Limits.MoveLimit,
    };

    private BenchRun? Measure(BenchRun run, Lazy<Problem> problem, Solver solver, CancellationToken token)
    {
        var trace = new List<string>();
        var progress = new ImmediateProgress(step => trace.Add($"{step.Elapsed.TotalSeconds:F2}:{step.Score.Total}"));
        try
        {
            var result = solver.Solve(problem.Value, Limits with { Seed = run.Seed }, progress, token);
            var report = Checker.Check(problem.Value, result.Schedule);
            return result.StopReason == StopReason.Cancelled ? null : run with
            {
                Score = report.IsValid ? report.Score.Total : null,
                Error = report.IsValid ? null : $"The schedule is invalid: {report.Violations[0]}",
                Moves = result.Moves,
                Seconds = Math.Round(result.Elapsed.TotalSeconds, 3),
                Notes = result.Notes.IsEmpty ? null : string.Join(' ', result.Notes),
                Trace = string.Join(' ', trace),
            };
        }
        catch (OperationCanceledException) when (token.IsCancellationRequested)
        {
            return null;
        }
        catch (Exception error)
        {
            // Even a bug in one solver must not cost the hours of runs that follow.
            return run with { Error = error.Message.ReplaceLineEndings(" ") };
        }
    }
}
