using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using static System.FormattableString;

namespace FtSched.Cli.Tests;

/// <summary>Lives through twenty working days with the real server, by its API alone.</summary>
public sealed class MonthTests : IDisposable
{
    private const string Plan = "problems/1";

    private static readonly DateOnly FirstMonday = new(2027, 3, 8);
    private static readonly string[] Staff = ["Ana", "Ben", "Cy", "Dee", "Eli"];

    private readonly Shell shell = new();
    private readonly HttpClient client = new();
    private readonly Random random = new(15);
    private readonly List<string> arrived = [];
    private readonly HashSet<string> cancelled = [];

    // The record of finished work, as it was first seen.
    private readonly Dictionary<string, string> settled = [];
    private Process server;
    private string api;
    private DateTime now = FirstMonday.ToDateTime(new(7, 0));
    private int overruns, misses;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private DateOnly Today => DateOnly.FromDateTime(now);

    private string At => Invariant($"now={now:s}");

    public void Dispose()
    {
        Kill();
        client.Dispose();
        shell.Dispose();
    }

    [Fact]
    public async Task Twenty_days_lose_nothing_do_nothing_twice_and_never_change_the_record()
    {
        Serve();
        await Call("POST problems", Problem(20));
        await Finish(await Call("POST runs", new { problemId = 1, moves = 2000, now }));
        for (int day = 0; day < 20; day++)
        {
            now = FirstMonday.AddDays((day / 5 * 7) + (day % 5)).ToDateTime(new(7, 0));
            await Morning(day);
            now = now.Date.AddHours(10.5);
            await Midday(day);
            now = now.Date.AddHours(19);
            await Evening();
        }

        var history = (await Call($"GET {Plan}/history?take=1000")).AsArray().Select(each => $"{each["reference"]}");
        var open = (await Call($"GET {Plan}"))["interventions"].AsArray().Select(each => $"{each["id"]}");
        Assert.Equal(arrived.Order(), history.Concat(open).Order());
        var entries = await Entries();
        Assert.Equal(cancelled.Order(), entries.Where(each => Status(each) == "cancelled").Select(Reference).Order());
        var done = entries.FindAll(each => Status(each) == "done");
        Assert.All(done, each => Assert.Single(each["record"]["stints"].AsArray(), stint => stint["givenUp"] is null));
        Assert.InRange(done.Count, arrived.Count / 2, arrived.Count);
        Assert.All([overruns, misses, cancelled.Count], count => Assert.InRange(count, 3, 100));
    }

    private static string Reference(JsonNode entry) => $"{entry["reference"]}";

    private static string Status(JsonNode entry) => $"{entry["record"]["status"]}";

    private async Task Morning(int day)
    {
        if (day > 0 && day % 5 == 0)
            await Call($"POST {Plan}/roll", new { firstDate = Today });
        if (day % 4 == 1)
            await Edit(problem => Absent(problem, Invariant($"{Today:yyyy-MM-dd}")));
        if (day == 7)
            await Edit(problem => problem["technicians"][0]["levels"]["fibre"] = 0);
        if (day == 12)
            await Edit(problem => problem["settings"]["workingHours"] = "09:00-16:00");
        var merged = (await Call($"POST {Plan}/merge?keepGone=true&{At}", Problem(random.Next(6, 11))))["merge"];
        if (day % 3 == 2)
        {
            string intervention = $"{merged["new"][0]}";
            cancelled.Add(intervention);
            await Call($"POST {Plan}/record", new { intervention, status = "cancelled", at = now });
        }

        if (day == 6)
        {
            var run = await Call("POST runs", new { problemId = 1, kind = "replan", calm = 0, seconds = 600, now });
            while ($"{(await Call($"GET runs/{run["id"]}"))["state"]}" == "waiting")
                await Task.Delay(20, Token);

            // A run that had found nothing yet starts again.
            await AfterAKill(() => Call($"POST runs/{run["id"]}/cancel"));
        }

        await Replan();
        await Call($"POST {Plan}/publication?{At}");
    }

    private async Task Midday(int day)
    {
        await Replan();
        var underWay = (await Entries()).Find(each => Status(each) == "started");
        if (underWay is not null)
        {
            overruns++;
            var end = now.AddMinutes(random.Next(100, 200));
            var report = new { intervention = Reference(underWay), status = "started", at = now, end, key = $"{day}" };
            var saved = await Call($"POST {Plan}/record", report);
            if (day == 13)
                Assert.Equal($"{saved}", $"{await AfterAKill(() => Call($"POST {Plan}/record", report))}");
        }
        else if (day == 13)
        {
            await AfterAKill(() => Call($"GET {Plan}"));
        }

        if (day % 6 == 3)
            await Edit(problem => Absent(problem, Invariant($"{Today:yyyy-MM-dd} 13:00-18:00")));
        await Replan();
    }

