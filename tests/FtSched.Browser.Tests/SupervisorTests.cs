using System.Text.RegularExpressions;
using FtSched.Model;
using FtSched.Office;
using FtSched.Planning;
using FtSched.Server;
using FtSched.Server.Runs;
using FtSched.Server.Tests;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using static FtSched.Tests.Problems;
using static Microsoft.Playwright.Assertions;

namespace FtSched.Browser.Tests;

/// <summary>With FTSCHED_SCREENSHOTS set to a folder, these also leave a picture of each screen there.</summary>
public sealed class SupervisorTests : IClassFixture<Chromium>, IDisposable
{
    private static readonly DateOnly Monday = new(2027, 3, 8);
    private static readonly string[] Names = ["Alex", "Bo", "Cleo", "Dev"];

    // Four people have three days of work: two jobs each a day, from 08:00 to 11:00 and from 11:00 to 14:00.
    private static readonly Problem Depot = new(Of(4, 0, Enumerable.Range(1, 24).Select(Job)).Definition with
    {
        Name = "Depot",
        DayLength = 420,
        Calendar = new() { FirstDate = Monday },
        Technicians = [.. Of(4, 0, Job(1)).Technicians.Zip(Names, (each, name) => each with { Name = name })],
    });

    private readonly ScratchFolder folder = new();
    private readonly SetClock clock = new();
    private readonly Chromium chromium;
    private readonly LocalServer server;
    private IPage page;

    public SupervisorTests(Chromium chromium)
    {
        (this.chromium, server) = (chromium, new(new ServerOptions(folder.Path) { Clock = clock }));
        SetDefaultExpectTimeout(30_000);
    }

    private ILocator Message => page.Locator("#message");

