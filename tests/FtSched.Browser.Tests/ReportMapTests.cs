using FtSched.Planning;
using FtSched.Web;
using FtSched.Web.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace FtSched.Browser.Tests;

public sealed class ReportMapTests(Chromium chromium) : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly List<string> faults = [];

    [Fact]
    public async Task The_map_and_the_timeline_follow_each_other_offline()
    {
        var page = await Open("");
        await Expect(page.Locator(".stop")).ToHaveCountAsync(3);

        await page.ClickAsync(".stop.late");
        await Expect(page.Locator("#details h3")).ToHaveTextAsync("B Repair");
        await Expect(page.Locator(".by-team .lane.on-map")).ToHaveAttributeAsync("data-team", "1");
        await Expect(page.Locator(".stop.faded")).ToHaveCountAsync(1);

        await page.ClickAsync(".by-team [data-intervention='3']");
        await Expect(page.GetByLabel("Day on the map")).ToHaveValueAsync("Tue 9 Mar");
        await Expect(page.Locator(".stop.chosen")).ToHaveAttributeAsync(
            "aria-label", "Team 1\n09:20–10:50 C Repair\nMill, 2 Mill Lane");

        await page.Keyboard.PressAsync("Escape");
        await page.GetByLabel("Previous day").ClickAsync();
        await Expect(page.Locator(".by-team [data-intervention='1']")).ToBeInViewportAsync();
        Assert.Empty(faults);
    }

    [Fact]
    public async Task Labels_on_the_map_stay_text()
    {
        const string Markup = " <img src=x></script>";
        var page = await Open(Markup);

        await page.HoverAsync(".stop.late");

        await Expect(page.Locator(".leaflet-tooltip:not(.name)")).ToContainTextAsync($"School{Markup}");
        await Expect(page.Locator(".leaflet-tooltip.name")).ToHaveTextAsync([$"Depot{Markup}", $"Home{Markup}"]);
        await Expect(page.Locator("img")).ToHaveCountAsync(0);
        Assert.Empty(faults);
    }

    [Fact]
    public async Task A_long_name_leaves_the_days_under_their_dates()
    {
        var page = await Open(" de la Tour-Maubourg Saint-Exupéry");

        await page.ClickAsync("[data-rows=technician]");

        Assert.Equal(
            (await page.Locator(".by-technician .date").First.BoundingBoxAsync()).X,
            (await page.Locator(".by-technician .day").First.BoundingBoxAsync()).X);
    }

    [Fact]
    public async Task It_opens_on_today_and_stays_there_without_the_map()
    {
        var page = await Open("", now: new(2027, 3, 9, 7, 0, 0));
        await Expect(page.GetByLabel("Day on the map")).ToHaveValueAsync("Tue 9 Mar");

        await page.UncheckAsync(".map-switch input");

        await Expect(page.Locator(".by-team .date").Last).ToBeInViewportAsync(new() { Ratio = 0.99f });
        Assert.Empty(faults);
    }

    public void Dispose() => folder.Dispose();

    private async Task<IPage> Open(string suffix, DateTime? now = null)
    {
        var plan = new WorkPlan(FieldSample.Problem(suffix), FieldSample.Schedule(suffix));
        using (var output = new StreamWriter(folder["report.html"]))
            HtmlReport.Write(plan.Problem, (now is null ? plan : plan.At(now.Value)).Schedule, output);
        var page = await chromium.NewPage();
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) => faults.Add(message.Text);
        await page.GotoAsync(new Uri(folder["report.html"]).AbsoluteUri);
        return page;
    }
}
