using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using FtSched.Office;
using static FtSched.Tests.Problems;

namespace FtSched.Cli.Tests;

public sealed class ServeCommandTests : IDisposable
{
    private readonly Shell shell = new();
    private readonly HttpClient client = new();
    private Process server;
    private string api;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose()
    {
        Kill();
        client.Dispose();
        shell.Dispose();
    }

    [Fact]
    public async Task After_a_kill_the_best_schedule_is_there_and_waiting_runs_go_on()
    {
        Serve();
        await client.PostAsync(
            $"{api}/problems", new ByteArrayContent(JsonFormat.WriteProblem(Generated(150, 12))), Token);
        await client.PostAsJsonAsync($"{api}/runs", new { problemId = 1, seconds = 600 }, Token);
        await client.PostAsJsonAsync($"{api}/runs", new { problemId = 1, seconds = 0.5 }, Token);
        long seen = (await RunWhen(1, run => run.GetProperty("score").ValueKind == JsonValueKind.Number))
            .GetProperty("score")
            .GetInt64();

        Kill();
        Serve();

        await RunWhen(1, run => $"{run.GetProperty("state")}" == "interrupted");
        await RunWhen(2, run => $"{run.GetProperty("state")}" == "done");
        var schedule = await client.GetFromJsonAsync<JsonElement>($"{api}/problems/1/schedule", Token);
        Assert.InRange(schedule.GetProperty("score").GetInt64(), 1, seen);
    }

    private void Serve()
    {
        server = shell.Start("serve --port 0 --data data");
        api = $"{server.StandardOutput.ReadLine().Split(' ')[^1]}/api/v1";
    }

    private void Kill()
    {
        server?.Kill();
        server?.WaitForExit();
        server?.Dispose();
    }

    private async Task<JsonElement> RunWhen(int id, Predicate<JsonElement> holds)
    {
        for (int tries = 0; tries < 2000; tries++, await Task.Delay(30, Token))
        {
            if (await client.GetFromJsonAsync<JsonElement>($"{api}/runs/{id}", Token) is var run && holds(run))
                return run;
        }

        throw new TimeoutException($"Run {id} never got there.");
    }
}
