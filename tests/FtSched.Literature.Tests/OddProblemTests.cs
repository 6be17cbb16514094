using FtSched.Checking;
using FtSched.Model;
using FtSched.Solving;
using static FtSched.Literature.Tests.Examples;
using static FtSched.Tests.Problems;

namespace FtSched.Literature.Tests;

public class OddProblemTests
{
    public static TheoryData<string> Methods => Names;

    private static SolveResult Solve(string name, Problem problem, long moves = 1000)
    {
        var result = Named(name).Solve(problem, Moves(moves), null, Token);
        Assert.True(Checker.Check(problem, result.Schedule).IsValid);
        return result;
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void With_nothing_to_schedule_it_ends_at_once(string name) => Assert.All(
        [Of(0, 0), Of(1, 20, Work(1, 60), Work(2, 60)), Of(0, 10, Work(1, 60))],
        problem => Assert.Equal(0, Named(name).Solve(problem, new() { TimeLimit = null }, null, Token).Score.Total));

    [Theory]
    [MemberData(nameof(Methods))]
    public void Work_that_nobody_can_do_is_outsourced_or_refused(string name)
    {
        Intervention[] work = [Work(1, 121), Work(2, 10, after: 1), Work(3, 10, heads: 2), Work(4, 10)];

        Assert.Equal([1, 2, 3], Solve(name, Of(1, 30, work)).Outsourced);
        Assert.Throws<InfeasibleProblemException>(() => Solve(name, Of(1, 29, work)));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Teams_can_have_300_members(string name)
    {
        var problem = Of(
            600, 0, Work(1, 60, heads: 300), Work(2, 60, heads: 300), Work(3, 60, heads: 256), Work(4, 60, heads: 44));

        // 900 technician-hours do not fit 600 technicians in one hour.
        Assert.Equal(120, Solve(name, problem, 100).Score.T1);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_team_can_do_120_interventions_in_a_day(string name) =>
        Assert.Equal(120, Solve(name, Of(2, 0, Enumerable.Range(1, 240).Select(id => Work(id, 1)))).Score.T1);

    [Theory]
    [MemberData(nameof(Methods))]
    public void Urgent_work_may_wait_for_less_urgent_work(string name)
    {
        var problem = Of(1, 0, Work(1, 10, priority: 1, after: 3), Work(2, 50, priority: 2), Work(3, 20, priority: 4));

        // 3, then 1, then 2.
        Assert.Equal(28 * 30 + 14 * 80 + 80, Solve(name, problem, 200).Score.Total);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_chain_of_20000_is_scheduled(string name)
    {
        var chain =
            Of(2, 0, Enumerable.Range(0, 20_000).Select(id => id == 0 ? Work(id, 15) : Work(id, 15, after: id - 1)));

        Assert.Equal(20_000 * 15, Solve(name, chain, name == "balev-gaci" ? 200 : 25_000).Score.T1);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Work_for_more_days_than_the_limit_is_refused(string name) => Assert.Throws<InvalidProblemException>(
        () => Solve(name, Of(1, 0, Enumerable.Range(0, 3651).Select(id => Work(id, 120)))));

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_largest_costs_do_not_overflow(string name)
    {
        var work = Enumerable.Range(0, 30).Select(id => Work(id, 120).Costing(Limits.MaxCost / 2));

        Assert.Equal(28 * 120, Solve(name, Of(1, Limits.MaxCost, work)).Score.T1);
    }

    /// <summary>These have short days, absences, zero weights, null and zero costs, and inverted priorities.</summary>
    [Theory]
    [MemberData(nameof(Methods))]
    public void Tangled_problems_get_valid_schedules_from_the_method_itself(string name) => SeededCases.Run(
        TinyProblems.Tangled,
        name == "balev-gaci" ? 10 : 40,
        problem => Assert.Empty(Solve(name, problem, name == "balev-gaci" ? 1000 : 5000).Notes));
}
