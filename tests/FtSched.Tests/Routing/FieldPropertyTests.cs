using FtSched.Bounds;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Planning;
using FtSched.Solving;

namespace FtSched.Tests.Routing;

public class FieldPropertyTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void The_search_finds_the_best_schedule_of_a_tiny_problem_and_the_bound_is_below_it() => Each(120, random =>
    {
        var problem = FieldProblems.Draw(random, mostWork: 3, mostStaff: 2, mostDays: 2, allowsLongWork: false);
        long? best = new FieldBruteForce(problem).Best();

        Assert.Equal(best, TrySolve(problem, 20_000)?.Score.Total);
        if (best is not null)
            Assert.InRange(LowerBound.Quick(problem).Score, 0, best.Value);
    });

    [Fact]
    public void Every_step_keeps_the_routes_valid_and_their_score_right() => Each(150, random =>
    {
        var problem = FieldProblems.Draw(random, mostWork: 10, mostStaff: 5, mostDays: 5);

        if (TrySolve(problem, 3000, verifies: true) is { } result)
            Assert.InRange(result.LowerBound, 0, Checker.Check(problem, result.Schedule).Score.Total);
    });

    [Fact]
    public void A_schedule_can_be_explained_improved_on_and_replanned() => Each(100, random =>
    {
        var problem = FieldProblems.Draw(random, mostWork: 10, mostStaff: 5, mostDays: 5);
        if (TrySolve(problem, 3000) is not { } given)
            return;
        var explainer = new Explainer(problem, given.Schedule);
        foreach (var work in problem.Interventions)
        {
            Assert.NotEmpty(explainer.Intervention(work.Id));
            bool isLate = given.Report.Late.Any(late => late.InterventionId == work.Id);
            Assert.Equal(isLate, !explainer.Lateness(work.Id).IsEmpty);
            Assert.All(explainer.Alternatives(work.Id), other => Assert.Equal(
                given.Score.Total + other.ScoreChange, Checker.Check(problem, other.Schedule).Score.Total));
        }

        Assert.InRange(TrySolve(problem, 500, start: given.Schedule).Score.Total, 0, given.Score.Total);
        var more = new Problem(problem.Definition with
        {
            Interventions = problem.Interventions.Add(
                new() { Id = 99, Duration = 1, Priority = 1, OutsourcingCost = 0 }),
        });
        var limits = Moves(4000, verifies: true);
        var options = new ReplanOptions { FromDay = 1, New = [99], WithAlternatives = true, Limits = limits };
        var repairs = Replanner.Replan(more, given.Schedule, options, Token).Alternatives;
        Assert.All(repairs, each => Assert.True(each.Report.IsValid));
    });

    private static void Each(int count, Action<Random> test) =>
        Assert.All(Enumerable.Range(0, count), seed => test(new Random(seed)));

    private static SolveOptions Moves(int moves, bool verifies) =>
        new() { MoveLimit = moves, TimeLimit = null, Threads = 1, VerifyMoves = verifies };

    private static SolveResult TrySolve(Problem problem, int moves, bool verifies = false, Schedule start = null)
    {
        try
        {
            return Solver.Default.Solve(problem, Moves(moves, verifies) with { Start = start }, null, Token);
        }
        catch (Exception error) when (error is InfeasibleProblemException or UnmetRulesException)
        {
            return null;
        }
    }
}
