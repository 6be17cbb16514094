using FtSched.Engine;
using FtSched.Literature.BalevGaci;
using FtSched.Literature.Common;
using static FtSched.Literature.Tests.Examples;
using static FtSched.Tests.Problems;

namespace FtSched.Literature.Tests;

public class BalevGaciTests
{
    [Fact]
    public void A_full_expert_costs_twice_a_beginner_and_a_successor_of_the_same_priority_doubles_beta()
    {
        var run = RunOf(
            WithStaff([[1, 0], [2, 2]], Work(1, 30, 2, heads: 2), Work(2, 30, 2, after: 1), Work(3, 30, 3, after: 2)));

        var coefficients = new Coefficients(run.NewPlan().Workload);

        // Priority 2 counts 10,000. Alpha is 120 x (1 + 0/3) and 120 x (1 + 3/3); beta is duration x heads.
        Assert.Equal((1_200_000, 2_400_000), (coefficients.Alpha(0, 1), coefficients.Alpha(1, 1)));
        Assert.Equal([2 * 60 * 10_000, 30 * 10_000, 30 * 100], coefficients.Beta);
    }

    [Fact]
    public void The_knapsack_beats_the_best_buy_and_leaves_work_with_successors()
    {
        // 1 is the best buy, 70 for 6, but 2 and 3 give 100 for the budget of 10. 4 would give 120 for 1.
        var run = RunOf(Of(
            1, 10, Work(1, 70).Costing(6), Work(2, 50).Costing(5), Work(3, 50).Costing(5), Work(4, 120).Costing(1),
            Work(5, 10, after: 4).Costing(null)));

        Assert.Equal([2, 3], run.Ids(Knapsack.Outsource(run)).Order());
    }

    [Fact]
    public void The_team_model_fills_the_day_better_than_its_start_does()
    {
        // Beside the forced 15, the longest first gives 15 + 80 or 15 + 35 + 45; three of 35 fill the day.
        var run =
            RunOf(WithStaff([[2], [1]], Work(0, 15), Work(1, 80), Work(2, 45), Work(3, 35), Work(4, 35), Work(5, 35)));
        var plan = run.NewPlan();

        var choice = new TeamModel(run, plan.Workload).Solve(plan.Day(0), [0, 1, 2, 3, 4, 5], forced: 0);

        Assert.Equal([0, 3, 4, 5], choice.Work.Order());
        Assert.Equal([1], run.TechnicianIds(choice.Members));
    }

    [Fact]
    public void The_team_model_takes_a_technician_on_only_for_work_that_pays_for_it()
    {
        // A second technician costs 120 and allows work worth 2 x 105: a gain of 90, against the work for one alone.
        foreach (var (alone, size) in new[] { (100, 1), (80, 2) })
        {
            var run = RunOf(Of(3, 0, Work(0, 15), Work(1, 105, heads: 2), Work(2, alone)));
            var plan = run.NewPlan();

            Assert.Equal(size, new TeamModel(run, plan.Workload).Solve(plan.Day(0), [0, 1, 2], 0).Members.Count);
        }
    }

    [Fact]
    public void Start_times_put_first_what_weighs_most_for_its_length()
    {
        var run = RunOf(Of(1, 0, Work(0, 100, priority: 1), Work(1, 10, priority: 2)));
        var plan = run.NewPlan();
        var team = plan.AddTeam(0, [0], 0, 1);

        // 28 x 110 + 14 x 10 = 3220 is less than 28 x 100 + 14 x 110 = 4340.
        Assert.True(StartTimeModel.TrySolve(run, plan, team.Day));
        Assert.Equal([10, 0], plan.Start);
        Assert.Equal([1, 0], team.Work);
    }

    [Fact]
    public void Start_times_do_not_exist_for_two_full_teams_that_wait_for_one_job()
    {
        // 1 and 2 share a team and both wait for 0, so they would end at 60 + 40 + 40.
        var run = RunOf(Of(2, 0, Work(0, 60), Work(1, 40, after: 0), Work(2, 40, after: 0)));
        var plan = run.NewPlan();
        plan.AddTeam(0, [0], 0);
        plan.AddTeam(0, [1], 1, 2);

        Assert.False(StartTimeModel.TrySolve(run, plan, plan.Day(0)));
    }

    [Fact]
    public void Chains_longer_than_a_day_are_left_out()
    {
        var run = RunOf(Of(1, 0, Work(0, 60), Work(1, 60, after: 0), Work(2, 1, after: 1)));

        Assert.Equal([0, 1], new DayBuilder(run, run.NewPlan()).WithShortChains());
    }

    [Fact]
    public void Work_whose_predecessor_was_not_chosen_is_taken_off_the_day()
    {
        // The model prefers the urgent 1 and 2, but 2 waits for 0, for which there is then no room. So 0 takes its
        // place.
        var run = RunOf(Of(1, 0, Work(0, 60, priority: 4), Work(1, 60), Work(2, 60, after: 0)));
        var plan = run.NewPlan();

        new DayBuilder(run, plan).Build(plan.Day(0));

        Assert.Equal([0, 1], plan.Day(0).Teams.Single().Work.Order());
        Assert.Equal(Draft.Waiting, plan.Start[2]);
    }

    [Fact]
    public void Cancelling_stops_the_native_solver()
    {
        // Thirty pigeons do not fit 29 holes, which takes ages to prove without symmetry or a relaxation.
        var model = new Google.OrTools.Sat.CpModel();
        var holes = Enumerable.Range(0, 30)
            .Select(_ => Enumerable.Range(0, 29).Select(_ => model.NewBoolVar("")).ToArray())
            .ToArray();
        Array.ForEach(holes, pigeon => model.AddBoolOr(pigeon));
        for (int hole = 0; hole < 29; hole++)
            model.AddAtMostOne(holes.Select(pigeon => pigeon[hole]));
        using var source = new CancellationTokenSource();
        var run = new Running.SolveRun(Of(1, 0, Work(0, 60)), new() { TimeLimit = null }, null, source.Token);
        var method = new MethodRun(run, run.Instance);
        source.CancelAfter(200);

        var stop = Assert.Throws<MethodStoppedException>(() => OrTools.Solve(method, model, 1e6, OrTools.Light));

        Assert.Equal(Solving.StopReason.Cancelled, stop.Reason);
    }
}
