using FtSched.Construction;
using FtSched.Engine;
using FtSched.Proofs;
using FtSched.Search.State;
using FtSched.Search.Walking;

namespace FtSched.Tests.Search;

public class WalkTests
{
    [Fact]
    public void Moves_allocate_nothing_once_the_teams_exist()
    {
        var walk = new Walk(Overloaded(), new Rng(1), verifyMoves: false);
        walk.Take(300_000);

        long before = GC.GetAllocatedBytesForCurrentThread();
        int tried = walk.Take(100_000);

        // A recycled team may still outgrow its arrays; one object per move would be megabytes.
        Assert.Equal(100_000, tried);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2000);
    }

    [Fact]
    public void The_audit_names_the_step_after_which_a_cost_is_wrong()
    {
        var schedule = Overloaded();
        CostAudit.Verify(schedule, "loading");
        schedule.Cost++;

        var error = Assert.Throws<InvalidOperationException>(() => CostAudit.Verify(schedule, "a faulty move"));

        Assert.StartsWith("After a faulty move, the total cost", error.Message);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(Draft.Outsourced, false)]
    public void A_draft_whose_work_waits_for_outsourced_work_is_not_loaded(int startOfFirst, bool isLoaded)
    {
        var instance = Feasibility.Index(Problems.Of(1, 100, [Problems.Work(1, 30), Problems.Work(2, 30, after: [1])]));
        var draft = new Draft(instance, [startOfFirst, 30], [new(0, [0], isLoaded ? [0, 1] : [1])]);
        var schedule = new WorkingSchedule(SearchModel.TryCreate(instance, null, () => false));

        Assert.Equal(isLoaded, new DraftLoader(schedule, new Rng(1)).TryLoad(draft, [120, 120, 120, 120]));
    }

    /// <summary>80 hours of work for 10 technicians in 6 hours, so the walk never ends early.</summary>
    private static WorkingSchedule Overloaded()
    {
        var instance =
            Feasibility.Index(Problems.Of(10, 20, Enumerable.Range(0, 40).Select(id => Problems.Work(id, 60, heads: 2))));
        var builder = new GreedyBuilder(instance, Draft.Empty(instance, []));
        builder.TryAdd(0, () => false);
        var schedule = new WorkingSchedule(SearchModel.TryCreate(instance, null, () => false));
        new Weighting(schedule).Reset();
        Assert.True(new DraftLoader(schedule, new Rng(1)).TryLoad(builder.ToDraft(), [360, 360, 360, 360]));
        return schedule;
    }
}
