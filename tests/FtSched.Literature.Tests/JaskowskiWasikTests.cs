using FtSched.Engine;
using FtSched.Literature.Common;
using FtSched.Literature.JaskowskiWasik;
using static FtSched.Literature.Tests.Examples;
using static FtSched.Tests.Problems;

namespace FtSched.Literature.Tests;

public class JaskowskiWasikTests
{
    private static Assigner AssignerFor(MethodRun run, Plan plan) =>
        new(plan, Array.ConvertAll(run.Staff.Original, new Significance(run.Instance).Value));

    [Fact]
    public void Urgency_comes_from_all_successors_but_rank_and_delay_only_from_those_of_the_class()
    {
        var workload =
            RunOf(Of(1, 0, Work(0, 10, 3), Work(1, 20, 1, after: 0), Work(2, 40, 2, after: 1))).NewPlan().Workload;

        int[] urgency = workload.Urgencies([0, 1, 2, 3]);

        Assert.Equal([0, 0, 1], urgency);
        Assert.Equal([2, 1, 1], workload.Tails(urgency, _ => 1));
        Assert.Equal([30, 20, 40], workload.Tails(urgency, job => job.Duration));
        Assert.Equal([0, 0, 0], workload.Urgencies([1, 0, 2, 3]));
    }

    [Fact]
    public void Importance_and_value_weigh_skills_by_demand_over_supply()
    {
        var run = RunOf(WithStaff(
            [[1, 0], [1, 2]], Work(0, 10)
                .Needing(new Model.Requirement(1, 1, 2)), Work(1, 30, 2)
                .Needing(new(1, 1, 1), new(2, 2, 1))));

        var significance = new Significance(run.Instance);

        // Domain 1 at level 1: (1 x 10 x 2 + 2 x 30 x 1) / 2 holders = 40. Domain 2 at level 2: 2 x 30 / 1 = 60.
        Assert.Equal((2 * 40, 40 + 60), (significance.Importance([0]), significance.Importance([1])));
        Assert.Equal((40, 40 + 2 * 60), (significance.Value(0), significance.Value(1)));
    }

    [Fact]
    public void A_minimal_team_spares_the_most_valuable_even_if_it_is_then_larger()
    {
        var run = RunOf(WithStaff([[1, 1], [1, 0], [0, 1]], Work(0, 60).Needing(new(1, 1, 1), new(2, 1, 1))));
        var plan = run.NewPlan();

        AssignerFor(run, plan).TryAssign(plan.Jobs[0]);

        Assert.Equal([1, 2], run.TechnicianIds(plan.TeamOf[0].Members));
    }

    [Fact]
    public void The_first_hill_climber_swaps_where_that_frees_technicians()
    {
        // Two teams of three each do an hour for three and an hour for one; a swap leaves teams of three and one.
        var run = RunOf(Of(6, 0, Work(0, 60, heads: 3), Work(1, 60), Work(2, 60, heads: 3), Work(3, 60)));
        var plan = run.NewPlan();
        plan.AddTeam(0, [0, 1, 2], 0, 1);
        plan.AddTeam(0, [3, 4, 5], 2, 3);

        Assert.True(new HillClimber(run, plan, AssignerFor(run, plan)).FreeTechnicians());
        Assert.Equal(4, plan.Staffing());
    }

    [Fact]
    public void The_second_hill_climber_moves_work_to_a_new_team_and_closes_the_gap()
    {
        var run = RunOf(Of(2, 0, Work(0, 40), Work(1, 30), Work(2, 20)));
        var plan = run.NewPlan();
        plan.AddTeam(0, [0], 0, 1, 2);

        new HillClimber(run, plan, AssignerFor(run, plan)).Compress();

        // 1 goes to the idle technician. 2 moves up behind 0, and then to 1's team, which is free at 30.
        Assert.Equal([0, 0, 30], plan.Start);
    }

    [Theory]
    [InlineData(19, new[] { 0, 120, 240, Draft.Waiting })]
    [InlineData(20, new[] { 0, 120, Draft.Outsourced, Draft.Outsourced })]
    public void The_last_work_is_outsourced_if_the_budget_covers_its_successors_too(long budget, int[] start)
    {
        var run = RunOf(Of(
            1, budget, Work(0, 120).Costing(null), Work(1, 120).Costing(null), Work(2, 120), Work(3, 10, 2, after: 2)));
        var plan = run.NewPlan();
        var assigner = AssignerFor(run, plan);
        Array.ForEach(plan.Jobs[..3], job => assigner.TryAssign(job));

        new TailOutsourcing(run, plan, assigner, new HillClimber(run, plan, assigner)).Shorten([0, 1, 2]);

        Assert.Equal(start, plan.Start);
    }

    [Fact]
    public void Nothing_is_outsourced_that_does_not_lower_the_score()
    {
        // Both end at 120, and the budget pays for only one.
        var problem = Of(2, 10, Work(0, 120), Work(1, 120));

        Assert.Empty(PublishedMethods.JaskowskiWasik.Solve(problem, null, null, Token).Outsourced);
    }

    [Theory]
    [InlineData(0, "0|1|2|3|4|5")]
    [InlineData(1, "0 2|1|3|4|5")]
    [InlineData(2, "0 1|2|3|4|5")]
    public void Connecting_takes_work_without_precedences_that_differs_by_less_than_epsilon(int epsilon, string packs)
    {
        // 1 differs from 0 by one technician, and no three fit in a day. 3 is less urgent, and 4 precedes 5.
        var run = RunOf(Of(
            3, 0, Work(0, 50, heads: 2), Work(1, 50, heads: 3), Work(2, 50, heads: 2), Work(3, 10, 2, heads: 2),
            Work(4, 10, heads: 2), Work(5, 10, heads: 2, after: 4)));

        Assert.Equal(packs, string.Join('|', Connecting.Connect(run, epsilon).Select(pack => string.Join(' ', pack))));
    }

    [Fact]
    public void The_permutations_find_that_short_work_of_priority_2_should_come_first()
    {
        var problem = Of(1, 0, Work(0, 100), Work(1, 10, priority: 2));

        // 28 x 110 + 14 x 10 + 110, against 28 x 100 + 14 x 110 + 110.
        Assert.Equal(3330, PublishedMethods.JaskowskiWasikFast.Solve(problem, null, null, Token).Score.Total);
    }
}
