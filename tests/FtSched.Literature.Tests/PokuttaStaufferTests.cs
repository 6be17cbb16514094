using FtSched.Engine;
using FtSched.Literature.Common;
using FtSched.Literature.PokuttaStauffer;
using static FtSched.Literature.Tests.Examples;
using static FtSched.Tests.Problems;

namespace FtSched.Literature.Tests;

public class PokuttaStaufferTests
{
    private static readonly int[] NoLimits = [int.MaxValue, int.MaxValue, int.MaxValue, int.MaxValue];

    private static string[] Packs(MethodRun run)
    {
        var workload = run.NewPlan().Workload;
        return [.. new Pairing(
            run, workload).Pair(workload).Jobs.Select(job => string.Join(' ', run.Ids(job.Parts))).Order()];
    }

    [Fact]
    public void The_cost_measure_weighs_work_by_the_ending_times_that_it_delays()
    {
        // For the same cost: 30 x (28 + 14 + 4 + 1) = 1410, 60 x (14 + 4 + 1) = 1140 and 2 x 120 x (4 + 1) = 1200.
        var run = RunOf(Of(2, 20, Work(0, 30), Work(1, 60, priority: 2), Work(2, 120, priority: 3, heads: 2)));

        Assert.Equal([0, 2], PokuttaStaufferSolver.Outsource(run));
    }

    [Fact]
    public void The_matching_beats_taking_the_first_good_pair()
    {
        // Teams of 2, 3, 1 and 4. Only sizes one apart may pair, so taking 0 with 1 would leave the others single.
        var run =
            RunOf(Of(4, 0, Work(0, 60, heads: 2), Work(1, 60, heads: 3), Work(2, 60, heads: 1), Work(3, 60, heads: 4)));

        Assert.Equal(["0 2", "1 3"], Packs(run));
    }

    [Fact]
    public void Two_pairs_that_would_wait_for_each_other_are_cut()
    {
        // 0 precedes 2, and 1 precedes 3. By size 0 goes with 3 and 1 with 2, and each pack would precede the other.
        var run = RunOf(Of(
            3, 0, Work(0, 15, heads: 1), Work(
                1, 15, heads: 3), Work(2, 15, heads: 3, after: 0), Work(3, 15, heads: 1, after: 1)));
        var graph = new PackGraph(run.NewPlan().Workload);

        Assert.Null(graph.TryJoin(0, 3, NoLimits));
        Assert.Equal([(0, 3), (1, 2)], graph.TryJoin(1, 2, NoLimits).Order());
        Assert.Equal(3, Packs(run).Length);
    }

    [Fact]
    public void A_pair_that_links_two_chains_into_too_long_a_one_is_cut()
    {
        // 0 precedes 2, and 1 precedes 3: chains of 120. With 1 and 2 joined, 0, that pack and 3 take a day each.
        var run = RunOf(Of(1, 0, Work(0, 60), Work(1, 60), Work(2, 60, after: 0), Work(3, 60, after: 1)));
        var graph = new PackGraph(run.NewPlan().Workload);

        Assert.Equal([(1, 2)], graph.TryJoin(1, 2, [299, 0, 0, 0]));
        Assert.Equal(120, graph.ChainEnds()[0]);
        Assert.Null(graph.TryJoin(1, 2, [300, 0, 0, 0]));
    }

    [Fact]
    public void The_starting_lists_go_by_priority_by_team_and_by_path()
    {
        var run = RunOf(
            Of(3, 0, Work(0, 10, priority: 2), Work(1, 10), Work(2, 20, heads: 3), Work(3, 50, heads: 2, after: 1)));

        // The paths from 1, 3 and 2 take 60, 50 and 20.
        Assert.Equal([[1, 2, 3, 0], [2, 3, 1, 0], [1, 3, 2, 0]], StartingLists.For(run, run.NewPlan().Workload));
    }

    [Fact]
    public void The_starting_lists_keep_a_predecessor_at_its_own_priority()
    {
        var run = RunOf(Of(1, 0, Work(0, 10, priority: 3), Work(1, 10, priority: 2), Work(2, 10, after: 0)));

        Assert.All(StartingLists.For(run, run.NewPlan().Workload), list => Assert.Equal([2, 1, 0], list));
    }

    [Fact]
    public void A_list_is_scheduled_in_order_with_the_smallest_and_least_skilled_teams()
    {
        var run = RunOf(WithStaff(
            [[1, 0], [0, 1], [2, 2], [1, 1]],
            Work(0, 60).Needing(new(1, 1, 1), new(2, 1, 1)), Work(1, 60), Work(2, 60, after: 0)));
        var generator = new SerialGenerator(run, run.NewPlan().Workload);

        UntilOptimal(() => generator.Generate([2, 0, 1], long.MaxValue));

        // 2 follows 0 at once, and fills its team's day; so 1 needs a new team.
        Assert.Equal([0, 0, 60], generator.Plan.Start);
        Assert.Equal([3], run.TechnicianIds(generator.Plan.TeamOf[0].Members));
    }

    [Fact]
    public void Each_kind_of_swap_keeps_to_its_own_pairs()
    {
        var jobs = RunOf(Of(1, 0, Enumerable.Range(0, 100).Select(id => Work(id, 10, 1 + id / 25)))).NewPlan().Jobs;
        var picker = new SwapPicker(jobs, new Rng(1));
        int[] list = [.. Enumerable.Range(0, 100)];
        int Widest(SwapKind kind, int unit) => Enumerable.Range(0, 500)
            .Select(_ => picker.Draw(list, kind)).Max(swap => Math.Abs(swap.First / unit - swap.Second / unit));

        // The list holds the priorities in blocks of 25.
        Assert.Equal(
            (0, 1, 3, SwapPicker.Reach),
            (Widest(SwapKind.SamePriority, 25), Widest(
                SwapKind.AdjacentPriority, 25), Widest(SwapKind.Any, 25), Widest(SwapKind.Nearby, 1)));
    }

    [Fact]
    public void A_kind_that_improves_is_drawn_more_often()
    {
        var picker = new SwapPicker([], new Rng(1));
        for (int reward = 0; reward < 88; reward++)
            picker.Reward(SwapKind.Nearby);

        // 3 + 88 of the 100 in the urn.
        Assert.InRange(Enumerable.Range(0, 1000).Count(_ => picker.DrawKind() == SwapKind.Nearby), 870, 950);
    }

    [Fact]
    public void The_local_search_mends_a_list_that_wastes_a_day()
    {
        // In this order 50 and 40 share the first day, and 70 and 80 need one each; two full days are enough.
        var run = RunOf(Of(1, 0, Work(0, 50), Work(1, 40), Work(2, 70), Work(3, 80)));
        var search = new ListSearch(run, new SerialGenerator(run, run.NewPlan().Workload), [0, 1, 2, 3]);
        Assert.Equal(29 * 320, search.Score);

        UntilOptimal(() => search.Run(100));

        Assert.Equal(29 * 240, run.BestScore);
    }
}
