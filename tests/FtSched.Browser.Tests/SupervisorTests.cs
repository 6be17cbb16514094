using System.Text.RegularExpressions;
using FtSched.Model;
using FtSched.Office;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using static FtSched.Tests.Problems;
using static Microsoft.Playwright.Assertions;

namespace FtSched.Browser.Tests;

public sealed class SupervisorTests(Chromium chromium) : PageTests(chromium)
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

    [Fact]
    public async Task A_supervisor_runs_the_plan_from_monday_to_monday()
    {
        await OpenSolved(Depot);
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
        await Page.GetByLabel("A new domain's name").FillAsync("gas");
        await Page.Keyboard.PressAsync("Tab");
        await Expect(Page.Locator(".cells thead")).ToContainTextAsync("gas");
        await Page.ClickAsync("#paste summary");
        await Paste("Name\tgass\nAlex\t2");
        await Expect(Message).ToContainTextAsync("there is no column 'gass'");
        await Paste("Name\tgas\r\nAlex\t2\r\nBo\t1\r\n");
        await Expect(Page.Locator(".masthead")).ToContainTextAsync("2 technicians");
        await Expect(Page.GetByLabel("Pasted rows")).ToBeHiddenAsync();
        await Click("Interventions");
        await Page.ClickAsync("#paste summary");
        await Shot("week-paste");
        await Paste("Id\tTitle\tDuration\tPriority\tNeeds\nG-1\t\"Fit a 2\"\" valve\"\t1:30\t1\t1 x gas 2");
        await Expect(Page.GetByLabel("Title, row 2")).ToHaveValueAsync("Fit a 2\" valve");
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Solved. Urgent work is done by Mon 8 Mar, 09:30.");

        await Expect(Page.GetByText("The connection is lost.")).ToBeHiddenAsync();
        await Server.Services.GetRequiredService<IServer>().StopAsync(new CancellationToken(canceled: true));
        await Expect(Page.GetByText("The connection is lost.")).ToBeVisibleAsync();
        await Shot("week-lost");

        // The framework's own patience ends at 30 tries.
        await Page.Clock.InstallAsync();
        for (int tries = 0; tries < 35; tries++)
        {
            var retry = Page.WaitForRequestAsync("**/negotiate*");
            while (!retry.IsCompleted)
                await Page.Clock.RunForAsync(5000);
            await retry;
        }
    }

    [Fact]
    public async Task An_illness_gives_repairs_from_calmest_to_best_and_the_chosen_one_is_saved()
    {
        // Alex alone can make up for Monday, but the urgent work ends sooner if others help.
        await OpenSolved(Depot);
        await Click("Replan from now");
        await Page.GetByLabel("Who").SelectOptionAsync("1");
        await Click("See what would move");
        var repairs = Page.Locator(".repairs section");
        await Expect(repairs.First.Locator("h2")).ToHaveTextAsync("Calmest");
        await Expect(repairs.Last.Locator("h2")).ToHaveTextAsync("Best result");
        await Shot("week-repairs");

        var other = Page.Locator(".repairs section:not(.chosen)").First;
        string title = await other.Locator("h2").TextContentAsync();
        string score = Regex.Match(await other.Locator(".score").TextContentAsync(), @"[\d,]+").Value;
        await other.GetByRole(AriaRole.Button).ClickAsync();
        await Expect(Page.Locator(".repairs .chosen h2")).ToHaveTextAsync(title);
        await Click("Accept");

        await Expect(Message.Locator(".score")).ToContainTextAsync(score);
        await Tab("Schedule");
        await Pass(days: 0, hour: 9);
        await Expect(Page.Locator(".cards")).ToContainTextAsync("No gap is shown once work has begun");
    }

    [Fact]
    public async Task Closing_a_day_shows_and_names_what_waits_for_work_not_done()
    {
        await OpenSolved(new(Depot.Definition with { Interventions = [Job(1), Job(2) with { Predecessors = [1] }] }));
        await Pass(days: 0, hour: 16);
        await Click("Close the day…");

        await Page.GetByLabel("Outcome of J-1").SelectOptionAsync("Not done");

        await Expect(Page.GetByLabel("Outcome of J-2")).ToContainTextAsync("Cannot have been done");
        await Click("Close Mon 8 Mar");
        await Expect(Message).ToContainTextAsync("Replan to find a new date for J-1, J-2.");
    }

    [Fact]
    public async Task The_overview_finds_a_plan_without_its_accents_and_averages_only_plans_with_work()
    {
        await OpenSolved(new(Depot.Definition with { Name = "Drôme", Interventions = [Job(1)] }));
        await OpenSolved(new(Depot.Definition with { Interventions = [] }));
        await Open("/overview");

        await Expect(Page.Locator("#plans tbody tr")).ToContainTextAsync(["0%", "11%"]);
        await Expect(Page.Locator("#load p")).ToHaveTextAsync("11% on average");
        await Page.GetByLabel("Find a plan").FillAsync("drome");
        await Expect(Page.Locator("#plans tbody a")).ToHaveTextAsync(["Drôme"]);
    }

    private static Intervention Job(int id) =>
        Work(id, 180, priority: 1 + ((id - 1) / 8)) with { Reference = $"J-{id}", Name = $"Service cabinet {id}" };

    private async Task PublishAndShareALink()
    {
        await Expect(Page.Locator(".headline summary")).ToContainTextAsync("Urgent work is done by Mon 8 Mar, 14:00");
        await Click("Not published yet");
        await Expect(Page.Locator("#publish .figure")).ToHaveTextAsync("News for 4 of 4 technicians");
        await Click("Publish");
        await Click("New link for Bo");
        string link = await Page.Locator("#secret").TextContentAsync();
        await Expect(Page.GetByAltText("QR code of the link of Bo")).ToBeVisibleAsync();
        await Shot("week-publish");
        Assert.True((await Server.Send($"GET {link}calendar.ics")).IsSuccessStatusCode);
        await Click("Revoke the link of Bo");
        await Expect(Page.Locator("#secret")).ToBeHiddenAsync();
        Assert.False((await Server.Send($"GET {link}calendar.ics")).IsSuccessStatusCode);
    }

    private async Task ReportAndCloseMonday()
    {
        await Tab("Schedule");
        await Pass(days: 0, hour: 15);
        await Expect(Page.Locator("#today .unconfirmed h3 b")).ToHaveTextAsync("8");
        await Bar("J-1").ClickAsync();
        await Click("Done");
        await Expect(Page.Locator("#today .unconfirmed h3 b")).ToHaveTextAsync("7");
        var (timeline, details) =
            (await Page.Locator(".timeline").BoundingBoxAsync(), await Page.Locator("#details").BoundingBoxAsync());
        Assert.True(timeline.X + timeline.Width <= details.X);
        await Shot("week-today");
        await Click("Close");

        await Click("Close the day…");
        await Page.GetByLabel("Outcome of J-2").SelectOptionAsync("Not done");
        await Page.GetByLabel("Reason for J-2").FillAsync("Nobody home");
        await Page.GetByLabel("Real start of J-3").FillAsync("08:10");
        await Page.GetByLabel("Real end of J-3").FillAsync("11:40");
        await Shot("week-close");
        await Click("Close Mon 8 Mar");
        await Expect(Page.Locator("#durations tr", new() { HasText = "J-3 " })).ToContainTextAsync("30 min longer");
        await Expect(Page.Locator("#close")).ToContainTextAsync("Everything up to then is confirmed.");
        await Shot("week-record");
    }

    private async Task ReplanForAnIllness()
    {
        await Tab("Schedule");
        await Pass(days: 1, hour: 7);
        await Expect(Page.Locator("#today .risk")).ToContainTextAsync("J-2");
        await Click("Replan from now");
        await Page.GetByLabel("Who").SelectOptionAsync("2");
        await Page.GetByLabel("Leaves at").FillAsync("11:00");
        await Shot("week-absence");
        await Click("See what would move");
        await Expect(Page.Locator(".repairs .chosen .news")).ToContainTextAsync("Bo");
        await Click("Accept");
        await Expect(Message).ToContainTextAsync("Replanned.");
        await Tab("Schedule");
        await Expect(Page.Locator("#today .risk h3 b")).ToHaveTextAsync("0");
    }

    private async Task BookAndPin()
    {
        await Pass(days: 2, hour: 10);
        await Expect(Page.Locator("[data-day='3'] .now")).ToHaveAttributeAsync("style", "--at:120");
        string[] past = await Past();
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Solved.");
        Assert.True(past.Length > 12);
        Assert.Equal(past, await Past());

        await Tab("Book");
        await Page.GetByLabel("Title").FillAsync("Connect the café");
        await Page.GetByLabel("From the date").FillAsync("2027-03-15");
        await Click("Find slots");
        await Expect(Page.Locator("#offers tr").First).ToContainTextAsync("Mon 15 Mar");
        await Shot("week-offers");
        await Page.Locator("#offers button").First.ClickAsync();
        await Expect(Message).ToContainTextAsync("Booked N-1 for Mon 15 Mar");

        await Tab("Schedule");
        await Click("By technician");
        await Page.GetByLabel("Find work").FillAsync("cafe");
        await Page.ClickAsync("#found button");
        await Click("Crew");
        await Expect(Message).ToContainTextAsync("Pinned the crew of N-1");
        await Expect(Page.Locator("[aria-label=Pins] [aria-pressed=true]")).ToHaveTextAsync(["Crew"]);
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Expect(Page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(17, 22, 28)");
        await Shot("week-dark");
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light });
    }

    private async Task RollOnAndMerge()
    {
        await Pass(days: 7, hour: 7);
        await Tab("Next week");
        await Click("Roll on to Mon 15 Mar");
        await Expect(Message).ToContainTextAsync("24 interventions went into the history.");
        await Expect(Page.Locator("#roll .primary")).ToBeDisabledAsync();
        var export = new Problem(Depot.Definition with { Interventions = [Job(1), Job(25), Job(26)] });
        await Page.SetInputFilesAsync(
            "#merge input[type=file]",
            new FilePayload { Name = "export.json", MimeType = "application/json", Buffer = JsonFormat.WriteProblem(export) });
        await Expect(Page.Locator("#merge .figure")).ToHaveTextAsync("2 new, 0 changed, 1 gone");
        await Page.GetByLabel("Cancel the work that is gone").UncheckAsync();
        await Shot("week-next-week");
        await Click("Merge");
        await Expect(Message).ToContainTextAsync("Merged an export");
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Solved.");
        await Expect(Page.Locator("[data-day='1'] .bar b")).ToHaveCountAsync(3);
        await Expect(Bar("N-1")).ToHaveClassAsync(new Regex("pinned"));
    }

    private async Task Pass(int days, int hour)
    {
        Clock.Now = Monday.AddDays(days).ToDateTime(new(hour, 0));
        await Expect(Page.Locator("#today h2"))
            .ToContainTextAsync(FormattableString.Invariant($"{Clock.Now:d MMM, HH:mm}"));
    }

    private Task<string[]> Past() =>
        Page.Locator(".bar.recorded").EvaluateAllAsync<string[]>(
            "bars => bars.map(bar => bar.title.replace(/team \\d+/, bar.parentNode.querySelector('.members').title)).sort()");

    private async Task Paste(string rows)
    {
        await Page.GetByLabel("Pasted rows").FillAsync(rows);
        await Click("Add these rows");
    }
}
