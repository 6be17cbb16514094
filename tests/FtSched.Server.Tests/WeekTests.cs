using System.Text.Json;
using FtSched.Model;
using FtSched.Office;
using FtSched.Server.Storage;
using FtSched.Server.Week;
using FtSched.Web.Tests;
using Microsoft.Extensions.DependencyInjection;

namespace FtSched.Server.Tests;

public class WeekTests : IAsyncLifetime
{
    private readonly ScratchFolder folder = new();
    private readonly SetClock clock = new();
    private LocalServer server;
    private Visitor office, phone;

    protected virtual string DatabaseUrl => null;

    private Plan Latest => server.Services.GetRequiredService<IPlanStore>().Get(1);

    public async ValueTask InitializeAsync()
    {
        server = new(new ServerOptions(folder.Path)
        {
            Token = Visitor.ServersToken,
            Clock = clock,
            DatabaseUrl = DatabaseUrl,
            Runs = 1,
        });
        (office, phone) = (new(server, Visitor.ServersToken), new(server, null));
        await office.Add(FieldSample.Problem());
        await office.Json(
            "PUT problems/1/schedule",
            new ByteArrayContent(JsonFormat.WriteSchedule(FieldSample.Problem(), FieldSample.Schedule())),
            "If-Match: *");
    }

    public ValueTask DisposeAsync()
    {
        server.Dispose();
        folder.Dispose();
        GC.SuppressFinalize(this);
        return default;
    }

    [Fact]
    public async Task A_link_shows_only_its_owners_published_work_and_only_until_it_is_revoked()
    {
        var (ana, cy) = (await Link("Ana"), await Link("Cy"));
        Assert.Empty(await Jobs(ana));
        var told = await office.Json("POST problems/1/publication");
        Assert.Equal(["Ana", "Ben", "Cy"], Column(told.GetProperty("technicians"), "name"));
        Assert.Equal(["A", "B", "C"], await Jobs(ana));
        Assert.Equal(["L", "L"], await Jobs(cy));
        string[] before = await Events(ana);

        await office.Json("POST problems/1/record", new { intervention = "B", status = "cancelled" });
        var offers = await office.Json("GET problems/1/offers?intervention=C&firstDate=2027-03-10&count=20");
        await office.Json("POST problems/1/bookings", offers.EnumerateArray().First(
            each => $"{each.GetProperty("technicians")}".Contains("Ana")));
        Assert.Equal(before, await Events(ana));
        told = await office.Json("POST problems/1/publication");
        Assert.Equal(["Ana", "Ben"], Column(told.GetProperty("technicians"), "name"));
        string[] after = await Events(ana);
        Assert.Equal((2, before[0], before[2][..40]), (after.Length, after[0], after[1][..40]));
        Assert.NotEqual(before[2], after[1]);

        Assert.Equal(403, await Tap(cy, "1", "A", "done"));
        await office.Status("DELETE problems/1/links?technician=Ana");
        await Link("Cy");
        foreach (string dead in new[] { ana, cy, "/my/wrong/" })
        {
            foreach (string file in new[] { "", "work", "calendar.ics" })
                Assert.Equal(404, await phone.Status($"GET {dead}{file}"));
            Assert.Equal(404, await Tap(dead, "2", "A", "done"));
        }

        Assert.Equal(WorkStatus.Cancelled, Assert.Single(Latest.Work.Records).Value.Status);
    }

