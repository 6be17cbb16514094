using FtSched.Checking;
using FtSched.Generation;
using FtSched.Model;
using FtSched.Solving;
using static FtSched.Literature.Tests.Examples;
using static FtSched.Tests.Problems;

namespace FtSched.Literature.Tests;

public class ContractTests
{
    private static readonly Problem Medium = Generated(60, 12);

    public static TheoryData<string> Methods => Names;

    private static string Contents(SolveResult result) => string.Join(
        ';',
        result.Schedule.Assignments.Select(assignment => $"{assignment}")
            .Concat(result.Schedule.Days.SelectMany(day => day.Teams, (_, team) => string.Join(' ', team))));

    [Fact]
    public void The_names_are_those_of_the_command_line() => Assert.Equal(
        ["balev-gaci", "hashimoto", "jaskowski-wasik", "jaskowski-wasik-fast", "pokutta-stauffer"],
        PublishedMethods.All.Select(solver => solver.Name));

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_same_seed_and_moves_give_the_same_schedule(string name)
    {
        var runs = Enumerable.Range(0, 2).AsParallel().Select(_ => Named(name).Solve(Medium, Moves(2500), null, Token))
            .ToList();

        Assert.Equal(Contents(runs[0]), Contents(runs[1]));
        Assert.All(
            runs, run => Assert.Equal((2500, StopReason.MoveLimit, 0), (run.Moves, run.StopReason, run.Notes.Length)));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Only_the_randomised_methods_heed_the_seed(string name)
    {
        var schedules = Enumerable.Range(1, 2)
            .Select(seed => Contents(Named(
                name).Solve(Medium, Moves(name == "balev-gaci" ? 2500 : 40_000) with { Seed = seed }, null, Token)));

        Assert.Equal(name.StartsWith("jaskowski", StringComparison.Ordinal) ? 1 : 2, schedules.Distinct().Count());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Without_the_moves_for_a_first_schedule_it_keeps_what_it_has_and_says_so(string name)
    {
        var problem = Of(1, 0, Enumerable.Range(1, 10).Select(id => Work(id, 120)));

        var result = Named(name).Solve(problem, Moves(name == "balev-gaci" ? 10 + 9 + 8 : 3), null, Token);

        Assert.Equal(
            $"{name} ran out of moves before its first schedule was whole, "
            + "so 7 of 10 interventions were scheduled greedily.",
            Assert.Single(result.Notes));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Wherever_the_moves_end_the_schedule_is_valid(string name)
    {
        var problem = Generated(30, 8, Family.ShortInterventions);

        for (int moves = 0; moves < 200; moves += 13)
            Assert.True(Checker.Check(problem, Named(name).Solve(problem, Moves(moves), null, Token).Schedule).IsValid);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Without_time_it_finishes_greedily_and_says_so(string name)
    {
        var result = Named(name).Solve(Medium, new() { TimeLimit = TimeSpan.Zero }, null, Token);

        Assert.Equal(StopReason.TimeLimit, result.StopReason);
        Assert.StartsWith($"{name} ran out of time", Assert.Single(result.Notes));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Cancelling_returns_the_best_so_far(string name)
    {
        using var source = new CancellationTokenSource();

        var result = Named(name).Solve(Medium, new() { TimeLimit = null }, new Canceller(source), source.Token);

        Assert.Equal(StopReason.Cancelled, result.StopReason);
        Assert.Empty(result.Notes);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_starting_schedule_is_never_made_worse(string name)
    {
        var good = Solver.Default.Solve(Medium, Moves(50_000), null, Token);

        var again = Named(name).Solve(Medium, Moves(500) with { Start = good.Schedule }, null, Token);

        Assert.InRange(again.Score.Total, 0, good.Score.Total);
    }

    [Theory]
    [InlineData("jaskowski-wasik", "A9", 28280)]
    [InlineData("jaskowski-wasik-fast", "A2", 4755)]
    [InlineData("hashimoto", "A4", 13452)]
    [InlineData("pokutta-stauffer", "A3", 11880)]
    [InlineData("balev-gaci", "A4", 13620)]
    public void It_reaches_its_papers_score_on_a_small_real_instance(string name, string instance, long score)
    {
        var moves = Moves(name == "balev-gaci" ? 3000 : 400_000);

        Assert.InRange(Named(name).Solve(SharedData.ReadProblem(instance), moves, null, Token).Score.Total, 0, score);
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => source.Cancel();
    }
}
