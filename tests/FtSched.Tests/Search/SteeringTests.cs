using FtSched.Construction;
using FtSched.Engine;
using FtSched.Proofs;
using FtSched.Search.Steering;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Search;

public class SteeringTests
{
    private const int None = Deadlines.None;
    private static readonly int[] Order = [0, 1, 2, 3];

    // One technician has two days' work of each of two priorities, and the budget buys two days.
    private static readonly Instance TwoClasses = Feasibility.Index(Of(1, 2, Enumerable.Range(0, 4)
        .Select(id => Work(id, 120) with { Priority = 1 + id / 2, OutsourcingCost = 1 })));

    [Theory]
    [InlineData(1, 240, 2)]
    [InlineData(480, 1, 0)]
    public void The_budget_goes_to_the_priority_whose_deadline_is_tight(int t1, int t2, int outsourcedOfFirst)
    {
        var picker = new OutsourcingPicker(TwoClasses, [1, 1, 1, 1]);
        int[] order = t1 < t2 ? Order : [1, 0, 2, 3];

        int[] outsourced = picker.PickFor(order, [t1, t2, None, None], Greedy(), price: 28, new Rng(1));

        Assert.Equal(2, outsourced.Length);
        Assert.Equal(outsourcedOfFirst, outsourced.Count(each => TwoClasses.Priority[each] == 0));
    }

    [Fact]
    public void A_goal_inherits_the_effort_of_an_easier_one_that_failed_and_of_no_other()
    {
        var tallies = new Tallies();
        var failed = GoalOf(tallies, [120, None, None, None]);
        tallies.Close(new(failed, 0, true, null), new(null, Distance: 1.5), moves: 5000);

        var (harder, other) = (GoalOf(tallies, [120, 480, None, None]), GoalOf(tallies, [240, 360, None, None]));

        Assert.Equal((5000, 1.5), (harder.Tally.Inherited, harder.Tally.Distance));
        Assert.Equal((0, 0.0), (other.Tally.Inherited, other.Tally.Distance));
    }

    [Fact]
    public void The_nearest_standstill_is_kept_for_as_long_as_its_goal_is()
    {
        var tallies = new Tallies();
        var goal = GoalOf(tallies, [120, None, None, None]);
        Outcome near = new(null, 0.5, new(Greedy(), [1])), far = new(null, 2, new(Greedy(), [2]));
        tallies.Close(new(goal, 0, true, null), near, moves: 1);
        tallies.Close(new(goal, 0, false, null), far, moves: 1);

        tallies.KeepStandstillsOf([goal]);
        Assert.Same(near.Standstill, goal.Tally.Standstill);
        tallies.KeepStandstillsOf([]);
        Assert.Null(goal.Tally.Standstill);
    }

    private static Goal GoalOf(Tallies tallies, int[] deadlines)
    {
        var goal = new Goal(Order, Greedy(), deadlines, 0, Share: 1);
        return goal with { Tally = tallies.Of(goal, bestScore: 1) };
    }

    private static Draft Greedy()
    {
        var builder = new GreedyBuilder(TwoClasses, Draft.Empty(TwoClasses, []));
        builder.TryAddAll(() => false);
        return builder.ToDraft();
    }
}
