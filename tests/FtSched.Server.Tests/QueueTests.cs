using System.Net;
using System.Net.Http.Json;
using FtSched.Server.Runs;
using FtSched.Solving;
using Microsoft.Extensions.DependencyInjection;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

public sealed class SqliteQueueTests() : QueueTests(null);

public sealed class PostgresQueueTests() : QueueTests(Migrated.NewDatabase());

/// <summary>The server takes no runs here, so each test is the worker.</summary>
public abstract class QueueTests : IDisposable
{
    private static readonly Model.Problem Small = Of(1, 0, Work(1, 60));

    private readonly ScratchFolder folder = new();
    private readonly LocalServer server;
    private readonly RunClaims claims;

    protected QueueTests(string database)
    {
        server = new(new ServerOptions(folder.Path) { DatabaseUrl = database, Runs = 0 });
        claims = server.Services.GetRequiredService<RunClaims>();
    }

    public void Dispose()
    {
        server.Dispose();
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public async Task Plans_take_turns_however_many_runs_one_has()
    {
        long[] plans = [await server.Add(Small), await server.Add(Small), await server.Add(Small)];
        foreach (int plan in new[] { 0, 0, 0, 0, 1, 1, 2 })
            await server.Start(new { problemId = plans[plan] });

        List<long> order = [];
        while (Take(RunLane.Batch) is { } claim)
        {
            order.Add(claim.Id);
            claims.End(claim, RunState.Done);
        }

        Assert.Equal([1, 5, 7, 2, 6, 3, 4], order);
    }

    [Fact]
    public async Task A_worker_that_was_given_up_changes_nothing_and_the_result_is_saved_once()
    {
        long plan = await server.Add(Small), run = await server.Start(new { problemId = plan });
        var result = Solver.Greedy.Solve(Small, new(), null, TestContext.Current.CancellationToken);
        var lost = Take(RunLane.Batch);
        Assert.Equal(lost.Id, claims.Take(RunLane.Batch, "worker", lost.Token).Id);
        claims.Keep(lost, result.Schedule, result.Score.Total, null);

        Assert.Equal((true, false), (claims.Reclaim(lost), claims.Reclaim(lost)));
        var heir = Take(RunLane.Resumed);
        claims.Keep(lost, new([], []), 1, null);

        Assert.Equal((false, false), (claims.MayGoOn(lost, TimeSpan.Zero), claims.End(lost, RunState.Done)));
        Assert.Equal((true, false), (claims.End(heir, RunState.Done), claims.End(heir, RunState.Done)));
        Assert.Equal(HttpStatusCode.OK, (await server.Send($"POST runs/{run}/accept", null, "If-Match: *")).StatusCode);
        var latest = (await server.Get($"problems/{plan}/versions"))[0];
        Assert.Equal(
            (2, result.Score.Total),
            (latest.GetProperty("version").GetInt32(), latest.GetProperty("score").GetInt64()));
        await server.Finish(run);
        var schedule = new StringContent($"{await server.Get($"problems/{plan}/schedule")}");
        await server.Send($"PUT problems/{plan}/schedule", schedule, "If-Match: *");
        Assert.Equal(
            HttpStatusCode.Conflict, (await server.Send($"POST runs/{run}/accept", null, "If-Match: *")).StatusCode);
    }

    [Fact]
    public async Task A_run_that_keeps_losing_its_worker_fails()
    {
        long run = await server.Start(new { problemId = await server.Add(Small), priority = "planner" });

        for (var claim = Take(RunLane.Planner); claim is not null; claim = Take(RunLane.Resumed))
            claims.Reclaim(claim);

        var ended = await server.Finish(run);
        Assert.Equal(("failed", 3), ($"{ended.GetProperty("state")}", ended.GetProperty("attempts").GetInt32()));
    }

    [Fact]
    public async Task A_cancelled_run_whose_worker_is_lost_does_not_start_again()
    {
        long run = await server.Start(new { problemId = await server.Add(Small) });
        var claim = Take(RunLane.Batch);

        await server.Send($"POST runs/{run}/cancel");

        Assert.False(claims.MayGoOn(claim, TimeSpan.Zero));
        claims.Reclaim(claim);
        Assert.Equal("cancelled", $"{(await server.Finish(run)).GetProperty("state")}");
    }

    [Fact]
    public async Task A_request_sent_again_with_its_key_makes_no_second_run()
    {
        var request = new { problemId = await server.Add(Small), key = "monday", seed = 1 };

        Assert.Equal(await server.Start(request), await server.Start(request));
        Assert.Equal(
            HttpStatusCode.Conflict,
            (await server.Send("POST runs", JsonContent.Create(request with { seed = 2 }))).StatusCode);
    }

    private Claim Take(RunLane lane) => claims.Take(lane, "worker", $"{Guid.NewGuid()}");
}
