using FtSched.Bounds;
using FtSched.Model;
using FtSched.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Exact.Tests;

public class StrongBoundTests
{
    private static readonly BoundOptions Unlimited = new() { TimeLimit = null, Threads = 1 };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("A1")]
    [InlineData("A2")]
    [InlineData("A3")]
    public void ProvesTheSmallRealInstances(string name)
    {
        var result = StrongBound.Find(SharedData.ReadProblem(name), Unlimited, null, Token);
        Assert.Equal(
            (SharedData.ScoreOf(name, "reached"), StopReason.Optimal), (result.Bound.Score, result.StopReason));
    }

    [Fact]
    public void NoWorkHasTheBoundZero()
    {
        var result = StrongBound.Find(Of(0, 0), Unlimited, null, Token);
        Assert.Equal((0, StopReason.Optimal), (result.Bound.Score, result.StopReason));
    }

    [Fact]
    public void NoWeightsHaveTheBoundZero()
    {
        var problem = new Problem(Generated(70, 8).Definition with { Weights = new(0, 0, 0, 0) });
        var result = StrongBound.Find(problem, Unlimited, null, Token);
        Assert.Equal((0, StopReason.Finished), (result.Bound.Score, result.StopReason));
    }

    [Fact]
    public void RulesCountInTheProof()
    {
        // Without the rule the optimum is 29 × 60.
        var problem = new Problem(Of(2, 0, Work(1, 60), Work(2, 60)).Definition with { Rules = [Rule.MostTeams(1)] });
        var result = StrongBound.Find(problem, Unlimited, null, Token);
        Assert.Equal((29 * 120, StopReason.Optimal), (result.Bound.Score, result.StopReason));
    }

    [Fact]
    public void WithNoTimeItGivesTheQuickBound()
    {
        var problem = Generated(50, 10);
        var result = StrongBound.Find(problem, new() { TimeLimit = TimeSpan.Zero }, null, Token);
        Assert.Equal((LowerBound.Quick(problem).Score, StopReason.TimeLimit), (result.Bound.Score, result.StopReason));
    }

    [Fact]
    public void CancellingKeepsWhatWasProven()
    {
        using var stop = new CancellationTokenSource();
        var progress = new CancelAtFirstRise(stop);
        var result = StrongBound.Find(Generated(150, 25), Unlimited, progress, stop.Token);
        Assert.Equal((progress.Bounds[^1], StopReason.Cancelled), (result.Bound.Score, result.StopReason));
        Assert.True(progress.Bounds[^1] > progress.Bounds[0]);
    }

    private sealed class CancelAtFirstRise(CancellationTokenSource stop) : IProgress<long>
    {
        public List<long> Bounds { get; } = [];

        public void Report(long value)
        {
            Bounds.Add(value);
            if (Bounds.Count == 2)
                stop.Cancel();
        }
    }
}
