using System.Text;
using FtSched.Cli.Bench;
using FtSched.Office;
using static FtSched.Tests.Problems;

namespace FtSched.Cli.Tests;

public sealed class BenchCommandTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("results.csv")]
    [InlineData("results.json")]
    public void A_bad_problem_does_not_stop_the_rest_and_a_second_call_runs_only_what_is_missing(string file)
    {
        shell.Write("set/=bad", Of(1, 0, Work(1, 60, heads: 2)));
        shell.Write("set/good", Of(1, 0, Work(1, 60)));
        shell.Do($"bench set --moves 100 -o {file}");

        var second = shell.Do($"bench set --moves 100 --seeds 2 -o {file} --json");

        Assert.DoesNotContain("good search seed 1", second.Error);
        Assert.Contains("good search seed 2: 1740", second.Error);
        var problems = second.Json.GetProperty("problems");
        Assert.Equal(
            (2, 2), (problems[0].GetProperty("failed").GetInt32(), problems[1].GetProperty("runs").GetInt32()));
        Assert.DoesNotContain(",=bad", File.ReadAllText(shell[file]));
    }

    [Theory]
    [InlineData("bench-results-1.csv")]
    [InlineData("bench-results-1.json")]
    public void The_kept_samples_open(string sample)
    {
        var results =
            new ResultFile(Path.Combine(SharedData.RepositoryRoot, "tests/FtSched.Cli.Tests/Samples", sample));

        var run = results.Find(new RunKey("district", "greedy", 2, 1, 0.5, null));

        Assert.Equal(17460, run.Score);
        Assert.EndsWith(":17460", run.Trace);
    }

    [Theory]
    [InlineData("notes.csv", "name,score\nA1,5\n")]
    [InlineData("plan.json", "{ \"version\": 1 }")]
    public void Another_kind_of_file_is_refused_as_the_output(string file, string text)
    {
        File.WriteAllText(shell[file], text);

        Assert.Contains(file, Assert.Throws<UsageException>(() => new ResultFile(shell[file])).Message);
    }

    [Fact]
    public void A_folder_of_documents_is_benched_and_the_users_own_column_is_kept()
    {
        PlanFiles.WriteProblem(Of(1, 0, Work(1, 60)), shell["set/good.json"], FileForm.Json);
        shell.Do("bench set --moves 100 -o set/r.json");
        shell.Do("bench set --moves 100 -o r.csv");
        string[] lines = File.ReadAllLines(shell["r.csv"]);
        File.WriteAllLines(shell["r.csv"], [$"{lines[0]},mine", $"{lines[1]},checked"]);

        var second = shell.Do("bench --algorithm search set --moves 100 --seeds 2 -o r.csv --json");

        Assert.Equal(1, second.Json.GetProperty("problems").GetArrayLength());
        Assert.Equal(["mine", "checked", ""], File.ReadAllLines(shell["r.csv"]).Select(line => line.Split(',')[^1]));
    }

    [Theory]
    [InlineData("A1,2,340", "more cells than the header")]
    [InlineData("A1,2.000", "whole number")]
    public void A_score_with_a_thousands_separator_is_refused(string row, string message)
    {
        File.WriteAllText(shell["t.csv"], $"name,best\nA2,4755.0\n{row}");

        var error = Assert.Throws<UsageException>(() => ScoreTable.Read(shell["t.csv"], "best"));

        Assert.Matches($":3: .*{message}", error.Message);
    }

    [Fact]
    public void A_score_table_reads_as_a_spreadsheet_saves_it()
    {
        File.WriteAllText(
            shell["t.csv"], "Scores, 2007\r\n\r\nName;x;Best\r\nA1;;\"2340\"\r\nA2;1;\r\n", Encoding.Unicode);

        Assert.Equal([new("A1", 2340L)], ScoreTable.Read(shell["t.csv"], "best").ToArray());
    }

    [Fact]
    public void The_ranking_sums_each_mean_over_the_best_mean_on_its_problem()
    {
        static BenchRun Run(string problem, string algorithm, long? score) =>
            new() { Problem = problem, Algorithm = algorithm, Seed = 1, Threads = 1, Score = score };

        var summary = BenchSummary.Of(
            [
                Run("p", "a", 140), Run("p", "a", 160), Run("q", "a", 10),
                Run("p", "b", 100), Run("q", "b", 20),
                Run("p", "c", 100), Run("q", "c", null),
            ],
            new Dictionary<string, long> { ["p"] = 200 });

        // a: 150/100 + 10/10. b: 100/100 + 20/10. c misses a problem, so it comes last.
        AlgorithmSummary[] expected = [new("a", 2, -0.25, 2.5), new("b", 2, -0.5, 3), new("c", 1, -0.5, 1)];
        Assert.Equal(expected, summary.Algorithms);
        Assert.Equal((150, 140, 160), (summary.Problems[0].Mean, summary.Problems[0].Best, summary.Problems[0].Worst));
    }
}
