using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using FtSched.Office;
using FtSched.Solving;
using static FtSched.Tests.Problems;

namespace FtSched.Cli.Tests;

/// <summary>The commands for running a service, as processes.</summary>
public sealed class WorkerCommandTests : IDisposable
{
    private readonly Shell shell = new();
    private readonly HttpClient client = new();
    private readonly List<Process> started = [];
    private string url;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose()
    {
        foreach (var process in started)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        client.Dispose();
        shell.Dispose();
    }

    [Fact]
    public async Task A_killed_workers_replan_goes_on_elsewhere_and_no_log_has_the_password()
    {
        shell.Environment["PGPASSWORD"] = Postgres.Password;
        shell.Environment["FTSCHED_DATABASE"] = Postgres.Shared.NewDatabase(withPassword: false);
        Serve("--data data");
        var doomed = Start("worker --threads 1");
        var before = Generated(150, 12);
        var old = Solver.Greedy.Solve(before, new(), null, Token).Schedule;
        await client.PostAsync($"{url}/api/v1/problems", new ByteArrayContent(JsonFormat.WriteProblem(before)), Token);
        client.DefaultRequestHeaders.Add("If-Match", "*");
        await client.PutAsync(
            $"{url}/api/v1/problems/1/schedule", new ByteArrayContent(JsonFormat.WriteSchedule(before, old)), Token);
        await client.PostAsJsonAsync(
            $"{url}/api/v1/runs", new { problemId = 1, kind = "replan", fromDay = 2, calm = 0, seconds = 600 }, Token);
        long seen = (await RunWhen(run => run.GetProperty("score").ValueKind == JsonValueKind.Number))
            .GetProperty("score").GetInt64();

        doomed.Kill();
        var heir = Start("worker --threads 1 --log json");
        await RunWhen(run => run.GetProperty("attempts").GetInt32() == 2);
        string line;
        while (!(line = await heir.StandardError.ReadLineAsync(Token)).Contains("starts"))
            Assert.DoesNotContain(Postgres.Password, line);
        await client.PostAsync($"{url}/api/v1/runs/1/cancel", null, Token);

        var ended = await RunWhen(run => run.GetProperty("hasEnded").GetBoolean());
        Assert.InRange(ended.GetProperty("score").GetInt64(), 1, seen);
        Assert.Equal(2, JsonDocument.Parse(line).RootElement.GetProperty("State").GetProperty("Attempt").GetInt32());
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync($"{url}/api/v1/runs/1/result", Token)).StatusCode);
        Shell.Signal(heir, "TERM");
        await heir.WaitForExitAsync(Token);
        Assert.Equal(0, heir.ExitCode);
    }

    [Fact]
    public async Task A_campaign_on_a_server_gives_the_scores_of_one_here_and_leaves_nothing_there()
    {
        shell.Write("set/one", Generated(30, 6));
        shell.Write("set/two", Generated(40, 8));
        Serve("--data data --queue 3");
        string campaign =
            $"bench set --seeds 2 --moves 3000 --threads 1 --algorithm greedy,{Solver.Default.Name} --json";

        var there = shell.Do($"{campaign} --server {url} -o there.json");

        Assert.Equal(Scores(shell.Do(campaign)), Scores(there));
        Assert.Equal("[]", await client.GetStringAsync($"{url}/api/v1/problems", Token));
        Assert.Contains("results file: 8", shell.Do($"{campaign} --server {url} -o there.json").Error);

        static string[] Scores(Outcome outcome) => [.. outcome.Json.GetProperty("problems").EnumerateArray()
            .Select(each => $"{each.GetProperty("problem")} {each.GetProperty("mean")} {each.GetProperty("failed")}")];
    }

    [Fact]
    public void A_backup_replaces_another_only_when_forced()
    {
        Serve("--data data");

        shell.Do("backup copy --data data");

        Assert.Contains("--force", shell.Run("backup copy --data data").Error);
        Assert.Contains("data folder itself", shell.Run("backup data --data data --force").Error);
        shell.Do("backup copy --data data --force");
    }

    [Theory]
    [InlineData("worker", "FTSCHED_DATABASE")]
    [InlineData("worker postgres://ann:hunter2@127.0.0.1/db", "postgres://…")]
    [InlineData("worker --database postgres://ann:hunter2/x@127.0.0.1/db", "cannot be read")]
    [InlineData("worker --database postgres://ann:hunter2@127.0.0.1:PORT/db", "Cannot open the database 'db'")]
    [InlineData("serve --runs 0", "nothing would ever run")]
    [InlineData("serve --admin ann@example.com", "--admin has no effect without --oidc")]
    [InlineData("serve --oidc id.example.com", "give an address")]
    [InlineData("serve --oidc https://localhost --admin operators", "or group:NAME")]
    [InlineData("serve --proxy nginx", "give an IP address or a network")]
    [InlineData("serve --proxy 127.0.0.1", "through the proxy")]
    [InlineData("serve --base-path https://example.com/plans", "such as /ftsched")]
    [InlineData("backup copy --data nowhere", "has no ftsched.db")]
    public void A_mistake_is_named_without_the_password(string command, string message)
    {
        // A port that is ours, and on which nothing listens.
        using var port = new System.Net.Sockets.Socket(
            System.Net.Sockets.SocketType.Stream, System.Net.Sockets.ProtocolType.Tcp);
        port.Bind(new IPEndPoint(IPAddress.Loopback, 0));

        var outcome = shell.Run(command.Replace("PORT", $"{((IPEndPoint)port.LocalEndPoint).Port}"));

        Assert.Equal(2, outcome.Code);
        Assert.Contains(message, outcome.Error);
        Assert.DoesNotContain("hunter2", outcome.Error);
    }

    private Process Start(string arguments)
    {
        started.Add(shell.Start(arguments));
        return started[^1];
    }

    private void Serve(string options) =>
        url = Start($"serve --port 0 {options}").StandardOutput.ReadLine().Split(' ')[^1];

    private async Task<JsonElement> RunWhen(Predicate<JsonElement> holds)
    {
        for (int tries = 0; tries < 1000; tries++, await Task.Delay(100, Token))
        {
            if (await client.GetFromJsonAsync<JsonElement>($"{url}/api/v1/runs/1", Token) is var run && holds(run))
                return run;
        }

        throw new TimeoutException("The run never got there.");
    }
}
