using static FtSched.Literature.Tests.Examples;
using static FtSched.Tests.Problems;

namespace FtSched.Literature.Tests;

public class ScoreTests
{
    /// <summary>
    /// Each ceiling is the method's own score. Without any one of the parts named above it, the score is higher.
    /// </summary>
    [Theory]

    // The knapsack, repeating, the team model, the greedy start's partners; start times; doubling beta.
    [InlineData("balev-gaci", "B10", 8000, 42960)]
    [InlineData("balev-gaci", "A8", 8000, 22080)]
    [InlineData("balev-gaci", "A7", 8000, 32730)]

    // The permutations, learning, critical paths, packing, swaps, insertions; outsourcing.
    [InlineData("hashimoto", "A8", 60_000, 17587)]
    [InlineData("hashimoto", "B10", 60_000, 36600)]

    // Connecting, the permutations, rank, importance, either hill climber, outsourcing; delay.
    [InlineData("jaskowski-wasik", "B10", 300_000, 36840)]
    [InlineData("jaskowski-wasik", "A6", 300_000, 20430)]

    // The permutations, delay, importance, either hill climber, outsourcing.
    [InlineData("jaskowski-wasik-fast", "B2", 300_000, 21450)]

    // Outsourcing, pairing, each list, the local search, adapting the swaps; adapting the neighbours; the matching.
    [InlineData("pokutta-stauffer", "B10", 60_000, 39600)]
    [InlineData("pokutta-stauffer", "A9", 60_000, 30840)]
    [InlineData("pokutta-stauffer", "A6", 60_000, 20580)]
    public void It_reaches_a_score_that_takes_all_its_parts(string name, string instance, int moves, long ceiling) =>
        Assert.InRange(
            Named(name).Solve(SharedData.ReadProblem(instance), Moves(moves), null, Token).Score.Total, 0, ceiling);
}
