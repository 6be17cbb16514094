using System.Net;
using System.Net.Http.Json;
using FtSched.Model;
using FtSched.Office;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

public sealed class SqliteApiTests() : ApiTests(null);

public sealed class PostgresApiTests() : ApiTests(Migrated.NewDatabase());

public abstract class ApiTests : IDisposable
{
    // Two technicians do a chain of two whole days; it scores (28 + 1) × 240.
    private static readonly Problem Chain = Of(2, 0, Work(1, 120), Work(2, 120, after: 1));

    private readonly ScratchFolder folder = new();
    private readonly LocalServer server;

    protected ApiTests(string database) => server = new(folder.Path, queue: 2, database: database);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose()
    {
        server.Dispose();
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public async Task A_solved_schedule_becomes_a_version_that_checks_and_exports()
    {
        long id = await server.Add(Chain);

        var run = await server.Finish(await server.Start(new { problemId = id }));

        Assert.Equal(["done", "6960"], [$"{run.GetProperty("state")}", $"{run.GetProperty("score")}"]);
        var schedule = new StringContent($"{await server.Get($"problems/{id}/schedule")}");
        var verdict = await LocalServer.Json(await server.Send($"POST problems/{id}/check", schedule));
        Assert.Equal(
            (true, 6960), (verdict.GetProperty("valid").GetBoolean(), verdict.GetProperty("score").GetInt32()));
        foreach (var (file, _) in Exchange.Export.All)
            Assert.NotEmpty(await server.Client.GetByteArrayAsync($"problems/{id}/files/{file}", Token));
    }

    [Fact]
    public async Task The_report_has_a_runs_bound_until_the_problem_changes()
    {
        // The quick bound is 29 × 80, and the optimum 29 × 120.
        var problem = Of(2, 0, Work(1, 40, heads: 2), Work(2, 40), Work(3, 40));
        long id = await server.Add(problem);
        await server.Finish(await server.Start(new { problemId = id, moves = 2000 }));
        server.Database.Execute($"UPDATE runs SET lower_bound = 3000");
        Assert.Contains("No schedule is below 3,000.", await Report());

        var richer = new Problem(problem.Definition with { Budget = 1 });
        await server.Send($"PUT problems/{id}", new ByteArrayContent(JsonFormat.WriteProblem(richer)), "If-Match: *");

        Assert.Contains("No schedule is below 2,320.", await Report());

        Task<string> Report() => server.Client.GetStringAsync($"problems/{id}/files/report.html", Token);
    }

    [Fact]
    public async Task A_replan_is_only_saved_when_accepted_and_advice_is_a_result()
    {
        long id = await server.Add(Chain);
        await server.Finish(await server.Start(new { problemId = id }));
        var away =
            Chain.Definition with { Technicians = [.. Chain.Technicians.Select(each => each with { DaysOff = [2] })] };
        await server.Send(
            $"PUT problems/{id}", new ByteArrayContent(JsonFormat.WriteProblem(new(away))), "If-Match: \"2\"");
        Assert.NotEmpty((await server.Get($"problems/{id}/schedule")).GetProperty("assignments").EnumerateArray());

        long run = await server.Start(new { problemId = id, kind = "replan", fromDay = 2, moves = 2000 });
        await server.Finish(run);

        Assert.Equal(2, (await server.Get($"runs/{run}/result")).GetProperty("moved")[0].GetInt32());
        Assert.Equal(3, (await server.Get($"problems/{id}/versions")).GetArrayLength());
        var accepted = await LocalServer.Json(await server.Send($"POST runs/{run}/accept"));
        Assert.Equal(29 * 360, accepted.GetProperty("score").GetInt32());

        // Outsourcing the second of the two saves its day, and the day off before it.
        await server.Finish(run = await server.Start(new { problemId = id, kind = "advise", moves = 20_000 }));
        Assert.Equal(29 * 240, (await server.Get($"runs/{run}/result")).GetProperty(
            "suggestions")[0].GetProperty("gain").GetInt32());
    }

    [Fact]
    public async Task A_change_based_on_an_old_version_is_refused()
    {
        long id = await server.Add(Chain);
        async Task<int> Put(params string[] headers) => (int)(await server.Send(
            $"PUT problems/{id}", new ByteArrayContent(JsonFormat.WriteProblem(Chain)), headers)).StatusCode;

        Assert.Equal((428, 200, 412), (await Put(), await Put("If-Match: \"1\""), await Put("If-Match: \"1\"")));
    }

    [Fact]
    public async Task Changes_to_any_version_all_go_through_at_once_and_their_calendars_are_each_newer()
    {
        long id = await server.Add(Chain);
        await server.Finish(await server.Start(new { problemId = id }));
        string schedule = $"{await server.Get($"problems/{id}/schedule")}";

        var answers = await Task.WhenAll(Enumerable.Range(0, 6).Select(
            _ => server.Send($"PUT problems/{id}/schedule", new StringContent(schedule), "If-Match: *")));

        Assert.All(answers, answer => Assert.Equal(HttpStatusCode.OK, answer.StatusCode));
        List<int> sequences = [];
        for (int version = 2; version <= 8; version++)
        {
            using var zip = new System.IO.Compression.ZipArchive(
                await server.Client.GetStreamAsync($"problems/{id}/files/calendars.zip?version={version}", Token));
            var events = zip.Entries.SelectMany(entry => Ical.Net.Calendar.Load(entry.Open()).Events);
            sequences.Add(events.First().Sequence);
        }

        Assert.Equal(sequences.Distinct().Order(), sequences);
    }

    [Fact]
    public async Task A_full_queue_answers_429_and_a_cancelled_run_keeps_its_best()
    {
        var request = new { problemId = await server.Add(Generated(150, 12)), seconds = 600 };
        long first = await server.Start(request);
        while ((await server.Get($"runs/{first}"))
            .GetProperty("score")
            .ValueKind == System.Text.Json.JsonValueKind.Null)
        {
            await Task.Delay(20, Token);
        }
        long[] waiting = [await server.Start(request), await server.Start(request)];

        Assert.Equal(
            HttpStatusCode.TooManyRequests, (await server.Send("POST runs", JsonContent.Create(request))).StatusCode);

        foreach (long run in waiting.Append(first))
            await server.Send($"POST runs/{run}/cancel");
        Assert.Equal("cancelled", $"{(await server.Finish(first)).GetProperty("state")}");
        Assert.True((await server.Get($"problems/{request.problemId}/schedule")).GetProperty("score").GetInt64() > 0);
    }
}
