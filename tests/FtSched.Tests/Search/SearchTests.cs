using FtSched.Generation;
using FtSched.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Search;

public class SearchTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void It_finds_the_optimum_of_tiny_problems() => SeededCases.Run(TinyProblems.Any, 200, problem =>
    {
        long optimum = BruteForce.Optimum(problem), score = long.MaxValue;
        for (long moves = 10_000; moves <= 10_000_000 && score > optimum; moves *= 10)
            score = Solver.Default.Solve(problem, Moves(moves), null, Token).Score.Total;
        Assert.Equal(optimum, score);
    });

    [Fact]
    public void Every_move_changes_the_cost_by_what_it_claims() => SeededCases.Run(TinyProblems.Tangled, 30, problem =>
    {
        var greedy = Solver.Greedy.Solve(problem, null, null, Token);
        var audited = Solver.Default.Solve(problem, Moves(20_000) with { VerifyMoves = true }, null, Token);
        Assert.InRange(audited.Score.Total, 0, greedy.Score.Total);
    });

    [Theory]
    [InlineData(Family.Mixed)]
    [InlineData(Family.RareSkills)]
    [InlineData(Family.ShortInterventions)]
    public void It_improves_on_the_greedy_schedule_with_40_domains_of_7_levels(Family family)
    {
        var problem = ProblemGenerator.Generate(
            new() { Interventions = 60, Technicians = 12, Domains = 40, Levels = 7, Family = family });

        var audited = Solver.Default.Solve(problem, Moves(30_000) with { VerifyMoves = true }, null, Token);

        Assert.True(audited.Score.Total < Solver.Greedy.Solve(problem, null, null, Token).Score.Total);
    }

    [Theory]
    [MemberData(nameof(SharedData.InstanceNames), MemberType = typeof(SharedData))]
    public void A_short_run_beats_the_organisers_reference(string name)
    {
        var result = Solver.Default.Solve(SharedData.ReadProblem(name), Moves(600_000), null, Token);

        Assert.InRange(
            result.Score.Total, SharedData.ScoreOf(name, "simple_bound"), SharedData.ScoreOf(name, "reference"));
    }

    [Fact]
    public void It_starts_from_a_stored_solution_with_idle_technicians_in_team_0()
    {
        var options = Moves(100_000) with { Start = SharedData.ReadSolution("B6") };

        var result = Solver.Default.Solve(SharedData.ReadProblem("B6"), options, null, Token);

        Assert.InRange(result.Score.Total, 0, SharedData.ScoreOf("B6", "reached"));
    }
}