    public void Dispose()
    {
        page?.CloseAsync().GetAwaiter().GetResult();
        server.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task A_supervisor_runs_the_plan_from_monday_to_monday()
    {
        await server.Finish(await server.Start(new { problemId = await server.Add(Depot), seconds = 1 }));
        await Open("/plans/1");
        await PublishAndShareALink();
        await ReportAndCloseMonday();
        await ReplanForAnIllness();
        await BookAndPin();
        await RollOnAndMerge();
    }

    [Fact]
    public async Task A_blank_plan_is_filled_by_pasting_and_says_when_the_server_is_gone()
    {
        await Open("/");
        await Click("Start a blank plan");
        await Tab("Data");
        await page.GetByLabel("A new domain's name").FillAsync("gas");
        await page.Keyboard.PressAsync("Tab");
        await Expect(page.Locator(".cells thead")).ToContainTextAsync("gas");
        await page.ClickAsync("#paste summary");
        await Paste("Name\tgass\nAlex\t2");
        await Expect(Message).ToContainTextAsync("there is no column 'gass'");
        await Paste("Name\tgas\r\nAlex\t2\r\nBo\t1\r\n");
        await Expect(page.Locator(".masthead")).ToContainTextAsync("2 technicians");
        await Expect(page.GetByLabel("Pasted rows")).ToBeHiddenAsync();
        await Click("Interventions");
        await page.ClickAsync("#paste summary");
        await Shot("paste");
        await Paste("Id\tTitle\tDuration\tPriority\tNeeds\nG-1\t\"Fit a 2\"\" valve\"\t1:30\t1\t1 x gas 2");
        await Expect(page.GetByLabel("Title, row 2")).ToHaveValueAsync("Fit a 2\" valve");
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Solved. Urgent work is done by Mon 8 Mar, 09:30.");

        await Expect(page.GetByText("The connection is lost.")).ToBeHiddenAsync();
        await server.Services.GetRequiredService<IServer>().StopAsync(new CancellationToken(canceled: true));
        await Expect(page.GetByText("The connection is lost.")).ToBeVisibleAsync();
        await Shot("lost");
    }

    [Fact]
    public async Task The_repair_that_is_chosen_is_the_one_that_is_saved()
    {
        await server.Finish(await server.Start(new { problemId = await server.Add(Depot), seconds = 1 }));
        await Open("/plans/1");
        await Tab("Replan");
        await Click("See what would move");
        await Expect(page.Locator(".repairs .chosen .figure")).ToHaveTextAsync("Nobody must be told");

        // How many repairs a search finds depends on its time, so the second is put beside its own here.
        var found = StoredRepairs.Read(server.Database.Query($"SELECT advice FROM runs WHERE id = 2", row => row.GetString(0))[0]);
        found.Add(new ScheduleEditor(Depot, found[0]).Move(24, 4, 0, 0).ToSchedule());
        server.Database.Execute($"UPDATE runs SET advice = {StoredRepairs.Write(found)} WHERE id = 2");
        await page.ReloadAsync();
        await Tab("Replan");
        await Click("Choose");
        await Expect(page.Locator(".repairs .chosen")).ToContainTextAsync("All work is done by Thu 11 Mar, 11:00");
        await page.Locator(".repairs .chosen .news summary").First.ClickAsync();
        await Shot("repairs");
        await Click("Accept");

        await Expect(Message).ToContainTextAsync("All work is done by Thu 11 Mar, 11:00 (4 h later).");
    }

    private static Intervention Job(int id) =>
        Work(id, 180, priority: 1 + ((id - 1) / 8)) with { Reference = $"J-{id}", Name = $"Service cabinet {id}" };

    private async Task PublishAndShareALink()
    {
        await Expect(page.Locator(".headline summary")).ToContainTextAsync("Urgent work is done by Mon 8 Mar, 14:00");
        await Click("Not published yet");
        await Expect(page.Locator("#publish .figure")).ToHaveTextAsync("News for 4 of 4 technicians");
        await Click("Publish");
        await Click("New link for Bo");
        string link = await page.Locator("#secret").TextContentAsync();
        await Expect(page.GetByAltText("QR code of the link of Bo")).ToBeVisibleAsync();
        await Shot("publish");
        Assert.True((await server.Send($"GET {link}calendar.ics")).IsSuccessStatusCode);
        await Click("Revoke the link of Bo");
        await Expect(page.Locator("#secret")).ToBeHiddenAsync();
        Assert.False((await server.Send($"GET {link}calendar.ics")).IsSuccessStatusCode);
    }

    private async Task ReportAndCloseMonday()
    {
        await Tab("Schedule");
        await Pass(days: 0, hour: 15);
        await Expect(page.Locator("#today .unconfirmed h3 b")).ToHaveTextAsync("8");
        await Bar("J-1").ClickAsync();
        await Click("Done");
        await Expect(page.Locator("#today .unconfirmed h3 b")).ToHaveTextAsync("7");
        var (timeline, details) =
            (await page.Locator(".timeline").BoundingBoxAsync(), await page.Locator("#details").BoundingBoxAsync());
        Assert.True(timeline.X + timeline.Width <= details.X);
        await Shot("today");
        await Click("Close");

        await Click("Close the day…");
        await page.GetByLabel("Outcome of J-2").SelectOptionAsync("Not done");
        await page.GetByLabel("Reason for J-2").FillAsync("Nobody home");
        await page.GetByLabel("Real start of J-3").FillAsync("08:10");
        await page.GetByLabel("Real end of J-3").FillAsync("11:40");
        await Shot("close");
        await Click("Close Mon 8 Mar");
        await Expect(page.Locator("#durations tr", new() { HasText = "J-3 " })).ToContainTextAsync("30 min longer");
        await Expect(page.Locator("#close")).ToContainTextAsync("Everything up to then is confirmed.");
        await Shot("record");
    }

    private async Task ReplanForAnIllness()
    {
        await Tab("Schedule");
        await Pass(days: 1, hour: 7);
        await Expect(page.Locator("#today .risk")).ToContainTextAsync("J-2");
        await Click("Replan from now");
        await page.GetByLabel("Who").SelectOptionAsync("2");
        await page.GetByLabel("Leaves at").FillAsync("11:00");
        await Shot("absence");
        await Click("See what would move");
        await Expect(page.Locator(".repairs .chosen .news")).ToContainTextAsync("Bo");
        await Click("Accept");
        await Expect(Message).ToContainTextAsync("Replanned.");
        await Tab("Schedule");
        await Expect(page.Locator("#today .risk h3 b")).ToHaveTextAsync("0");
    }

    private async Task BookAndPin()
    {
        await Pass(days: 2, hour: 10);
        await Expect(page.Locator("[data-day='3'] .now")).ToHaveAttributeAsync("style", "--at:120");
        string[] past = await Past();
        await page.GetByLabel("Time to solve for").SelectOptionAsync("2");
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Solved.");
        Assert.True(past.Length > 12);
        Assert.Equal(past, await Past());

        await Tab("Book");
        await page.GetByLabel("Title").FillAsync("Connect the café");
        await page.GetByLabel("From the date").FillAsync("2027-03-15");
        await Click("Find slots");
        await Expect(page.Locator("#offers tr").First).ToContainTextAsync("Mon 15 Mar");
        await Shot("offers");
        await page.Locator("#offers button").First.ClickAsync();
        await Expect(Message).ToContainTextAsync("Booked N-1 for Mon 15 Mar");

        await Tab("Schedule");
        await Click("By technician");
        await page.GetByLabel("Find work").FillAsync("cafe");
        await page.ClickAsync("#found button");
        await Click("Crew");
        await Expect(Message).ToContainTextAsync("Pinned the crew of N-1");
        await Expect(page.Locator("[aria-label=Pins] [aria-pressed=true]")).ToHaveTextAsync(["Crew"]);
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(17, 22, 28)");
        await Shot("dark");
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light });
    }

    private async Task RollOnAndMerge()
    {
        await Pass(days: 7, hour: 7);
        await Tab("Next week");
        await Click("Roll on to Mon 15 Mar");
        await Expect(Message).ToContainTextAsync("24 interventions went into the history.");
        await Expect(page.Locator("#roll .primary")).ToBeDisabledAsync();
        var export = new Problem(Depot.Definition with { Interventions = [Job(1), Job(25), Job(26)] });
        await page.SetInputFilesAsync(
            "#merge input[type=file]",
            new FilePayload { Name = "export.json", MimeType = "application/json", Buffer = JsonFormat.WriteProblem(export) });
        await Expect(page.Locator("#merge .figure")).ToHaveTextAsync("2 new, 0 changed, 1 gone");
        await page.GetByLabel("Cancel the work that is gone").UncheckAsync();
        await Shot("next-week");
        await Click("Merge");
        await Expect(Message).ToContainTextAsync("Merged an export");
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Solved.");
        await Expect(page.Locator("[data-day='1'] .bar b")).ToHaveCountAsync(3);
        await Expect(Bar("N-1")).ToHaveClassAsync(new Regex("pinned"));
    }

    private async Task Pass(int days, int hour)
    {
        clock.Now = Monday.AddDays(days).ToDateTime(new(hour, 0));
        await Expect(page.Locator("#today h2")).ToContainTextAsync(FormattableString.Invariant($"{clock.Now:d MMM, HH:mm}"));
    }

    private Task<string[]> Past() =>
        page.Locator(".bar.recorded").EvaluateAllAsync<string[]>(
            "bars => bars.map(bar => bar.title.replace(/team \\d+/, bar.parentNode.querySelector('.members').title)).sort()");

    private async Task Open(string path)
    {
        page = await chromium.NewPage(isOffline: false);
        await page.GotoAsync(server.Url + path);
    }

    private async Task Paste(string rows)
    {
        await page.GetByLabel("Pasted rows").FillAsync(rows);
        await Click("Add these rows");
    }

    private ILocator Bar(string reference) => page.Locator($".bar:has(b:text-is('{reference}'))");

    private Task Click(string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync();

    private Task Tab(string name) => page.GetByRole(AriaRole.Tab, new() { Name = name }).ClickAsync();

    private async Task Shot(string name)
    {
        if (Environment.GetEnvironmentVariable("FTSCHED_SCREENSHOTS") is { } place)
            await page.ScreenshotAsync(new() { Path = Path.Combine(place, $"week-{name}.png") });
    }
}
