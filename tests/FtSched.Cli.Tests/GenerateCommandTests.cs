using FtSched.Formats;

namespace FtSched.Cli.Tests;

public class GenerateCommandTests
{
    [Fact]
    public void A_problem_is_replaced_only_when_forced()
    {
        using var shell = new Shell();
        shell.Do("generate p --family rare-skills --interventions 12");

        Assert.Equal(2, shell.Run("generate p --interventions 7").Code);
        Assert.Equal(12, RoadefFormat.ReadProblem(shell["p"]).Interventions.Length);

        shell.Do("generate -o p --interventions 7 --force");
        Assert.Equal(7, RoadefFormat.ReadProblem(shell["p"]).Interventions.Length);
    }
}
