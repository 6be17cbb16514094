using System.Text.Json;
using FtSched.Office;
using FtSched.Server;
using FtSched.Server.Tests;
using FtSched.Web.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace FtSched.Browser.Tests;

public sealed class TechnicianTests(Chromium chromium)
{
    private const string Markup = " <b>";

    private IPage page;

    [Fact]
    public async Task A_day_on_a_phone_with_a_bad_connection()
    {
        page = await chromium.NewPage(isOffline: false);
        await page.SetViewportSizeAsync(360, 740);
        using var folder = new ScratchFolder();
        var clock = new SetClock();
        using var server =
            new LocalServer(new ServerOptions(folder.Path) { Token = Visitor.ServersToken, Clock = clock });
        var office = new Visitor(server, Visitor.ServersToken);
        var problem = FieldSample.Problem(Markup);
        await office.Add(problem);
        await office.Json(
            "PUT problems/1/schedule",
            new ByteArrayContent(JsonFormat.WriteSchedule(problem, FieldSample.Schedule(Markup))),
            "If-Match: *");
        await office.Json("POST problems/1/publication");
        var link = await office.Json("POST problems/1/links", new { technician = $"Ana{Markup}" });

        await page.GotoAsync($"{link.GetProperty("url")}".TrimEnd('/'));
        await Expect(page.Locator("h3")).ToHaveTextAsync(["A Repair <b>", "B Repair <b>", "C Repair <b>"]);
        await Expect(page.Locator(".team").First).ToContainTextAsync("With Ben <b>Meet at Depot <b>, 1 Yard Road");
        await Expect(page.Locator("article a").First).ToHaveAttributeAsync(
            "href", "https://www.openstreetmap.org/search?query=2%20Mill%20Lane%20%3Cb%3E");
        Assert.True(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
        await page.EvaluateAsync("navigator.serviceWorker.ready.then(() => true)");
        await Look("morning");

        // The server takes the first tap, but its answer is lost.
        clock.Set(8, 45);
        await page.EvaluateAsync("""
            () => {
              const real = fetch;
              window.fetch = (...all) => real(...all).then(() => Promise.reject(new Error("lost")));
            }
            """);
        await Press("Start");
        await Expect(page.Locator("#connection")).ToHaveTextAsync("No connection. 1 tap is kept, and will be sent.");
        await page.Context.SetOfflineAsync(true);
        await page.ReloadAsync();
        await Press("Not done");
        await Press("Parts missing");
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Look("reason");
        await Press("Send");
        await Expect(page.Locator(".when .status").First).ToHaveTextAsync("Not done, not sent yet");
        await Look("offline");

        clock.Set(9, 30);
        await page.Context.SetOfflineAsync(false);
        await Expect(page.Locator(".when .status").First).ToHaveTextAsync("Not done");
        await Expect(page.Locator("#connection")).ToBeHiddenAsync();
        string[] notes = await office.Column("problems/1/versions", "note");
        Assert.Equal(["A not done: “Parts missing”", "A started", "Published"], notes[..3]);
        JsonElement record = (await office.Json("GET problems/1/record"))[0].GetProperty("record");
        Assert.Equal("Parts missing", $"{record.GetProperty("reason")}");

        await office.Status($"DELETE problems/1/links?technician={Uri.EscapeDataString($"Ana{Markup}")}");
        await page.ReloadAsync();
        await Expect(page.Locator("body")).ToContainTextAsync("This link does not work.");
        await Expect(page.Locator("article")).ToHaveCountAsync(0);
        await Look("revoked");
        await page.CloseAsync();
    }

    private Task Press(string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).First.ClickAsync();

    private Task Look(string name) => Chromium.Shot(page, $"phone-{name}", isWhole: true);
}
