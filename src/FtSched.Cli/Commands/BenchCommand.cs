using System.CommandLine;
using System.Text.Json;
using FtSched.Cli.Bench;
using FtSched.Cli.Output;
using FtSched.Solving;

namespace FtSched.Cli.Commands;

internal static class BenchCommand
{
    private const int MostSeeds = 1000;

    public static Command Create()
    {
        var paths = new Argument<string[]>("problems")
        {
            Description = "Problems, or folders of them.",
            Arity = ArgumentArity.OneOrMore,
        };
        var algorithms = new Option<string[]>("--algorithm", "--algorithms")
        {
            Description = $"Some of {Algorithms.Names}, joined by commas; the first by default.",
        };
        var output = new Option<string>("-o", "--output") { Description = "A .csv or .json file to fill or resume." };
        var scores = new Option<string>("--scores") { Description = "A table of scores to compare with." };
        var column = new Option<string>("--column") { Description = $"Its column; else {ScoreTable.DefaultColumn}." };
        var seeds = Options.Number("--seeds", "Run the seeds 1 to n; 1 by default.", 1, MostSeeds);
        var time = Options.Time("For each run, without reading the problem; 10 by default.");
        var (threads, moves, json) = (Options.Threads(), Options.Moves(), Options.Json());
        var server = new Option<string>("--server")
        {
            Description = "Spread the runs over this server's workers, on one thread each by default.",
            HelpName = "url",
        };
        var token = new Option<string>("--token") { Description = "That server's token. Or set FTSCHED_TOKEN." };
        var command = new Command("bench", "Compare algorithms over problems and seeds.")
        {
            paths, time, algorithms, seeds, threads, moves, scores, column, output, json, server, token,
        };
        command.SetAction(parsed =>
        {
            using var signals = new StopSignals();
            if (parsed.GetValue(token) is not null && parsed.GetValue(server) is null)
                throw new UsageException("--token has no effect without --server.");
            using var client = parsed.GetValue(server) is { } url
                ? new ServerClient(url, parsed.GetValue(token) ?? Environment.GetEnvironmentVariable("FTSCHED_TOKEN"))
                : null;
            string[] names = parsed.GetValue(algorithms) is [_, ..] given ? given : [Solver.Default.Name];
            var plan = new BenchPlan(
                BenchProblem.FindAll(parsed.GetRequiredValue(paths)),
                [.. names.SelectMany(list => list.Split(',')).Select(Algorithms.Find).Distinct()],
                [.. Enumerable.Range(1, parsed.GetValue(seeds) ?? 1)],
                new SolveOptions
                {
                    TimeLimit = Options.TimeLimit(parsed.GetValue(time), parsed.GetValue(moves)),
                    MoveLimit = parsed.GetValue(moves),
                    Threads = parsed.GetValue(threads) ?? (client is null ? new SolveOptions().Threads : 1),
                })
            {
                Campaign = client is null ? null : new(client),
            };
            if (parsed.GetValue(column) is not null && parsed.GetValue(scores) is null)
                throw new UsageException("--column names a column of a table; add --scores with that table.");
            var references = parsed.GetValue(scores) is { } table
                ? ScoreTable.Read(table, parsed.GetValue(column) ?? ScoreTable.DefaultColumn)
                : [];
            if (parsed.GetValue(scores) is not null && !plan.Problems.Any(each => references.ContainsKey(each.Name)))
            {
                Console.Error.WriteLine(
                    $"ftsched: warning: The table has no score for '{plan.Problems[0].Name}' or the rest.");
            }

            var runs = plan.Run(new ResultFile(parsed.GetValue(output)), signals.Token);
            var summary = BenchSummary.Of(runs, references);
            if (parsed.GetValue(json))
                Console.WriteLine(JsonSerializer.Serialize(summary, ResultFile.JsonOptions));
            else
                Print(summary);
            return Conclude(runs, plan);
        });
        return command;
    }

    private static int Conclude(List<BenchRun> runs, BenchPlan plan)
    {
        if (runs.Count < plan.RunCount)
            Console.Error.WriteLine($"Interrupted after {runs.Count} of {plan.RunCount} runs; the same -o resumes.");
        int failed = runs.Count(run => run.Score is null);
        if (failed > 0)
            Console.Error.WriteLine($"{failed} of {runs.Count} runs failed.");
        return failed < runs.Count ? ExitCode.Done : ExitCode.NothingFound;
    }

    private static void Print(BenchSummary summary)
    {
        TextTable.Print(
            2,
            ["problem", "algorithm", "mean", "best", "worst", "reference", "distance", "moves/s", "failed"],
            summary.Problems.Select(each => new[]
            {
                each.Problem, each.Algorithm, $"{each.Mean:F0}", $"{each.Best}", $"{each.Worst}", $"{each.Reference}",
                Percent(each.Distance), $"{each.MovesPerSecond}", each.Failed == 0 ? "" : $"{each.Failed}",
            }));
        Console.WriteLine();
        TextTable.Print(
            1,
            ["algorithm", "solved", "mean distance", "ranking"],
            summary.Algorithms.Select(each => new[]
            {
                each.Algorithm, $"{each.Solved}", Percent(each.MeanDistance), $"{each.Ranking:F3}",
            }));
    }

    private static string Percent(double? share) => $"{share:+0.0%;-0.0%;0.0%}";
}
