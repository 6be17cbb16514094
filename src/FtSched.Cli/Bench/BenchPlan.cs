using FtSched.Checking;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Cli.Bench;

/// <summary>Problems times algorithms times seeds, under one set of limits.</summary>
internal sealed record BenchPlan(BenchProblem[] Problems, Solver[] Solvers, int[] Seeds, SolveOptions Limits)
{
    public int RunCount => Problems.Length * Solvers.Length * Seeds.Length;

    /// <summary>Where the runs are made; null for here.</summary>
    public ServerCampaign? Campaign { get; init; }

    /// <summary>Runs what the results lack, or failed at. Cancellation drops the runs under way.</summary>
    public List<BenchRun> Run(ResultFile results, CancellationToken token)
    {
        var all = (
            from problem in Problems
            from solver in Solvers
            from seed in Seeds
            select (Run: Blank(problem.Name, solver, seed), problem.Path, Solver: solver)).ToList();
        var runs = all.Select(each => results.Find(each.Run.Key())).OfType<BenchRun>()
            .Where(run => run.Score is not null).ToDictionary(run => run.Key());
        var missing = all.FindAll(each => !runs.ContainsKey(each.Run.Key()));
        if (Campaign is not null)
            Campaign.Measure(missing.Select(each => (each.Run, each.Path)), Keep, token);
        else
            MeasureHere();
        if (missing.Count < all.Count)
            Console.Error.WriteLine($"Runs taken from the results file: {all.Count - missing.Count}");
        return [.. all.Select(each => runs.GetValueOrDefault(each.Run.Key())).OfType<BenchRun>()];

        void MeasureHere()
        {
            foreach (var ofProblem in missing.GroupBy(each => each.Path))
            {
                var problem = new Lazy<Problem>(() => Files.ReadProblem(ofProblem.Key));
                foreach (var (run, _, solver) in ofProblem.TakeWhile(_ => !token.IsCancellationRequested))
                {
                    if (Measure(run, problem, solver, token) is { } measured)
                        Keep(measured);
                }
            }
        }

        void Keep(BenchRun run)
        {
            runs[run.Key()] = run;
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
            return result.StopReason == StopReason.Cancelled ? null : run.Judged(report) with
            {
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