    [Fact]
    public async Task A_tap_counts_once_at_its_own_time_and_a_run_from_before_it_does_not_undo_it()
    {
        string ana = await Link("Ana"), ben = await Link("Ben");
        await office.Json("POST problems/1/publication");
        clock.Set(8, 10);
        await office.Json("POST runs", new { problemId = 1, kind = "replan", moves = 500 });
        using var events = await office.Send("GET runs/1/events");
        await events.Content.LoadIntoBufferAsync(TestContext.Current.CancellationToken);

        clock.Set(10);
        Assert.Equal(204, await Tap(ana, "1", "A", "started", minutesAgo: 75));
        Assert.Equal(204, await Tap(ana, "2", "A", "done", minutesAgo: 10));
        int version = Latest.Info.Version;
        clock.Set(10, 5);
        Assert.Equal((204, 204), (await Tap(ana, "2", "A", "done"), await Tap(ben, "1", "A", "done")));
        Assert.Equal((version, "Ana, by phone"), (Latest.Info.Version, Latest.Info.SavedBy));

        await office.Json("POST runs/1/accept");
        var entry = Assert.Single(Latest.Work.Entries, each => !each.Record.IsUnconfirmed);
        Assert.Equal(("Replanned", TimeSpan.FromMinutes(65)), (Latest.Info.Note, entry.RealDuration));
        Assert.Equal(new TimeOnly(8, 45), Assert.Single(entry.Record.Stints).Start);
        Assert.True(Latest.Work.Check().IsValid);
    }

    [Fact]
    public async Task Work_outside_the_hours_can_be_published_and_shows_as_it_was_reported()
    {
        string ana = await Link("Ana");
        await office.Json("POST problems/1/publication");
        clock.Set(7, 15);
        await Tap(ana, "1", "A", "started");
        clock.Set(18, 30);
        await Tap(ana, "2", "B", "started", minutesAgo: 60);
        await Tap(ana, "3", "B", "done");

        await office.Json("POST problems/1/publication");

        var jobs = (await phone.Json($"GET {ana}work")).GetProperty("days")[0].GetProperty("jobs");
        Assert.Equal(["started", "done"], Column(jobs, "status"));
        Assert.Equal(["07:15", "17:30"], Column(jobs, "time").Select(time => time[..5]));
        Assert.Equal(3, (await Events(ana)).Length);
    }

    [Fact]
    public async Task Two_planners_cannot_book_the_same_gap()
    {
        var plan = FieldSample.Problem().Definition;
        var call = plan.Interventions[0] with { Duration = 400, Place = "Depot" };
        await office.Json("POST problems/1/merge?keepGone=true", Body(plan with
        {
            Interventions = [call with { Reference = "X" }, call with { Id = 2, Reference = "Y" }],
        }));
        var first = (await office.Json("GET problems/1/offers?intervention=X&firstDate=2027-03-10"))[0];
        var second = (await office.Json("GET problems/1/offers?intervention=Y&firstDate=2027-03-10"))[0];
        Assert.Equal($"{first}".Replace("\"X\"", "\"Y\""), $"{second}");

        int[] answers = await Task.WhenAll(
            office.Status("POST problems/1/bookings", first), office.Status("POST problems/1/bookings", second));

        Assert.Equal([200, 409], answers.Order());
    }

    [Fact]
    public async Task Closed_work_rolls_into_the_history_and_no_export_brings_it_back()
    {
        var missed = new { intervention = "B", status = "notDone", reason = "Nobody there" };
        Assert.Equal(400, await office.Status("POST problems/1/close", new { date = "2027-03-09" }));
        Assert.Equal(400, await office.Status("POST problems/1/close", new { }));
        clock.Set(18);
        await office.Json("POST problems/1/close", new { date = "2027-03-08", exceptions = new[] { missed } });
        await office.Json("POST problems/1/roll", new { firstDate = "2027-03-09" });

        Assert.Equal(["A"], await office.Column("problems/1/history", "reference"));
        Assert.Equal(
            [("B", WorkStatus.NotDone), ("L", WorkStatus.Started)],
            Latest.Work.Entries.Select(each => (each.Reference, each.Record.Status)).Order());
        int version = Latest.Info.Version;
        var export = FieldSample.Problem().Definition;
        export = export with { Interventions = export.Interventions.RemoveAt(2) };
        var preview = (await office.Json("POST problems/1/merge?preview=true", Body(export))).GetProperty("merge");
        Assert.Equal(
            ("""["A"]""", """["C"]""", "[]", version),
            ($"{preview.GetProperty("inHistory")}", $"{preview.GetProperty("gone")}", $"{preview.GetProperty("new")}",
                Latest.Info.Version));
        Assert.Equal(412, await office.Status("POST problems/1/merge", Body(export), $"If-Match: {version - 1}"));
    }

