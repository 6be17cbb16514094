using FtSched.Bounds;

namespace FtSched.Exact.Tests;

public class AgainstBruteForceTests
{
    private static readonly int Cases = 100 * int.Parse(Environment.GetEnvironmentVariable("SCALE") ?? "1", null);

    [Fact]
    public void NeverPassesTheOptimumAndOftenBeatsTheQuickBound()
    {
        int raised = 0;
        SeededCases.Run(TinyProblems.Any, 100, problem =>
        {
            long bound = Relaxed.FrontierOf(problem).Score, quick = LowerBound.Quick(problem).Score;
            Assert.InRange(bound, quick, BruteForce.Optimum(problem));
            raised += bound > quick ? 1 : 0;
        });
        Assert.InRange(raised, 15, 100);
    }

    [Theory]
    [InlineData("rules")]
    [InlineData("windows")]
    [InlineData("hours")]
    public void NeverPassesTheOptimumUnder(string limits)
    {
        int raised = 0;
        var problems =
            limits == "rules" ? Hampered.ByRules : limits == "windows" ? Hampered.ByWindows : Hampered.ByHours;
        SeededCases.Run(problems, Cases, problem =>
        {
            long optimum = BruteForce.Optimum(problem), quick = LowerBound.Quick(problem).Score;
            if (optimum == long.MaxValue)
                return;
            long bound = Relaxed.FrontierOf(problem).Score;
            Assert.InRange(bound, quick, optimum);
            raised += bound > quick ? 1 : 0;
        });
        Assert.InRange(raised, Cases / 5, Cases);
    }

    [Fact]
    public void NeverPassesTheOptimumWithTravel() => SeededCases.Run(Hampered.ByTravel, Cases / 2, problem =>
    {
        if (new FieldBruteForce(problem).Best() is { } optimum)
            Assert.InRange(Relaxed.FrontierOf(problem).Score, LowerBound.Quick(problem).Score, optimum);
    });
}
