using System.Net;
using System.Text.Json;
using FtSched.Office;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

/// <summary>SQLite's own limits make its writes fail, with the errors of a full and of a read-only disk.</summary>
public sealed class StorageFaultTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private LocalServer server;

    public StorageFaultTests() => server = new(folder.Path);

    public void Dispose()
    {
        server.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task A_full_disk_answers_503_and_leaves_nothing_half_saved()
    {
        var problem = Generated(150, 12);
        server.Database.Execute($"PRAGMA max_page_count = 1");

        var refused = await server.Send("POST problems", new ByteArrayContent(JsonFormat.WriteProblem(problem)));

        Assert.Equal(HttpStatusCode.ServiceUnavailable, refused.StatusCode);
        Assert.NotNull(refused.Headers.RetryAfter);
        Assert.Contains("is full", $"{await LocalServer.Json(refused)}");
        Assert.Equal(0, (await server.Get("problems")).GetArrayLength());
        Assert.Contains("is full", $"{await server.Get("status")}");

        server.Database.Execute($"PRAGMA max_page_count = 1000000");
        Assert.Equal(1, await server.Add(problem));
        Assert.Equal(JsonValueKind.Null, (await server.Get("status")).GetProperty("storageError").ValueKind);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Runs_outlast_failing_writes_with_or_without_a_restart(bool restarts)
    {
        long large = await server.Add(Generated(150, 12)), small = await server.Add(Of(1, 0, Work(1, 60)));
        long first = await server.Start(new { problemId = large, seconds = 600 });
        long second = await server.Start(new { problemId = small });
        await Until(first, "score");

        server.Database.Execute($"PRAGMA query_only = ON");
        await server.Send($"POST runs/{first}/cancel");
        await Until(second, "warning");
        if (restarts)
        {
            server.Dispose();
            server = new(folder.Path);
        }

        server.Database.Execute($"PRAGMA query_only = OFF");

        var ended = await server.Finish(first);
        Assert.Equal(restarts ? "interrupted" : "cancelled", $"{ended.GetProperty("state")}");
        var saved = await server.Get($"problems/{large}/schedule");
        Assert.Equal($"{ended.GetProperty("score")}", $"{saved.GetProperty("score")}");
        Assert.Equal("done", $"{(await server.Finish(second)).GetProperty("state")}");
        Assert.Equal(2, (await server.Get($"problems/{large}/versions")).GetArrayLength());
    }

    private async Task Until(long run, string key)
    {
        while ((await server.Get($"runs/{run}")).GetProperty(key).ValueKind == JsonValueKind.Null)
            await Task.Delay(20, TestContext.Current.CancellationToken);
    }
}
