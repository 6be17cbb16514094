using System.Net;
using Microsoft.Extensions.DependencyInjection;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

// Metrics are collected from every server of the process.
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(MonitoringTests))]
public sealed class MonitoringTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_probes_need_no_token()
    {
        using var server = new LocalServer(folder.Path, token: "a-secret-of-the-tests");

        Assert.Equal("ok", $"{(await server.Get("/healthz")).GetProperty("status")}");
        Assert.Equal("ok", $"{(await server.Get("/readyz")).GetProperty("status")}");
        Assert.Equal(HttpStatusCode.Unauthorized, (await server.Send("GET problems")).StatusCode);
    }

    [Fact]
    public async Task The_metrics_have_the_queue_the_wait_and_the_run_time()
    {
        using var server =
            new LocalServer(new ServerOptions(folder.Path) { Runs = 0, Monitor = new(IPAddress.Loopback, 0) });
        var request = new { problemId = await server.Add(Of(1, 0, Work(1, 60))) };
        for (int count = 0; count < 3; count++)
            await server.Start(request);
        var token = TestContext.Current.CancellationToken;
        server.Services.GetRequiredService<Runs.RunExecutor>().TakeNext(Runs.RunLane.Batch, "worker", token);

        string monitor = server.Services.GetRequiredService<Monitoring.Telemetry>().MonitorUrl;
        string metrics = await server.Client.GetStringAsync($"{monitor}/metrics", token);

        Assert.Matches("""ftsched_queue_length\{.*lane="batch".*\} 2\b""", metrics);
        Assert.Matches("""ftsched_run_wait_seconds_count\{.*lane="batch".*\} 1\b""", metrics);
        Assert.Matches("""ftsched_run_duration_seconds_count\{.*kind="solve",state="done".*\} 1\b""", metrics);
    }
}
