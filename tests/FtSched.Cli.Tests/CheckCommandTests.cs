using static FtSched.Tests.Problems;

namespace FtSched.Cli.Tests;

public class CheckCommandTests
{
    [Fact]
    public void A_broken_schedule_exits_1_and_lists_the_rule_with_its_numbers()
    {
        using var shell = new Shell();
        shell.Write("p", Of(2, 0, Work(8, 60, heads: 2)));
        File.WriteAllText(shell["p/tech_teams"], "1 [ ] [ 1 ] [ 2 ]");
        File.WriteAllText(shell["p/interv_dates"], "8 1 0 2");

        var outcome = shell.Run("check p --json");

        Assert.Equal(1, outcome.Code);
        Assert.False(outcome.Json.GetProperty("valid").GetBoolean());
        var violation = Assert.Single(outcome.Json.GetProperty("violations").EnumerateArray());
        Assert.Equal(
            ["missingSkill", "1", "2", "2", "1"],
            "kind day team required actual".Split(' ').Select(key => $"{violation.GetProperty(key)}"));
    }
}
