using System.Collections.Concurrent;
using FtSched.Office;
using FtSched.Server;
using FtSched.Server.Tests;
using FtSched.Web.Tests;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace FtSched.Browser.Tests;

public sealed class PlannerMapTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly ConcurrentBag<string> requests = [];
    private LocalServer server;
    private IPage page;

    private ILocator Message => page.Locator("#message");

    public void Dispose()
    {
        page?.CloseAsync().GetAwaiter().GetResult();
        server?.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task The_map_follows_selections_and_drags_and_asks_no_other_server()
    {
        await Open();

        await page.ClickAsync(".stop.late");
        await Expect(page.Locator("#details .where")).ToContainTextAsync("30 min late");
        await Expect(page.Locator(".stop.chosen")).ToHaveTextAsync("2");
        await page.Keyboard.PressAsync("Escape");
        await page.GetByRole(AriaRole.Button, new() { Name = "5 days" }).ClickAsync();
        await page.Locator(".bar[data-intervention='3']").DragToAsync(
            page.Locator("[data-day='1'] [data-team='1']"), new() { TargetPosition = new() { X = 300, Y = 32 } });

        await Expect(Message).ToContainTextAsync("Moved C to Mon 8 Mar 2027.");
        await Expect(Message.Locator(".score")).ToContainTextAsync("The score");
        await Expect(page.Locator(".stop")).ToHaveTextAsync(["1+", "2", "1"]);
        await Expect(page.Locator(".bar small")).ToHaveTextAsync(["1/2", "2/2"]);
        Assert.All(requests, url => Assert.StartsWith(server.Url, url));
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

        await Open(TileServer.Parse(tiles.Urls.First() + "/{z}/{x}/{y}.svg", "© <b>Survey</b>"));

        await Expect(page.Locator(".leaflet-tile-loaded").First).ToBeVisibleAsync();
        await Expect(page.Locator(".leaflet-control-attribution")).ToContainTextAsync("© <b>Survey</b>");
    }

    [Fact]
    public async Task A_goal_a_click_and_edits_are_saved_and_keep_the_matrix()
    {
        await Open();

        await page.GetByLabel("What matters most").SelectOptionAsync("Least driving");
        await Expect(page.Locator(".distance")).ToContainTextAsync("× weight 500 = 55,000");
        await page.GetByRole(AriaRole.Tab, new() { Name = "Data" }).ClickAsync();
        await Type("Working hours, row 2", "08:00-16:00", version: 4);
        await page.GetByRole(AriaRole.Button, new() { Name = "Interventions" }).ClickAsync();
        await Type("Due, row 2", "2027-01-04", version: 5);
        await Expect(page.Locator(".warnings")).ToContainTextAsync("late already");
        await page.GetByLabel("Set row 2 on the map").ClickAsync();
        await page.ClickAsync("place-picker .map");
        await Expect(Message).ToContainTextAsync("Set “A” on the map");

        byte[] saved = await server.Client.GetByteArrayAsync("problems/1", TestContext.Current.CancellationToken);
        var problem = JsonFormat.ReadProblem(saved, "problem");
        Assert.Equal(["A", "School", "Mill", "Farm"], problem.Interventions.Select(each => each.Place));
        Assert.Equal(45.005, problem.Places[^1].Latitude.Value, 0.005);
        Assert.Equal(5.01, problem.Places[^1].Longitude.Value, 0.005);
        Assert.Equal(new(1200, 10_000), problem.Geography.Between(0, 1));
        Assert.Equal(new TimeOnly(16, 0), problem.Technicians[0].WorkingHours?.Until);
    }

    private async Task Type(string label, string text, int version)
    {
        await page.GetByLabel(label, new() { Exact = true }).FillAsync(text);
        await page.Keyboard.PressAsync("Tab");
        await Expect(page.Locator(".masthead")).ToContainTextAsync($"version {version},");
    }

    private async Task Open(TileServer tiles = null)
    {
        SetDefaultExpectTimeout(30_000);
        server = new(new ServerOptions(folder.Path) { Tiles = tiles, Clock = new SetClock { Now = new(2027, 3, 1) } });
        await server.Add(FieldSample.Problem());
        var schedule = new ByteArrayContent(JsonFormat.WriteSchedule(FieldSample.Problem(), FieldSample.Schedule()));
        (await server.Send("PUT problems/1/schedule", schedule, "If-Match: \"1\"")).EnsureSuccessStatusCode();
        page = await chromium.NewPage(isOffline: false);
        page.Request += (_, request) => requests.Add(request.Url);
        await page.GotoAsync($"{server.Url}/plans/1");
    }
}
