using FtSched.Model;
using FtSched.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Solving;

public class OddProblemTests
{
    private static SolveResult Solve(Problem problem, long moves = 20_000) =>
        Solver.Default.Solve(problem, Moves(moves), null, TestContext.Current.CancellationToken);

    [Fact]
    public void No_interventions_give_an_empty_schedule_at_once()
    {
        var result = Solve(Of(technicians: 0, budget: 0));

        Assert.Equal((0, StopReason.Optimal), (result.Score.Total, result.StopReason));
        Assert.Empty(result.Schedule.Days);
    }

    [Fact]
    public void A_run_ends_when_nothing_is_left_to_decide()
    {
        var chain = Of(2, 0, Work(1, 100), Work(2, 30, after: 1));

        var result =
            Solver.Default.Solve(chain, new() { TimeLimit = null }, null, TestContext.Current.CancellationToken);

        // The second does not fit after the first, so it ends at 120 + 30: (28 + 1) x 150.
        Assert.Equal((4350, StopReason.Optimal), (result.Score.Total, result.StopReason));
    }

    [Fact]
    public void Work_without_requirements_still_needs_a_technician_and_the_rest_are_idle_or_absent()
    {
        var definition = Of(4, 0, Work(1, 60)).Definition;
        var problem = new Problem(definition with
        {
            Technicians = definition.Technicians.SetItem(0, definition.Technicians[0] with { DaysOff = [1] }),
        });

        var day = Assert.Single(Solve(problem).Schedule.Days);

        Assert.Equal([1], day.NotWorking);
        Assert.Equal([1, 2], day.Teams.Select(team => team.Length));
    }

    [Fact]
    public void Work_that_nobody_can_do_is_outsourced_with_its_successors()
    {
        var result = Solve(Of(1, 30, Work(1, 121), Work(2, 10, after: 1), Work(3, 10, heads: 2), Work(4, 10)));

        Assert.Equal([1, 2, 3], result.Outsourced);
        Assert.Equal(30, result.OutsourcingCost);
    }

    [Fact]
    public void Without_the_budget_for_that_the_cause_and_the_budget_needed_are_named()
    {
        var problem = Of(1, 19, Work(8, 10, heads: 2), Work(9, 10, after: 8));

        var error = Assert.Throws<InfeasibleProblemException>(() => Solve(problem));

        Assert.Equal([8], error.InterventionIds);
        Assert.Equal(20, error.BudgetNeeded);
        Assert.Contains(
            "intervention 8 needs 2 technician(s) of level 1 in domain 1, but the staff has 1", error.Message);
    }

    [Fact]
    public void No_budget_helps_where_the_work_may_not_be_outsourced()
    {
        var problem = Of(1, 1000, Work(1, 500), Work(2, 10, after: 1) with { OutsourcingCost = null });

        var error = Assert.Throws<InfeasibleProblemException>(() => Solve(problem));

        Assert.Null(error.BudgetNeeded);
        Assert.Contains("intervention 2 may not be outsourced", error.Message);
    }

    [Fact]
    public void Teams_can_have_more_than_255_members()
    {
        var problem = Of(
            600, 0, Work(1, 60, heads: 300), Work(2, 60, heads: 300), Work(3, 60, heads: 256), Work(4, 60, heads: 44));

        // 900 technician-hours do not fit 600 technicians in one hour; two teams of 300 do it in two.
        Assert.Equal(120, Solve(problem).Score.T1);
    }

    [Fact]
    public void A_starting_schedule_may_have_a_needlessly_huge_team()
    {
        var problem = Of(256, 0, Work(1, 60, heads: 1), Work(2, 60, heads: 1));
        var start = new Schedule([new(1, [], [Enumerable.Range(1, 256)])], [new(1, 1, 0, 1), new(2, 1, 60, 1)]);

        var result = Solver.Default.Solve(
            problem, Moves(5000) with { Start = start }, null, TestContext.Current.CancellationToken);

        Assert.Equal(60, result.Score.T1);
    }

    [Fact]
    public void A_team_can_do_120_interventions_in_a_day() =>
        Assert.Equal(120, Solve(Of(2, 0, Enumerable.Range(1, 240).Select(id => Work(id, 1))), 200_000).Score.T1);

    [Fact]
    public void Urgent_work_may_wait_for_less_urgent_work_that_comes_later_in_the_list()
    {
        var score = Solve(
            Of(1, 0, Work(1, 10, priority: 1, after: 3), Work(2, 50, priority: 2), Work(3, 20, priority: 4))).Score;

        // 3, then 1, then 2.
        Assert.Equal((30, 80, 80), (score.T1, score.T2, score.T4));
    }

    [Fact]
    public void A_chain_of_20000_is_scheduled()
    {
        var chain =
            Of(2, 0, Enumerable.Range(0, 20_000).Select(id => id == 0 ? Work(id, 15) : Work(id, 15, after: id - 1)));

        Assert.Equal(20_000 * 15, Solve(chain).Score.T1);
    }

    [Fact]
    public void Work_for_more_days_than_the_limit_is_refused()
    {
        var problem = Of(1, 0, Enumerable.Range(0, 3651).Select(id => Work(id, 120)));

        Assert.Contains("at least 3651 days", Assert.Throws<InvalidProblemException>(() => Solve(problem)).Message);
    }

    [Fact]
    public void The_largest_costs_do_not_overflow()
    {
        var work = Enumerable.Range(0, 30).Select(id => Work(id, 120) with { OutsourcingCost = Limits.MaxCost / 2 });

        Assert.Equal(28 * 120, Solve(Of(1, Limits.MaxCost, work)).Score.T1);
    }
}