    private async Task Evening()
    {
        var unconfirmed = (await Call($"GET {Plan}/outlook?{At}"))["unconfirmed"].AsArray();
        var exceptions = unconfirmed.Where(_ => random.Next(10) == 0)
            .Select(each => new { intervention = $"{each}", status = "notDone", reason = "Nobody there" }).ToArray();
        misses += exceptions.Length;
        await Call($"POST {Plan}/close?{At}", new { date = Today, exceptions });
        await AssertRecordIsKept();
    }

    private async Task Replan()
    {
        var run = await Call("POST runs", new { problemId = 1, kind = "replan", moves = 300, threads = 1, now });
        await Finish(run);
        await Call($"POST runs/{run["id"]}/accept");
        var verdict = await Call($"POST {Plan}/check");
        Assert.True((bool)verdict["valid"], $"At {now:s}: {verdict}");
        await AssertRecordIsKept();
    }

    private async Task AssertRecordIsKept()
    {
        var entries = (await Entries()).ToDictionary(Reference);
        Assert.All(settled, known => Assert.Equal(known.Value, $"{entries[known.Key]["record"]}"));
        foreach (var (reference, entry) in entries)
        {
            if (Status(entry) is "done" or "cancelled" && !(bool)entry["record"]["isUnconfirmed"])
                settled[reference] = $"{entry["record"]}";
        }
    }

    private async Task<List<JsonNode>> Entries() =>
        [.. (await Call($"GET {Plan}/record")).AsArray(), .. (await Call($"GET {Plan}/history?take=1000")).AsArray()];

    private async Task Finish(JsonNode run)
    {
        while (!(bool)(run = await Call($"GET runs/{run["id"]}"))["hasEnded"])
            await Task.Delay(25, Token);
        Assert.True($"{run["state"]}" == "done", $"At {now:s}: {run}");
    }

    private async Task Edit(Action<JsonNode> change)
    {
        var problem = await Call($"GET {Plan}");
        change(problem);
        await Call($"PUT {Plan}?{At}", problem);
    }

    private void Absent(JsonNode problem, string period) =>
        (problem["technicians"][random.Next(Staff.Length)]["absences"] ??= new JsonArray()).AsArray().Add(period);

    /// <summary>A problem with so much new work.</summary>
    private object Problem(int count)
    {
        string[] references = [.. Enumerable.Range(arrived.Count + 1, count).Select(number => $"J-{number}")];
        arrived.AddRange(references);
        return new
        {
            format = "ftsched-problem",
            version = 1,
            settings = new { name = "Month", firstDate = FirstMonday, workingHours = "08:00-16:00", budget = 300 },
            domains = (string[])["fibre", "copper"],
            technicians =
                Staff.Select((name, index) => new { name, levels = new { fibre = 1 + (index % 2), copper = 1 } }),
            interventions = references.Select((id, index) => new
            {
                id,
                duration = 60 * random.Next(1, 5),
                priority = random.Next(1, 5),
                needs =
                    (string[])[random.Next(4) switch { 0 => "2 x copper 1", 1 => "1 x fibre 2", _ => "1 x fibre 1" }],
                predecessors = index == 2 ? references[1..2] : [],
                outsourcingCost = index > 4 ? 100 : (int?)null,
            }).ToArray(),
        };
    }

    private async Task<JsonNode> Call(string request, object body = null)
    {
        string[] parts = request.Split(' ');
        using var message = new HttpRequestMessage(new(parts[0]), $"{api}/{parts[1]}")
        {
            Content = body is null ? null : JsonContent.Create(body),
        };
        if (parts[0] == "PUT")
            message.Headers.Add("If-Match", "*");
        using var response = await client.SendAsync(message, Token);
        string text = await response.Content.ReadAsStringAsync(Token);
        Assert.True(response.IsSuccessStatusCode, $"At {now:s}, {request}: {text}");
        return JsonNode.Parse(text);
    }

    private Task<JsonNode> AfterAKill(Func<Task<JsonNode>> call)
    {
        Kill();
        Serve();
        return call();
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
}
