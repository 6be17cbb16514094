using static FtSched.Tests.Problems;

namespace FtSched.Cli.Tests;

public sealed class SolveCommandTests : IDisposable
{
    private readonly Shell shell = new();

    public SolveCommandTests() => shell.Write("p", Generated(150, 12));

    public void Dispose() => shell.Dispose();

    [Fact]
    public void The_json_describes_the_schedule_on_disk()
    {
        var solved = shell.Do("solve p --moves 20000 --seed 5 -o new/folder --json");
        var verdict = shell.Do("check p new/folder --json");

        Assert.All(
            ["score", "t1", "t2", "t3", "t4", "outsourcingCost"],
            key => Assert.Equal(verdict.Number(key), solved.Number(key)));
        Assert.Equal($"{verdict.Json.GetProperty("outsourced")}", $"{solved.Json.GetProperty("outsourced")}");
        Assert.Equal((5, 20000), (solved.Number("seed"), solved.Number("moves")));
        Assert.DoesNotContain('\e', solved.Error);
    }

    [Theory]
    [InlineData("", "day")]
    [InlineData(" --no-header", "1")]
    public void The_challenge_form_writes_beside_its_data(string option, string firstWord)
    {
        shell.Write("data/north", Generated(20, 5));

        shell.Do($"-t 600 --moves 100 -n north{option}");

        Assert.Equal(firstWord, File.ReadAllText(shell["data/north/tech_teams"]).Split(' ')[0]);
        Assert.StartsWith("valid", shell.Do("check data/north").Output);
    }

    [Fact]
    public void The_same_seed_threads_and_moves_give_the_same_files_in_any_locale()
    {
        shell.Do("solve p --moves 100000 --threads 3 -o first");
        shell.Environment["LC_ALL"] = "tr_TR.UTF-8";
        shell.Do("solve p --moves 100000 --threads 3 -o second");

        Assert.All(
            ["tech_teams", "interv_dates"],
            file => Assert.Equal(File.ReadAllText(shell[$"first/{file}"]), File.ReadAllText(shell[$"second/{file}"])));
    }

    [Fact]
    public void A_run_from_a_given_schedule_is_never_worse()
    {
        long good = shell.Do("solve p --moves 50000 -o good --json").Number("score");

        Assert.True(shell.Do("solve p --moves 0 --json").Number("score") > good);
        Assert.Equal(good, shell.Do("solve p --moves 0 --start good --json").Number("score"));
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void A_signal_ends_the_run_cleanly_with_its_best_schedule(string signal)
    {
        var process = shell.Start("solve p -t 600 --json");
        process.StandardError.ReadLine();

        Shell.Signal(process, signal);

        var solved = Shell.Finish(process);
        Assert.Equal((0, "cancelled"), (solved.Code, solved.Text("stopReason")));
        Assert.Equal(solved.Number("score"), shell.Do("check p --json").Number("score"));
    }

    [Fact]
    public void A_killed_run_leaves_a_valid_schedule()
    {
        var process = shell.Start("solve p -t 600");
        process.StandardError.ReadLine();

        process.Kill();

        Assert.NotEqual(0, Shell.Finish(process).Code);
        Assert.StartsWith("valid", shell.Do("check p").Output);
    }

    [Fact]
    public void A_run_with_nothing_to_decide_ends_early()
    {
        shell.Write("empty", Of(2, 0));

        Assert.Equal(0, shell.Do("solve empty -t 600 --json").Number("score"));
        Assert.StartsWith("valid", shell.Do("check empty").Output);
    }

    [Fact]
    public void Work_that_nobody_can_do_exits_3_with_the_budget_that_would_do()
    {
        shell.Write("hard", Of(1, 0, Work(8, 60, heads: 2)));

        var outcome = shell.Run("solve hard");

        Assert.Equal(3, outcome.Code);
        Assert.Contains("intervention 8 needs 2", outcome.Error);
        Assert.Contains("a budget of 10", outcome.Error);
    }
}