    [Fact]
    public async Task A_lone_table_may_wait_for_the_plans_work_and_keeps_the_columns_that_it_lacks()
    {
        var before = Latest.Problem.WorkCalled("C");
        const string Rows = "Id,Minutes,Priority,Needs,Predecessors\nC,120,3,fibre 1,\nN,30,1,fibre 1,B\n";
        using var form = new MultipartFormDataContent { { new StringContent(Rows), "file", "open orders.csv" } };

        var answer = await office.Json("POST problems/1/merge?keepGone=true", form);

        var (problem, kept) = (Latest.Problem, Latest.Problem.FindWork("C"));
        Assert.Equal((before, 120, "Repair", "Mill"), (kept.Id, kept.Duration, kept.Name, kept.Place));
        Assert.NotNull(kept.Due);
        Assert.Equal(problem.WorkCalled("B"), Assert.Single(problem.FindWork("N").Predecessors));
        Assert.Equal(1, answer.GetProperty("sheets").GetArrayLength());
    }

    [Fact]
    public async Task A_new_duration_leaves_yesterday_as_planned_though_nothing_was_published()
    {
        var plan = FieldSample.Problem().Definition;
        var first = plan.Interventions[0];
        clock.Now = clock.Now.AddDays(1);

        var longer = plan with { Interventions = plan.Interventions.SetItem(0, first with { Duration = 400 }) };
        await office.Json("PUT problems/1", Body(longer), "If-Match: *");

        var stint = Assert.Single(Latest.Work.At(clock.Now).Records[first.Id].Stints);
        Assert.Equal(TimeSpan.FromMinutes(first.Duration), stint.End - stint.Start);
        Assert.Equal(["2"], await office.Column("problems/1/versions?skip=1&take=1", "version"));
    }

    [Fact]
    public async Task Now_is_the_time_in_the_plans_zone()
    {
        var plan = FieldSample.Problem().Definition;
        var calendar = plan.Calendar with { TimeZone = "Asia/Baku" };
        await office.Json("PUT problems/1", Body(plan with { Calendar = calendar }), "If-Match: *");

        var outlook = await office.Json("GET problems/1/outlook");

        Assert.Equal("2027-03-08T11:00:00", $"{outlook.GetProperty("now")}");
        Assert.Contains("\"A\"", $"{outlook.GetProperty("unconfirmed")}");
    }

    private static ByteArrayContent Body(ProblemDefinition definition) => new(JsonFormat.WriteProblem(new(definition)));

    private static string[] Column(JsonElement list, string key) =>
        [.. list.EnumerateArray().Select(each => $"{each.GetProperty(key)}")];

    private async Task<string> Link(string technician) =>
        new Uri($"{(await office.Json("POST problems/1/links", new { technician })).GetProperty("url")}").AbsolutePath;

    private async Task<string[]> Jobs(string link) => [.. (await phone.Json($"GET {link}work")).GetProperty("days")
        .EnumerateArray().SelectMany(day => Column(day.GetProperty("jobs"), "intervention"))];

    /// <summary>The id and the start of each, the earliest first.</summary>
    private async Task<string[]> Events(string link)
    {
        using var feed = await phone.Send($"GET {link}calendar.ics");
        string text = await feed.Content.ReadAsStringAsync(TestContext.Current.CancellationToken);
        return [.. Ical.Net.Calendar.Load(text).Events.OrderBy(each => each.Start.Value)
            .Select(each => $"{each.Uid} {each.Start.Value:s}")];
    }

    /// <summary>From a phone whose clock is years wrong.</summary>
    private Task<int> Tap(string link, string id, string intervention, string status, int minutesAgo = 0)
    {
        var sent = DateTimeOffset.UnixEpoch;
        return phone.Status(
            $"POST {link}taps", new { id, intervention, status, sent, tapped = sent.AddMinutes(-minutesAgo) });
    }
}

public sealed class SharedWeekTests : WeekTests
{
    protected override string DatabaseUrl => Migrated.NewDatabase();
}
