using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Engine;
using FtSched.Exact.Modelling;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Exact.Tests;

public class AgainstSchedulesTests
{
    private static readonly int Cases = 100 * int.Parse(Environment.GetEnvironmentVariable("SCALE") ?? "1", null);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void NeverRefutesAScheduleWithTravelOrLongWork()
    {
        int raised = 0;
        SeededCases.Run(Hampered.ByAnything, Cases, problem =>
        {
            Score score = default;
            var error = Record.Exception(() => score = Solver.Default.Solve(problem, Moves(5000), null, Token).Score);
            if (error is not null)
            {
                Assert.IsType<UnmetRulesException>(error);
                return;
            }

            long bound = problem.Features.HasFlag(FieldFeatures.LongWork)
                ? StrongBound.Find(problem, new() { TimeLimit = null }, null, Token).Bound.Score
                : AssertAllows(problem, score, mostSteps: 40);
            Assert.InRange(bound, 0, score.Total);
            raised += bound > LowerBound.Quick(problem).Score ? 1 : 0;
        });
        Assert.InRange(raised, Cases / 10, Cases);
    }

    [Fact]
    public void NeverRefutesTheEndsOfASchedule() => SeededCases.Run(TinyProblems.Tangled, 12, problem =>
        AssertAllows(problem, Solver.Default.Solve(problem, Moves(30_000), null, Token).Score, mostSteps: 60));

    [Theory]
    [MemberData(nameof(SharedData.InstanceNames), MemberType = typeof(SharedData))]
    public void NeverRefutesARealSchedule(string name)
    {
        var problem = SharedData.ReadProblem(name);
        var score = Checker.Check(problem, SharedData.ReadSolution(name)).Score;

        // Aiming low spares the dear tries of deadlines that stand.
        AssertAllows(problem, score, mostSteps: 2, aim: LowerBound.Quick(problem).Score * 1005 / 1000);
    }

    [Fact]
    public void TeamSizesRefuteWhatChainsForbidButNotARealSchedule()
    {
        var instance = Feasibility.Index(SharedData.ReadProblem("A5"));
        var sizes = new SizeSearch(instance, Packing.For(instance), Token);
        Assert.NotNull(sizes.RefuteByChains([840, 255, 120, Deadlines.None], effort: 20));
        Assert.Null(sizes.RefuteByChains([855, 255, 120, 855], effort: 1));
    }

    private static long AssertAllows(Problem problem, Score score, int mostSteps, long? aim = null)
    {
        var frontier = Relaxed.FrontierOf(problem, mostSteps, aim ?? score.Total + 1);
        long[] ends = [score.T1, score.T2, score.T3, score.T4];
        Assert.InRange(frontier.Score, 0, score.Total);
        Assert.All(
            frontier.Refuted, deadlines => Assert.Contains(ends.Zip(deadlines), pair => pair.First > pair.Second));
        Assert.All(frontier.Describe().Zip(ends), pair => Assert.InRange(pair.First.Floor, 0, pair.Second));
        return frontier.Score;
    }
}
