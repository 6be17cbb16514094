using System.Collections.Concurrent;
using System.Net.Http.Json;
using FtSched.Office;
using FtSched.Server;
using FtSched.Web.Tests;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace FtSched.Browser.Tests;

public sealed class PlannerMapTests(Chromium chromium) : PageTests(chromium)
{
    private readonly ConcurrentBag<string> requests = [];

    [Fact]
    public async Task The_map_follows_selections_and_drags_and_asks_no_other_server()
    {
        await OpenSample();

        await Page.ClickAsync(".stop.late");
        await Expect(Page.Locator("#details .where")).ToContainTextAsync("30 min late");
        await Expect(Page.Locator(".stop.chosen")).ToHaveTextAsync("2");
        await Page.Keyboard.PressAsync("Escape");
        await Page.GetByRole(AriaRole.Button, new() { Name = "5 days" }).ClickAsync();
        await Page.Locator(".bar[data-intervention='3']").DragToAsync(
            Page.Locator("[data-day='1'] [data-team='1']"), new() { TargetPosition = new() { X = 300, Y = 32 } });

        await Expect(Message).ToContainTextAsync("Moved C to Mon 8 Mar 2027.");
        await Expect(Message.Locator(".score")).ToContainTextAsync("The score");
        await Expect(Page.Locator(".stop")).ToHaveTextAsync(["1+", "2", "1"]);
        await Expect(Page.Locator(".bar small")).ToHaveTextAsync(["1/2", "2/2"]);
        Assert.All(requests, url => Assert.StartsWith(Server.Url, url));
    }

    [Fact]
    public async Task The_day_in_view_stays_while_the_details_open_and_close()
    {
        await OpenSample();
        var tuesday = Page.Locator(".timeline .date").Nth(1);
        await Page.GetByLabel("Next day").ClickAsync();

        await Bar("C").ClickAsync();
        await Expect(Page.Locator("#details")).ToBeVisibleAsync();
        await Click("Close");

        await Expect(Page.Locator("#details")).ToBeHiddenAsync();
        await Expect(tuesday).ToBeInViewportAsync(new() { Ratio = 0.99f });
    }

    [Fact]
    public async Task A_report_from_elsewhere_shows_its_reason_and_versions_say_what_became_of_the_work()
    {
        await OpenSample();
        var report = new { intervention = "C", status = "cancelled", reason = "Moved house" };

        await Server.Send("POST problems/1/record", JsonContent.Create(report));

        await Expect(Message).ToHaveTextAsync("Just in: C cancelled: “Moved house” (the local user).");
        await Tab("Versions");
        await Expect(Page.Locator(".changes td:last-child")).ToHaveTextAsync("Cancelled: Moved house");
    }

    [Fact]
    public async Task Tiles_come_from_the_named_server_with_its_credit_as_text()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        await using var tiles = builder.Build();
        tiles.Run(context =>
        {
            context.Response.ContentType = "image/svg+xml";
            return context.Response.WriteAsync("<svg xmlns='http://www.w3.org/2000/svg' width='256' height='256'/>");
        });
        await tiles.StartAsync(TestContext.Current.CancellationToken);

        await OpenSample(TileServer.Parse(tiles.Urls.First() + "/{z}/{x}/{y}.svg", "© <b>Survey</b>"));

        await Expect(Page.Locator(".leaflet-tile-loaded").First).ToBeVisibleAsync();
        await Expect(Page.Locator(".leaflet-control-attribution")).ToContainTextAsync("© <b>Survey</b>");
    }

    [Fact]
    public async Task A_goal_a_click_and_edits_are_saved_and_keep_the_matrix()
    {
        await OpenSample();

        await Page.GetByLabel("What matters most").SelectOptionAsync("Least driving");
        await Expect(Page.Locator(".distance")).ToContainTextAsync("× weight 500 = 55,000");
        await Page.GetByRole(AriaRole.Tab, new() { Name = "Data" }).ClickAsync();
        await Type("Working hours, row 2", "08:00-16:00", version: 4);
        await Page.GetByRole(AriaRole.Button, new() { Name = "Interventions" }).ClickAsync();
        await Type("Due, row 2", "2027-01-04", version: 5);
        await Expect(Page.Locator(".warnings")).ToContainTextAsync("late already");
        await Page.GetByLabel("Set row 2 on the map").ClickAsync();
        await Page.ClickAsync("place-picker .map");
        await Expect(Message).ToContainTextAsync("Set “A” on the map");

        byte[] saved = await Server.Client.GetByteArrayAsync("problems/1", TestContext.Current.CancellationToken);
        var problem = JsonFormat.ReadProblem(saved, "problem");
        Assert.Equal(["A", "School", "Mill", "Farm"], problem.Interventions.Select(each => each.Place));
        Assert.Equal(45.005, problem.Places[^1].Latitude.Value, 0.005);
        Assert.Equal(5.01, problem.Places[^1].Longitude.Value, 0.005);
        Assert.Equal(new(1200, 10_000), problem.Geography.Between(0, 1));
        Assert.Equal(new TimeOnly(16, 0), problem.Technicians[0].WorkingHours?.Until);
    }

    private async Task Type(string label, string text, int version)
    {
        await Type(label, text);
        await Expect(Page.Locator(".masthead")).ToContainTextAsync($"version {version},");
    }

    private async Task OpenSample(TileServer tiles = null)
    {
        (Options, Clock.Now) = (Options with { Tiles = tiles }, new(2027, 3, 1));
        await Server.Add(FieldSample.Problem());
        var schedule = new ByteArrayContent(JsonFormat.WriteSchedule(FieldSample.Problem(), FieldSample.Schedule()));
        (await Server.Send("PUT problems/1/schedule", schedule, "If-Match: \"1\"")).EnsureSuccessStatusCode();
        await Open("/plans/1", requests.Add);
    }
}
