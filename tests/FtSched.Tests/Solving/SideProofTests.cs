using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Search.Steering;
using FtSched.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Solving;

public class SideProofTests
{
    private const long Optimum = 29 * 120;

    // The quick bound is 29 × 80, so nothing but a prover ends a run on it.
    private static readonly Problem Small = Of(2, 0, Work(1, 40, heads: 2), Work(2, 40), Work(3, 40));

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void A_proof_ends_a_run_without_a_limit()
    {
        var options = new SolveOptions { TimeLimit = null, Threads = 1, Prover = new Fake(run => run.Raise(Optimum)) };

        var result = Solver.Default.Solve(Small, options, null, Token);

        Assert.Equal((Optimum, StopReason.Optimal), (result.LowerBound, result.StopReason));
    }

    [Fact]
    public void A_run_by_moves_does_not_depend_on_a_prover()
    {
        var options = Moves(300_000) with { Prover = new Fake(run => run.Raise(Optimum)) };

        var result = Solver.Default.Solve(Small, options, null, Token);

        Assert.Equal((29 * 80, 300_000), (result.LowerBound, result.Moves));
    }

    [Fact]
    public void A_prover_that_fails_costs_a_note_and_not_the_schedule()
    {
        var prover = new Fake(run =>
        {
            run.Raise(Optimum);
            throw new InvalidOperationException("Out of luck.");
        });

        var result = Solver.Default.Solve(Small, new() { TimeLimit = null, Threads = 1, Prover = prover }, null, Token);

        Assert.Equal(Optimum, result.Score.Total);
        Assert.EndsWith("Out of luck.", Assert.Single(result.Notes));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Refuted_deadlines_are_no_goals(bool isRefuted)
    {
        var instance = Feasibility.Index(Small);
        var first = Solver.Greedy.Solve(Small, null, null, Token).Schedule.ToDraft(instance);
        int[] order = [0, 1, 2, 3];
        var pool = new Pool(instance, first, new QuickBound(instance), [(order, 1)])
        {
            IsRefuted = deadlines => isRefuted && Deadlines.For(deadlines, 0) < 120,
        };
        pool.Add(first, order);
        var rng = new Rng(1);

        var goals = Enumerable.Range(0, 200).Select(_ => pool.Next(rng).Goal);

        Assert.Equal(isRefuted, goals.All(goal => Deadlines.For(goal.Deadlines, 0) >= 120));
    }

    private sealed class Fake(Action<IProofSink> prove) : BoundProver
    {
        internal override void Prove(IProofSink run, TimeSpan? time, CancellationToken token) => prove(run);
    }
}
