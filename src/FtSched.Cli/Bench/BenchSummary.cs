namespace FtSched.Cli.Bench;

/// <summary>One algorithm on one problem, over the seeds that gave a schedule.</summary>
internal sealed record ProblemSummary(string Problem, string Algorithm, int Runs, int Failed)
{
    public double? Mean { get; init; }

    public long? Best { get; init; }

    public long? Worst { get; init; }

    public long? Reference { get; init; }

    /// <summary>The mean over the reference, less 1.</summary>
    public double? Distance => Reference > 0 ? Mean / Reference - 1 : null;

    public double? MovesPerSecond { get; init; }
}

/// <summary>One algorithm on all problems. The ranking is the challenge's, and lower is better.</summary>
internal sealed record AlgorithmSummary(string Algorithm, int Solved, double? MeanDistance, double Ranking);

internal sealed record BenchSummary(ProblemSummary[] Problems, AlgorithmSummary[] Algorithms)
{
    public static BenchSummary Of(IEnumerable<BenchRun> runs, IReadOnlyDictionary<string, long> references)
    {
        ProblemSummary[] problems = [.. runs.GroupBy(run => (run.Problem, run.Algorithm)).Select(group =>
            new ProblemSummary(group.Key.Problem, group.Key.Algorithm, group.Count(), group.Count(HasFailed))
            {
                Mean = group.Average(run => run.Score),
                Best = group.Min(run => run.Score),
                Worst = group.Max(run => run.Score),
                Reference = references.TryGetValue(group.Key.Problem, out long score) ? score : null,
                MovesPerSecond = group.Sum(run => run.Seconds) is > 0 and var seconds
                    ? Math.Round(group.Sum(run => run.Moves ?? 0) / seconds)
                    : null,
            })];

        var lowest = problems.GroupBy(each => each.Problem).ToDictionary(all => all.Key, all => all.Min(Mean));
        var algorithms = problems.Where(each => each.Mean is not null).GroupBy(each => each.Algorithm).Select(solved =>
            new AlgorithmSummary(
                solved.Key,
                solved.Count(),
                solved.Average(each => each.Distance),
                solved.Sum(each => Ratio(each.Mean!.Value, lowest[each.Problem]!.Value))));

        // A sum over fewer problems is lower, so it may not come first.
        return new(problems, [.. algorithms.OrderByDescending(each => each.Solved).ThenBy(each => each.Ranking)]);
    }

    private static bool HasFailed(BenchRun run) => run.Score is null;

    private static double? Mean(ProblemSummary summary) => summary.Mean;

    private static double Ratio(double score, double lowest) => Math.Max(1, score) / Math.Max(1, lowest);
}
