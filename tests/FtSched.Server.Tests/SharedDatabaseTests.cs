using System.Net;
using System.Text.Json;
using FtSched.Office;
using FtSched.Server.Runs;
using FtSched.Server.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

/// <summary>Several servers and workers on one PostgreSQL.</summary>
public sealed class SharedDatabaseTests : IDisposable
{
    private static readonly Model.Problem Small = Of(1, 0, Work(1, 60)), Large = Generated(150, 12);

    private readonly string url = Postgres.Shared.NewDatabase();
    private readonly ScratchFolder folder = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Servers_that_start_at_once_migrate_once_and_lose_no_update()
    {
        var servers = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Factory.StartNew(
            () => Serve(url), Token, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        using LocalServer first = servers[0], second = servers[1], third = servers[2];
        long id = await first.Add(Small);

        var answers = await Task.WhenAll(servers.Concat(servers).Select(server => server.Send(
            $"PUT problems/{id}", new ByteArrayContent(JsonFormat.WriteProblem(Small)), "If-Match: \"1\"")));

        Assert.Equal([200, 412, 412, 412, 412, 412], answers.Select(each => (int)each.StatusCode).Order());
        Assert.Equal(2, (await third.Get($"problems/{id}/versions")).GetArrayLength());
        Assert.Equal(Schema.Migrations.Length, second.Database.Number($"SELECT count(*) FROM schema_version"));
    }

    [Fact]
    public async Task A_server_and_a_worker_that_stop_leave_no_connection_open()
    {
        using (var server = Serve(url))
        using (var worker = StartWorker(url))
        {
            await server.Finish(await server.Start(new { problemId = await server.Add(Small) }));
            await worker.StopAsync(Token);
        }

        using var watcher = Serve(Postgres.Shared.NewDatabase());
        string name = new Uri(url).Segments[^1];
        long Open() => watcher.Database.Number($"SELECT count(*) FROM pg_stat_activity WHERE datname = {name}");
        for (int waits = 0; waits < 300 && Open() > 0; waits++)
            await Task.Delay(100, Token);
        Assert.Equal(0, Open());
    }

    [Fact]
    public async Task A_planner_passes_a_long_batch_run_which_any_server_can_watch_and_cancel()
    {
        using LocalServer one = Serve(url), other = Serve(url);
        long batch = await one.Start(new { problemId = await one.Add(Large), seconds = 600 });
        long small = await one.Add(Small), behind = await one.Start(new { problemId = small });
        Assert.Contains("No worker", $"{await Until(other, batch, "warning")}");
        using var worker = StartWorker(url);
        await Until(other, batch, "score");

        long advice = await one.Start(new { problemId = small, priority = "planner", kind = "advise", moves = 100 });

        Assert.Equal("done", $"{(await other.Finish(advice)).GetProperty("state")}");
        Assert.Contains("Pressure", other.Services.GetRequiredService<IRunQueue>().AdviceOf(advice).Html.Value);
        Assert.Equal("waiting", $"{(await other.Get($"runs/{behind}")).GetProperty("state")}");
        await other.Send($"POST runs/{batch}/cancel");
        Assert.Equal("cancelled", $"{(await one.Finish(batch)).GetProperty("state")}");
        Assert.Equal("done", $"{(await one.Finish(behind)).GetProperty("state")}");
        await worker.StopAsync(Token);
    }

    [Fact]
    public async Task A_server_and_a_worker_outlive_a_restart_of_the_database()
    {
        using var postgres = new Postgres();
        string own = postgres.NewDatabase();
        using var server = Serve(own);
        using var worker = StartWorker(own);
        long id = await server.Add(Large);
        long first = await server.Start(new { problemId = id, seconds = 600 });
        long second = await server.Start(new { problemId = await server.Add(Small) });
        await Until(server, first, "score");

        postgres.Stop();
        Assert.Equal((503, 503, 200), (await Status("problems"), await Status("/readyz"), await Status("/healthz")));
        postgres.Start();

        Assert.Equal(200, await Status("/readyz"));
        (await server.Send($"POST runs/{first}/cancel")).EnsureSuccessStatusCode();
        Assert.Equal(1, (await server.Finish(first)).GetProperty("attempts").GetInt32());
        Assert.Equal("done", $"{(await server.Finish(second)).GetProperty("state")}");
        Assert.Equal(2, (await server.Get($"problems/{id}/versions")).GetArrayLength());
        await worker.StopAsync(Token);

        async Task<int> Status(string path) => (int)(await server.Send($"GET {path}")).StatusCode;
    }

    [Fact]
    public async Task A_burst_of_many_more_requests_than_connections_all_go_through()
    {
        using var server = Serve($"{url}?pool_size=3");
        var request = new { problemId = await server.Add(Small) };

        long[] runs = await Task.WhenAll(Enumerable.Range(0, 40).Select(_ => server.Start(request)));

        Assert.Equal(40, runs.Distinct().Count());
    }

    [Fact]
    public async Task A_database_from_a_later_release_is_left_alone()
    {
        using var server = Serve(url);

        server.Database.Execute($"INSERT INTO schema_version VALUES (999)");

        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await server.Send("GET /readyz")).StatusCode);
        Assert.Contains("later release", Assert.Throws<IOException>(() => Serve(url)).Message);
    }

    private static IHost StartWorker(string database)
    {
        var worker = WorkerHost.Create(new("") { DatabaseUrl = database, Runs = 1, Threads = 1 });
        worker.Start();
        return worker;
    }

    private static async Task<JsonElement> Until(LocalServer server, long run, string key)
    {
        for (int tries = 0; tries < 3000; tries++, await Task.Delay(20, Token))
        {
            if ((await server.Get($"runs/{run}")).GetProperty(key) is { ValueKind: not JsonValueKind.Null } value)
                return value;
        }

        throw new TimeoutException($"Run {run} never had a {key}.");
    }

    private LocalServer Serve(string database) => new(new ServerOptions(folder.Path) { DatabaseUrl = database });
}
