using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Engine;
using FtSched.Exact.Modelling;
using FtSched.Exact.Refuting;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Exact.Tests;

public class ExactSolverTests
{
    private static readonly SolveOptions Unlimited = new() { TimeLimit = null, Threads = 1 };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void TheModelAloneFindsAndProvesTheOptimum() => SeededCases.Run(TinyProblems.Any, 40, problem =>
    {
        var instance = Feasibility.Index(problem);
        var best = Solver.Greedy.Solve(problem, null, null, Token).Schedule.ToDraft(instance);
        var frontier = new Frontier(instance, new QuickBound(instance));
        long bound = CompleteSearch.Run(instance, frontier, best, Unlimited, better => best = better, Token);

        var report = Checker.Check(problem, best.ToSchedule(instance));
        long optimum = BruteForce.Optimum(problem);
        Assert.Equal((true, optimum, optimum), (report.IsValid, report.Score.Total, bound));
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void UnderRulesTheModelAloneFindsTheOptimumOrThatThereIsNone(bool hasWindows) =>
        SeededCases.Run(hasWindows ? Hampered.ByWindows : Hampered.ByRules, 80, problem =>
        {
            var instance = Feasibility.Index(problem);
            var frontier = new Frontier(instance, new QuickBound(instance));
            Draft best = null;
            long optimum = BruteForce.Optimum(problem);
            long Search() => CompleteSearch.Run(instance, frontier, null, Unlimited, better => best = better, Token);
            if (optimum == long.MaxValue)
            {
                Assert.Throws<InfeasibleProblemException>(() => Search());
                return;
            }

            long bound = Search();
            var report = Checker.Check(problem, best.ToSchedule(instance));
            Assert.Equal((true, optimum, optimum), (report.IsValid, report.Score.Total, bound));
        });

    [Fact]
    public void ProvesTheOptimumUnderRulesAndWindows() => SeededCases.Run(Hampered.ByWindows, 15, problem =>
    {
        long optimum = BruteForce.Optimum(problem);
        SolveResult Solve() => new ExactSolver().Solve(problem, Unlimited, null, Token);
        if (optimum == long.MaxValue)
            Assert.Throws<InfeasibleProblemException>(Solve);
        else
            Assert.Equal((optimum, optimum), Solve() is var result ? (result.Score.Total, result.LowerBound) : default);
    });

    [Fact]
    public void NamesWhatItCannotHonour()
    {
        var problem = new Problem(Of(1, 10, Work(1, 60)).Definition with { OutsourcingWeight = 1 });
        var error =
            Assert.Throws<NotSupportedException>(() => new ExactSolver().Solve(problem, Unlimited, null, Token));
        Assert.Contains("outsourcing", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ProvesTheOptimumOfTinyProblems() => SeededCases.Run(TinyProblems.Any, 10, problem =>
    {
        var result = new ExactSolver().Solve(problem, Unlimited, null, Token);
        Assert.Equal((BruteForce.Optimum(problem), StopReason.Optimal), (result.Score.Total, result.StopReason));
    });

    [Fact]
    public void AnUnfinishedSearchGivesItsBoundAndNotItsSchedule()
    {
        var problem = Generated(25, 8);
        var instance = Feasibility.Index(problem);
        var greedy = Solver.Greedy.Solve(problem, null, null, Token).Schedule.ToDraft(instance);
        var frontier = new Frontier(instance, new QuickBound(instance));
        long bound = CompleteSearch.Run(instance, frontier, greedy, Moves(20_000), _ => { }, Token);

        long reached = Solver.Default.Solve(problem, Moves(100_000), null, Token).Score.Total;
        Assert.True(reached < greedy.Score);
        Assert.InRange(bound, 0, reached);
    }

    [Fact]
    public void CancellingStopsTheNativeSolver()
    {
        var problem = Generated(25, 8);
        var instance = Feasibility.Index(problem);
        var greedy = Solver.Greedy.Solve(problem, null, null, Token).Schedule.ToDraft(instance);
        var frontier = new Frontier(instance, new QuickBound(instance));
        using var stop = new CancellationTokenSource();
        var best = greedy;
        long bound = CompleteSearch.Run(instance, frontier, greedy, Unlimited, StopAt, stop.Token);

        Assert.True(stop.IsCancellationRequested);
        Assert.InRange(bound, 0, best.Score - 1);

        void StopAt(Draft better)
        {
            best = better;
            stop.Cancel();
        }
    }

    [Fact]
    public void RefusesALargeProblem()
    {
        var error = Assert.Throws<InvalidProblemException>(
            () => new ExactSolver().Solve(Generated(201, 10), Unlimited, null, Token));
        Assert.Contains("at most 200 interventions", error.Message, StringComparison.Ordinal);
    }
}
