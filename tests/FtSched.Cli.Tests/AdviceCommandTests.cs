using static FtSched.Tests.Problems;

namespace FtSched.Cli.Tests;

public sealed class AdviceCommandTests : IDisposable
{
    private readonly Shell shell = new();

    // Technician 9 alone has level 2, which two whole days of work need.
    public AdviceCommandTests()
    {
        var plain = Of(1, 0, Enumerable.Range(1, 2).Select(id => Work(id, 120) with { Requirements = [new(1, 2, 1)] }));
        shell.Write("p", new(plain.Definition with
        {
            Technicians = plain.Technicians.Add(new() { Id = 9, Levels = [2] }),
            Interventions = [.. plain.Interventions.Select(each => each with { OutsourcingCost = 500 })],
        }));
    }

    public void Dispose() => shell.Dispose();

    [Fact]
    public void Advice_comes_as_json_with_schedules_that_check_and_a_report()
    {
        var advice = shell.Do("advise p --moves 20000 --training-cost 1 -o out --report r.html --json");

        var best = advice.Json.GetProperty("suggestions")[0];
        Assert.Equal(["train", "1", "1", "3480"], "kind technician domain gain".Split(
            ' ').Select(key => $"{best.GetProperty(key)}"));
        Assert.Equal(advice.Number("score") - 3480, shell.Do("check out/1 --json").Number("score"));
        Assert.Contains("Train technician 1 to domain 1 level 2", File.ReadAllText(shell["r.html"]));
    }

    [Fact]
    public void A_change_of_ones_own_is_compared_side_by_side()
    {
        Assert.Contains("The gain is 3480, proven.", shell.Do("advise p --moves 20000 --train 1:1").Output);
        Assert.Contains("no technician '7'", shell.Run("advise p --train 7:1").Error);
    }

    [Fact]
    public void Explain_marks_each_statement_and_prices_other_places()
    {
        shell.Do("solve p");

        Assert.Contains(
            "observed  Until then, work that needs domain 1 level 2 takes 100%", shell.Do("explain p").Output);
        var one = shell.Do("explain p p --intervention 1 --json").Json;
        Assert.Equal(3480, one.GetProperty("alternatives")[0].GetProperty("scoreChange").GetInt32());
    }
}
