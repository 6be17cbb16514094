using FtSched.Engine;
using FtSched.Literature.Common;
using FtSched.Literature.Hashimoto;
using static FtSched.Literature.Tests.Examples;
using static FtSched.Tests.Problems;

namespace FtSched.Literature.Tests;

public class HashimotoTests
{
    [Fact]
    public void Outsourcing_takes_the_most_work_for_the_cost_once_its_successors_are_gone()
    {
        // Each costs 10. Job 0 is 240 of work but must wait until 3, of 60, has gone; that beats 2's 50 and not 1's
        // 100.
        var run = RunOf(Of(2, 30, Work(0, 120, heads: 2), Work(1, 100), Work(2, 50), Work(3, 60, after: 0)));

        Assert.Equal([1, 3, 0], RatioOutsourcing.Pick(run.Instance, job => RatioOutsourcing.Work(run, job)));
    }

    [Fact]
    public void Work_counts_the_smallest_team_and_not_the_largest_requirement()
    {
        var run = RunOf(WithStaff([[1, 0], [0, 1]], Work(0, 30).Needing(new(1, 1, 1), new(2, 1, 1))));

        Assert.Equal(2 * 30, RatioOutsourcing.Work(run, 0));
    }

    [Fact]
    public void The_24_permutations_are_narrowed_to_12_then_6_then_2()
    {
        var workload =
            RunOf(Of(1, 0, Enumerable.Range(1, 4).Select(id => Work(id, 10, priority: id)))).NewPlan().Workload;
        int builds = 0;

        // The lower the weights of priority 1 and then 2, the better the made-up score.
        var finalists = HashimotoSolver.Narrow([.. Criteria.ForEachPermutation(workload)], criteria =>
        {
            builds++;
            criteria.BestScore = 100 * criteria.Values[0] + criteria.Values[1];
        });

        Assert.Equal(24 + 12 + 6, builds);
        Assert.Equal([[1, 4, 28, 14], [1, 4, 14, 28]], finalists.Select(criteria => criteria.Values));
    }

    [Fact]
    public void The_last_job_of_a_priority_and_its_predecessors_gain_its_weight()
    {
        var plan = RunOf(
            Of(1, 0, Work(0, 10), Work(1, 10, priority: 2), Work(2, 10, priority: 2), Work(3, 10, after: 1))).NewPlan();
        plan.AddTeam(0, [0], 0, 1, 3, 2);
        var criteria = new Criteria(plan.Workload, [28, 14, 4, 1]);

        criteria.Learn(plan);

        // 3 ends priority 1, so it and 1 gain 28; 2 ends priority 2 and gains 14. Job 1 must still come before 3.
        Assert.Equal([28, 14 + 28, 14 + 14, 28 + 28], criteria.Values);
        Assert.Equal([1, 3], criteria.Order(new Rng(1))[..2]);
    }

    [Fact]
    public void The_greedy_prefers_the_first_day_then_the_fewest_recruits_then_the_earliest_start()
    {
        var run = RunOf(
            Of(6, 0, Work(0, 70, heads: 2), Work(1, 60), Work(2, 30, heads: 3), Work(3, 10), Work(4, 120, heads: 3)));
        var plan = run.NewPlan();

        new Greedy(run, plan).Build([0, 1, 2, 3, 4]);

        // 2 joins 0's team for one recruit, not 1's for two or a new one for three. 3 needs none in either, and starts
        // sooner after 1. Two are left idle, too few for 4.
        Assert.Equal([0, 0, 70, 60, 120], plan.Start);
        Assert.Equal(3, plan.TeamOf[0].Members.Count);
    }

    [Fact]
    public void The_critical_path_phase_moves_the_head_of_a_chain_so_that_its_end_can_follow()
    {
        // 2 waits for 1, which is a day late behind 0. Swapping 0 and 1 frees 2 to go beside 0, on the second day.
        var run = RunOf(Of(3, 0, Work(0, 120, heads: 2), Work(1, 120, heads: 2), Work(2, 120, after: 1)));
        var plan = run.NewPlan();
        plan.AddTeam(0, [0, 1], 0);
        plan.AddTeam(1, [0, 1], 1);
        plan.AddTeam(2, [0], 2);

        UntilOptimal(() => new LocalSearch(run, plan).ShortenCriticalPaths());

        Assert.Equal([120, 0, 120], plan.Start);
    }

    [Fact]
    public void The_packing_phase_brings_like_work_together_and_frees_technicians()
    {
        // Two teams of three each do an hour for three and an hour for one; a swap leaves teams of three and one.
        var run = RunOf(Of(6, 0, Work(0, 60, heads: 3), Work(1, 60), Work(2, 60, heads: 3), Work(3, 60)));
        var plan = run.NewPlan();
        plan.AddTeam(0, [0, 1, 2], 0, 1);
        plan.AddTeam(0, [3, 4, 5], 2, 3);

        UntilOptimal(() => new LocalSearch(run, plan).Pack());

        Assert.Equal((4, 29 * 120), (plan.Staffing(), plan.Score()));
    }

    [Fact]
    public void A_move_that_would_make_a_job_late_is_undone()
    {
        var plan = RunOf(Of(3, 0, Work(0, 60), Work(1, 60, heads: 2))).NewPlan();
        Team first = plan.AddTeam(0, [0], 0), second = plan.AddTeam(0, [1, 2], 1);
        var timer = new DayTimer(plan);
        Array.Fill(timer.Due, 119);

        Assert.False(new Hashimoto.Moves(plan, timer, new Waste(plan)).TryInsert(1, first, mustSave: true));
        Assert.Equal([[0], [1, 2], [0], [1]], [first.Members, second.Members, first.Work, second.Work]);
    }
}
