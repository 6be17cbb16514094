using CsCheck;
using FtSched.Checking;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Search.Tidying;
using FtSched.Solving;
using FtSched.Tests.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Planning;

public class TidyingTests
{
    [Fact]
    public void It_keeps_every_rule_and_makes_no_ending_time_later() =>
        SeededCases.Run(Gen.Select(TinyProblems.Tangled, Gen.Int), 200, drawn =>
        {
            var (problem, given) = RandomRules.FromASchedule(drawn.Item1, new Random(drawn.Item2));

            var (before, after) = (Checker.Check(problem, given), Checker.Check(problem, Tidy(problem, given)));

            Assert.Empty(after.Violations);
            var (old, now) = (before.Score, after.Score);
            Assert.True(now.T1 <= old.T1 && now.T2 <= old.T2 && now.T3 <= old.T3 && now.T4 <= old.T4);
            Assert.Subset(before.Outsourced.ToHashSet(), after.Outsourced.ToHashSet());
        });

    [Fact]
    public void A_spare_technician_is_released_and_takes_outsourced_work_that_fits()
    {
        // Intervention 3 would end after 1 does, so it stays outsourced.
        var problem = Of(3, 20, Work(1, 60), Work(2, 60), Work(3, 90));

        var tidy = Tidy(problem, new([new(1, [], [[1, 2, 3]])], [new(1, 1, 0, 1)]));

        Assert.Equal([1, 2], tidy.Assignments.Select(at => at.InterventionId));
        Assert.All(tidy.Days[0].Teams, team => Assert.Single(team));
    }

    [Fact]
    public void Work_starts_as_early_as_its_predecessor_allows()
    {
        var problem = Of(1, 0, Work(1, 30), Work(2, 30, after: 1));

        var tidy = Tidy(problem, new([new(1, [], [[1]]), new(2, [], [[1]])], [new(1, 1, 45, 1), new(2, 2, 90, 1)]));

        Assert.Equal([(1, 0), (1, 30)], tidy.Assignments.Select(at => (at.Day, at.Start)));
    }

    [Fact]
    public void Pairs_stay_together_from_day_to_day()
    {
        var problem = Of(4, 0, Enumerable.Range(1, 4).Select(id => Work(id, 120, heads: 2)));

        var tidy = Tidy(problem, new(
            [new(1, [], [[1, 2], [3, 4]]), new(2, [], [[1, 3], [2, 4]])],
            [new(1, 1, 0, 1), new(2, 1, 0, 2), new(3, 2, 0, 1), new(4, 2, 0, 2)]));

        Assert.Equivalent(tidy.Days[0].Teams.Select(
            team => $"{team[0]}{team[1]}"), tidy.Days[1].Teams.Select(team => $"{team[0]}{team[1]}"));
    }

    [Fact]
    public void Two_days_of_work_alone_go_to_two_technicians()
    {
        var problem = Of(2, 0, Work(1, 120), Work(2, 120, after: 1));

        var tidy = Tidy(
            problem, new([new(1, [], [[1], [2]]), new(2, [], [[1], [2]])], [new(1, 1, 0, 1), new(2, 2, 0, 1)]));

        Assert.NotEqual(tidy.Days[0].Teams[0][0], tidy.Days[1].Teams[0][0]);
    }

    [Fact]
    public void The_default_solver_leaves_no_team_a_spare_technician()
    {
        var problem =
            Of(12, 0, Enumerable.Range(0, 20).Select(id => Work(id, 50, heads: 2, after: id < 3 ? [] : [id - 3])));

        var schedule =
            Solver.Default.Solve(problem, Moves(20_000), null, TestContext.Current.CancellationToken).Schedule;

        Assert.All(schedule.Assignments, at => Assert.Equal(2, schedule.Days[at.Day - 1].Teams[at.Team - 1].Length));
    }

    private static Schedule Tidy(Problem problem, Schedule schedule)
    {
        var instance = Feasibility.Index(problem);
        return Tidier.Tidy(instance, schedule.ToDraft(instance), () => false).ToSchedule(instance);
    }
}
