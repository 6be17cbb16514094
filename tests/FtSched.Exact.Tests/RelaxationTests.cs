using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Exact.Tests;

public class RelaxationTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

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

    [Fact]
    public void NeverRefutesTheEndsOfASchedule() => SeededCases.Run(TinyProblems.Tangled, 12, problem =>
        AssertAllows(problem, Solver.Default.Solve(problem, Moves(30_000), null, Token).Score, mostSteps: 60));

    [Theory]
    [MemberData(nameof(SharedData.InstanceNames), MemberType = typeof(SharedData))]
    public void NeverRefutesARealSchedule(string name)
    {
        var problem = SharedData.ReadProblem(name);
        AssertAllows(problem, Checker.Check(problem, SharedData.ReadSolution(name)).Score, mostSteps: 5);
    }

    [Fact]
    public void PrioritiesShareOneBudget()
    {
        // Either can be outsourced, but not both. Keeping priority 2 costs (14 + 1) × 60.
        var problem = Of(1, 10, Work(1, 60), Work(2, 60, priority: 2));
        Assert.Equal(15 * 60, Relaxed.FrontierOf(problem).Score);
    }

    [Fact]
    public void OutsourcingTakesTheSuccessorsAlong()
    {
        // The budget pays for two. The long ones have a successor each, so one long and one short stay: 120 + 10.
        var problem = Of(1, 20, Work(1, 120), Work(2, 10, after: 1), Work(3, 120), Work(4, 10, after: 3));
        Assert.Equal(29 * 130, Relaxed.FrontierOf(problem).Score);
    }

    [Fact]
    public void OneTechnicianCannotServeTwoRareSkillsAtOnce()
    {
        var problem = new Problem(Of(0, 0).Definition with
        {
            DomainCount = 2,
            Technicians = [new() { Id = 1, Levels = [1, 1] }, new() { Id = 2, Levels = [0, 0] }],
            Interventions = [.. Enumerable.Range(1, 2)
                .Select(id => Work(id, 60) with { Requirements = [new(id, 1, 1)] })],
        });
        var end = Relaxed.FrontierOf(problem).Describe()[0];
        Assert.Equal(60, LowerBound.Quick(problem).EndingTimes[0].Time);
        Assert.Equal((120, BoundCause.Teams), (end.Time, end.Bottleneck.Cause));
    }

    [Fact]
    public void ATeamStaysTogetherAllDay()
    {
        // Both technicians do the first together, so they also do the others together, one after the other.
        var problem = Of(2, 0, Work(1, 40, heads: 2), Work(2, 40), Work(3, 40));
        Assert.Equal((29 * 80, 29 * 120), (LowerBound.Quick(problem).Score, Relaxed.FrontierOf(problem).Score));
    }

    [Fact]
    public void TeamsMadeForUrgentWorkLastTheirDay()
    {
        // Ending priority 1 at 30 takes two teams of one, so the work for two waits for day 2: 28 × 30 + 150.
        var problem = Of(2, 0, Work(1, 30), Work(2, 30), Work(3, 30, priority: 4, heads: 2));
        Assert.Equal(28 * 30 + 150, Relaxed.FrontierOf(problem).Score);
    }

    private static void AssertAllows(Problem problem, Score score, int mostSteps)
    {
        var frontier = Relaxed.FrontierOf(problem, mostSteps);
        long[] ends = [score.T1, score.T2, score.T3, score.T4];
        Assert.InRange(frontier.Score, 0, score.Total);
        Assert.All(
            frontier.Refuted, deadlines => Assert.Contains(ends.Zip(deadlines), pair => pair.First > pair.Second));
        Assert.All(frontier.Describe().Zip(ends), pair => Assert.InRange(pair.First.Floor, 0, pair.Second));
    }
}
