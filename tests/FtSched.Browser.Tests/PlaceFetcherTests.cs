using FtSched.Model;
using FtSched.Office.Maps;
using FtSched.Server;
using FtSched.Server.Tests;
using Microsoft.Playwright;
using static FtSched.Tests.Problems;
using static Microsoft.Playwright.Assertions;

namespace FtSched.Browser.Tests;

public sealed class PlaceFetcherTests(Chromium chromium)
{
    private static readonly string[] Streets = ["3 High Street", "8 High Street", "<b>Mill</b> Lane"];

    [Fact]
    public async Task Addresses_and_road_times_are_fetched_and_saved_or_cancelled()
    {
        bool isSilent = true;
        using var maps = new MockServer(request => request.Path == "/search" ? MockServer.Nominatim(request)
            : isSilent ? null : MockServer.Osrm(request));
        var named = new MapServer(maps.Url) { Pause = TimeSpan.Zero };
        using var folder = new ScratchFolder();
        using var server = new LocalServer(
            new ServerOptions(folder.Path) { Maps = new((RoadEngine.Osrm, named), named) });
        var page = await OpenData(server);

        await Button(page, "Find addresses").ClickAsync();
        await Expect(page.Locator("#message")).ToContainTextAsync("Found the coordinates of 2 places");
        await Expect(page.Locator("#fetch li")).ToContainTextAsync("'<b>Mill</b> Lane', the address of");
        await Chromium.Shot(page, "addresses");

        await Button(page, "Fetch road times").ClickAsync();
        await Expect(page.Locator("#fetch")).ToContainTextAsync("0 of 2 pairs");
        await Chromium.Shot(page, "fetching");
        await Button(page, "Cancel").ClickAsync();
        await Expect(page.Locator("#fetch")).ToContainTextAsync("The problem is as it was");

        isSilent = false;
        await Button(page, "Fetch road times").ClickAsync();
        await Expect(page.Locator("#message")).ToContainTextAsync("Fetched 2 road times");
        await page.GetByLabel("Which road times").SelectOptionAsync("afresh");
        await Chromium.Shot(page, "road-times");
        var travel = (await server.Get("problems/1")).GetProperty("travel");
        Assert.Equal(51, travel.GetProperty("seconds")[0][1].GetInt32());
        await page.CloseAsync();
    }

    [Fact]
    public async Task Only_the_servers_that_were_named_are_offered()
    {
        using var maps = new MockServer(MockServer.Nominatim);
        using var folder = new ScratchFolder();
        using var server = new LocalServer(new ServerOptions(folder.Path) { Maps = new(Geocoder: new(maps.Url)) });
        var page = await OpenData(server);

        await Expect(page.Locator("#fetch button")).ToHaveTextAsync(["Find addresses"]);
        Assert.Empty(maps.Requests);
        await page.CloseAsync();
    }

    private static ILocator Button(IPage page, string name) =>
        page.Locator("#fetch").GetByText(name, new() { Exact = true });

    private async Task<IPage> OpenData(LocalServer server)
    {
        await server.Add(Of(2, 0, Streets.Select((street, index) =>
            Work(index + 1, 30) with { Details = [new Detail("Address", street)] })));
        var page = await chromium.NewPage(isOffline: false);
        await page.GotoAsync($"{server.Url}/plans/1");
        await page.GetByRole(AriaRole.Tab, new() { Name = "Data" }).ClickAsync();
        return page;
    }
}
