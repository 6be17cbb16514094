using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Bounds;

public class QuickBoundTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void NeverPassesTheOptimum() => SeededCases.Run(TinyProblems.Any, 150, problem =>
        Assert.InRange(LowerBound.Quick(problem).Score, 0, BruteForce.Optimum(problem)));

    [Theory]
    [MemberData(nameof(SharedData.InstanceNames), MemberType = typeof(SharedData))]
    public void LiesBetweenTheSimpleBoundAndARealSchedule(string name)
    {
        var problem = SharedData.ReadProblem(name);
        var score = Checker.Check(problem, SharedData.ReadSolution(name)).Score;
        var quick = new QuickBound(Feasibility.Index(problem));
        int[] ends = [(int)score.T1, (int)score.T2, (int)score.T3, (int)score.T4];

        Assert.InRange(quick.Bound.Score, SharedData.ScoreOf(name, "simple_bound"), score.Total);
        Assert.True(quick.MayMeet(ends));
        Assert.All(ends.Zip(quick.Floors), pair => Assert.True(pair.First >= pair.Second));
    }

    [Fact]
    public void LongInterventionsDoNotShareADay()
    {
        // One technician does one of the three a day: 2 × 120 + 70, where plain time gives 210.
        var end = LowerBound.Quick(Of(1, 0, Work(1, 70), Work(2, 70), Work(3, 70))).EndingTimes[0];
        Assert.Equal((310, new Bottleneck(BoundCause.Staff)), (end.Time, end.Bottleneck));
    }

    [Fact]
    public void TechniciansAreWhole()
    {
        // Three technicians make one team of two, where plain time gives 3 × 2 × 40 / 3 = 80.
        var problem = Of(3, 0, Enumerable.Range(1, 3).Select(id => Work(id, 40, heads: 2)));
        Assert.Equal(120, LowerBound.Quick(problem).EndingTimes[0].Time);
    }

    [Fact]
    public void AChainWaitsForTheNextDay()
    {
        var end = LowerBound.Quick(Of(5, 0, Work(1, 70, priority: 4), Work(2, 70, after: 1))).EndingTimes[0];
        Assert.Equal((190, BoundCause.Chain), (end.Time, end.Bottleneck.Cause));
    }

    [Fact]
    public void NamesTheScarceSkill()
    {
        var problem = new Problem(Of(0, 0).Definition with
        {
            Technicians = [new() { Id = 1, Levels = [2] }, new() { Id = 2, Levels = [1] }],
            Interventions =
                [.. Enumerable.Range(1, 2).Select(id => Work(id, 60) with { Requirements = [new(1, 2, 1)] })],
        });
        Assert.Equal(new(BoundCause.Skill, 1, 2), LowerBound.Quick(problem).EndingTimes[0].Bottleneck);
    }

    [Fact]
    public void WorkPinnedToOneTechnicianTakesTurns()
    {
        var problem = new Problem(Of(2, 0, Work(1, 60), Work(2, 60)).Definition with
        {
            Rules = [Rule.PinToTechnician(1, 2), Rule.PinToTechnician(2, 2)],
        });
        var end = LowerBound.Quick(problem).EndingTimes[0];
        Assert.Equal((120, new Bottleneck(BoundCause.Pins)), (end.Time, end.Bottleneck));
    }

    [Fact]
    public void APriorityThatCanBeOutsourcedMayEndAtZero()
    {
        var end = LowerBound.Quick(Of(1, 10, Work(1, 60), Work(2, 60, priority: 2))).EndingTimes[0];
        Assert.Equal((0, BoundCause.None), (end.Floor, end.Bottleneck.Cause));
    }

    [Fact]
    public void TwoPrioritiesCannotBothComeFirst()
    {
        var quick = new QuickBound(Feasibility.Index(Of(1, 0, Work(1, 60), Work(2, 60, priority: 2))));
        Assert.True(quick.MayMeet([60, Deadlines.None, Deadlines.None, Deadlines.None]));
        Assert.True(quick.MayMeet([120, 60, 0, 120]));
        Assert.False(quick.MayMeet([60, 60, Deadlines.None, Deadlines.None]));
    }

    [Fact]
    public void ASolveWithNoLimitStopsAtTheBound()
    {
        var problem = Of(2, 0, Enumerable.Range(1, 8).Select(id => Work(id, 60)));
        var result = Solver.Default.Solve(problem, new() { TimeLimit = null }, null, Token);
        Assert.Equal((StopReason.Optimal, 29 * 240, 0), (result.StopReason, result.LowerBound, result.Gap));
    }

    [Fact]
    public void AnUnprovenScheduleHasAGap()
    {
        var problem = Generated(60, 10);
        var result = Solver.Greedy.Solve(problem, null, null, Token);
        Assert.Equal((LowerBound.Quick(problem).Score, false), (result.LowerBound, result.IsOptimal));
        Assert.Equal(result.LowerBound, result.Score.Total * (1 - result.Gap), 1e-6);
    }
}
