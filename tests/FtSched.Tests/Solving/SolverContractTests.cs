using FtSched.Checking;
using FtSched.Model;
using FtSched.Solving;
using FtSched.Tests.Model;
using static FtSched.Tests.Problems;

namespace FtSched.Tests.Solving;

public class SolverContractTests
{
    private static readonly Problem Medium = Generated(120, 20);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void The_same_seed_threads_and_moves_give_the_same_schedule(int threads)
    {
        var runs = Enumerable.Range(0, 3).AsParallel()
            .Select(_ => Solver.Default.Solve(Medium, Moves(400_001, threads), null, Token)).ToList();

        Assert.Single(runs.Select(run => SmallProblem.Contents(run.Schedule)).Distinct());
        Assert.All(runs, run => Assert.Equal((400_001, StopReason.MoveLimit), (run.Moves, run.StopReason)));
    }

    [Fact]
    public void Another_seed_gives_another_schedule() => Assert.NotEqual(
        SmallProblem.Contents(Solver.Default.Solve(Medium, Moves(200_000), null, Token).Schedule),
        SmallProblem.Contents(Solver.Default.Solve(Medium, Moves(200_000) with { Seed = 2 }, null, Token).Schedule));

    [Fact]
    public void Progress_gives_valid_schedules_that_get_better_and_end_with_the_result()
    {
        var reports = new List<SolveProgress>();
        var result = Solver.Default.Solve(Medium, Moves(300_000), new Listener(reports.Add), Token);

        Assert.True(reports.Count >= 2);
        Assert.Equal(0, reports[0].Moves);
        Assert.All(reports, report => Assert.True(Checker.Check(Medium, report.Schedule).IsValid));
        long[] scores = [.. reports.Select(report => report.Score.Total)];
        Assert.Equal(scores[..^1].Distinct().OrderDescending(), scores[..^1]);
        Assert.InRange(scores[^1], 0, Math.Min(scores[^2], scores[0] - 1));
        Assert.Same(reports[^1].Schedule, result.Schedule);
    }

    [Fact]
    public void Cancelling_returns_the_best_so_far()
    {
        using var source = new CancellationTokenSource();
        var listener = new Listener(report => source.CancelAfter(report.Moves > 0 ? 0 : Timeout.Infinite));

        var result = Solver.Default.Solve(Medium, new() { TimeLimit = null }, listener, source.Token);

        Assert.Equal(StopReason.Cancelled, result.StopReason);
        Assert.True(Checker.Check(Medium, result.Schedule).IsValid);
    }

    [Fact]
    public void The_time_limit_is_read_from_the_clock()
    {
        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(500), Clock = new SecondPerLook() };

        Assert.Equal(StopReason.TimeLimit, Solver.Default.Solve(Medium, options, null, Token).StopReason);
    }

    [Fact]
    public void Stopping_before_the_first_schedule_of_a_large_problem_throws()
    {
        var large = Generated(3000, 10);

        Assert.Throws<TimeoutException>(
            () => Solver.Default.Solve(large, new() { TimeLimit = TimeSpan.Zero }, null, Token));
        Assert.Throws<OperationCanceledException>(
            () => Solver.Default.Solve(large, null, null, new CancellationToken(true)));
    }

    [Fact]
    public void A_failing_progress_handler_ends_the_run_with_its_exception()
    {
        var listener = new Listener(report => _ = report.Moves == 0 ? 0 : throw new IOException());

        Assert.Throws<IOException>(() => Solver.Default.Solve(Medium, new() { TimeLimit = null }, listener, Token));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(50_000)]
    public void A_starting_schedule_is_never_made_worse(long moves)
    {
        var good = Solver.Default.Solve(Medium, Moves(1_000_000), null, Token);

        var again = Solver.Default.Solve(Medium, Moves(moves) with { Start = good.Schedule }, null, Token);

        Assert.InRange(again.Score.Total, 0, good.Score.Total);
    }

    [Fact]
    public void An_invalid_starting_schedule_is_refused() => Assert.Contains(
        "starting schedule is invalid",
        Assert.Throws<ArgumentException>(() => Solver.Default.Solve(Medium, new() { Start = new([], []) }, null, Token))
            .Message);

    [Fact]
    public void Options_out_of_range_are_refused() => Assert.All<SolveOptions>(
        [new() { Threads = 0 }, new() { Threads = 257 }, new() { MoveLimit = -1 },
            new() { TimeLimit = TimeSpan.MinValue }],
        options =>
            Assert.Throws<ArgumentOutOfRangeException>(() => Solver.Default.Solve(Medium, options, null, Token)));

    private sealed class Listener(Action<SolveProgress> onReport) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => onReport(value);
    }

    private sealed class SecondPerLook : TimeProvider
    {
        private long looks;

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Interlocked.Increment(ref looks);
    }
}
