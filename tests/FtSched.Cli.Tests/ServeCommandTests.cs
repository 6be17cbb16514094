using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using FtSched.Model;
using FtSched.Office;
using FtSched.Planning;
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
        await client.PostAsJsonAsync($"{api}/runs", new { problemId = 1, moves = 1000, seconds = 600 }, Token);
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

    [Fact]
    public async Task The_command_line_the_API_and_the_library_replan_alike()
    {
        // Only Ana can do the chain A, B, C. Then A's date becomes a holiday, C is cancelled, and Ben leaves.
        var calendar = new WorkCalendar { FirstDate = new(2027, 3, 8) };
        var chain = Of(2, 0, Work(1, 120, heads: 1), Work(2, 120, 1, 1, 1), Work(3, 60, 1, 1, 2)).Definition;
        var old = new Problem(chain with
        {
            Calendar = calendar,
            Technicians = [new() { Id = 1, Name = "Ben", Levels = [0] }, new() { Id = 2, Name = "Ana", Levels = [1] }],
            Interventions = [.. chain.Interventions.Select(each => each with { Reference = $"{"ABC"[each.Id - 1]}" })],
        });
        var schedule = new Schedule(
            Enumerable.Range(1, 3).Select(day => new DayTeams(day, [], [[2], [1]])),
            Enumerable.Range(1, 3).Select(id => new Assignment(id, id, 0, 1)));
        var holiday = new Problem(old.Definition with { Calendar = calendar with { Holidays = [new(2027, 3, 8)] } });
        var changed = new Problem(holiday.Definition with
        {
            Technicians = [old.Technicians[1] with { Id = 1 }],
            Interventions = old.Interventions[..2],
        });

        PlanFiles.WriteProblem(changed, shell["p.json"], FileForm.Json);
        PlanFiles.WriteSchedule(old, schedule, shell["old.json"], FileForm.Json);
        var command = shell.Do("replan p.json old.json --from-day 2 --moves 1000 --json -o new.json").Json;

        // Two saves and a restart lie between the holiday and the replan.
        Serve();
        client.DefaultRequestHeaders.Add("If-Match", "*");
        await client.PostAsync($"{api}/problems", new ByteArrayContent(JsonFormat.WriteProblem(old)), Token);
        await Put("problems/1/schedule", JsonFormat.WriteSchedule(old, schedule));
        await Put("problems/1", JsonFormat.WriteProblem(holiday));
        await Put("problems/1", JsonFormat.WriteProblem(changed));
        Kill();
        Serve();
        await client.PostAsJsonAsync(
            $"{api}/runs", new { problemId = 1, kind = "replan", fromDay = 2, moves = 1000, seconds = 600 }, Token);
        await RunWhen(1, run => run.GetProperty("hasEnded").GetBoolean());
        var served = await client.GetFromJsonAsync<JsonElement>($"{api}/runs/1/result", Token);

        var carried = CarryOver.To(changed, old, schedule);
        var options = new ReplanOptions { FromDay = 2, Limits = Moves(1000) }.WithDatelessWork(changed, carried);
        var library = Replanner.Replan(changed, carried, options, Token);

        // B waits for A, so it was not done either: they take days 2 and 3, at 28 + 1 a unit.
        string Text(string key) => JsonSerializer.Serialize(served.GetProperty(key));
        Assert.Equal(
            ("10440", "[1]", """["C"]""", """["Ben"]"""),
            (Text("score"), Text("plannedAgain"), Text("cancelled"), Text("unknownTechnicians")));
        Assert.All(served.EnumerateObject(), each =>
            Assert.Equal(Text(each.Name), JsonSerializer.Serialize(command.GetProperty(each.Name))));
        Assert.Equal(10440, library.Report.Score.Total);
    }

    private async Task Put(string path, byte[] body) =>
        (await client.PutAsync($"{api}/{path}", new ByteArrayContent(body), Token)).EnsureSuccessStatusCode();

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
