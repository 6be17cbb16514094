using FtSched.Server;
using FtSched.Server.Tests;
using Microsoft.Playwright;
using static FtSched.Tests.Problems;
using static Microsoft.Playwright.Assertions;

namespace FtSched.Browser.Tests;

/// <summary>People in Chromium, with a real provider, behind nginx with TLS and under a path.</summary>
public sealed class SignInTests(Chromium chromium) : IAsyncDisposable
{
    private readonly FrontDoor door = new();
    private readonly ScratchFolder folder = new();
    private readonly List<IPage> pages = [];
    private readonly List<LocalServer> servers = [];

    public async ValueTask DisposeAsync()
    {
        foreach (var page in pages)
            await page.CloseAsync();
        servers.ForEach(server => server.Dispose());
        door.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task A_planner_shares_a_plan_with_a_group_and_takes_it_back_while_it_is_open()
    {
        Serve();
        var pia = await SignIn("pia");
        await Expect(pia.Locator(".account")).ToContainTextAsync("Pia <b>Planner</b> (pia@example.com)");
        await Click(pia, "Open the example");
        await Click(pia, "Solve");
        var max = await SignIn("max", "plans/1");
        await Expect(max.Locator("h1")).ToHaveTextAsync("There is no such plan");
        await Chromium.Shot(max, "no-such-plan");
        await Expect(pia.Locator("#message")).ToContainTextAsync("Solved");

        await pia.GetByRole(AriaRole.Link, new() { Name = "Access" }).ClickAsync();
        await pia.GetByLabel("Who").FillAsync("managers");
        await Click(pia, "Add");
        await Expect(pia.GetByRole(AriaRole.Alert)).ToContainTextAsync("not one e-mail address");
        await pia.GetByLabel("Kind").SelectOptionAsync("Group");
        await Click(pia, "Add");
        await Expect(pia.GetByLabel("Role of managers")).ToHaveValueAsync("Viewer");
        await Chromium.Shot(pia, "sharing");

        await max.ReloadAsync();
        await Expect(Button(max, "Solve")).ToBeDisabledAsync();
        await max.GetByRole(AriaRole.Tab, new() { Name = "Versions" }).ClickAsync();
        await Expect(max.Locator("tr:has-text('Solved')"))
            .ToContainTextAsync("by Pia <b>Planner</b> (pia@example.com)");
        await Expect(Button(max, "Restore")).ToHaveCountAsync(0);
        await Expect(max.Locator("#message")).ToContainTextAsync("You may look at this plan, but not change it");
        await Chromium.Shot(max, "viewer");
        await pia.GetByLabel("Role of managers").SelectOptionAsync("Planner");
        await Expect(Button(max, "Solve")).ToBeEnabledAsync();
        await Expect(Button(max, "Restore")).ToHaveCountAsync(1);
        await Click(pia, "Remove managers");
        await Expect(max.Locator("main")).ToHaveTextAsync("There is no such plan Back to your plans");

        // An address that the provider has not verified opens nothing.
        var eve = await SignIn("eve", "plans/1");
        await Expect(eve.Locator("h1")).ToHaveTextAsync("There is no such plan");
    }

    [Fact]
    public async Task An_admin_makes_a_token_and_a_manager_whose_overview_ends_with_their_sign_in()
    {
        var server = Serve();
        var ada = await SignIn("ada", "admin");
        await ada.GetByLabel("Name of the new token").FillAsync("night-import");
        await Click(ada, "Make a token");
        var program = new Visitor(server, await ada.Locator("#secret").InnerTextAsync());
        await program.Solve(await program.Add(Overdue.Problem));
        await program.Add(new(Of(2, 0, Work(1, 30)).Definition with { Name = "South" }));
        var max = await SignIn("max", "admin");
        await Expect(max.Locator("h1")).ToHaveTextAsync("Only an admin may do this");
        await max.GotoAsync(door.Url + "overview");
        await Expect(max.Locator("main > p")).ToContainTextAsync("0 plans");

        await ada.GetByLabel("Who").FillAsync("Max@example.com");
        await Click(ada, "Add");
        await Expect(max.Locator("#late")).ToContainTextAsync("1 intervention in 1 plan");
        await max.Locator("summary").ClickAsync();
        await Expect(max.Locator("#plans tr:has-text('North')")).ToContainTextAsync("Mend the mast");
        await Expect(max.Locator("#plans tr:has-text('South')")).ToContainTextAsync("No schedule yet");
        await Chromium.Shot(max, "overview");
        await Click(ada, "Revoke…");
        await Chromium.Shot(ada, "admin");
        await Click(ada, "Revoke for good");
        await Expect(ada.Locator("#secret")).ToHaveCountAsync(0);
        Assert.Equal(401, await program.Status("GET problems"));

        door.StopProvider();
        await Click(ada, "Sign out max@example.com");
        await Expect(max.Locator("h1")).ToHaveTextAsync("The sign-in provider cannot be used now");
        await Chromium.Shot(max, "no-provider");
    }

    [Fact]
    public async Task A_secure_cookie_works_on_another_server_until_its_holder_signs_out()
    {
        string database = Postgres.Shared.NewDatabase();
        Serve(database);
        var page = await SignIn("nobody");
        await Expect(page.Locator("h1")).ToHaveTextAsync("You were not signed in");
        await page.GetByRole(AriaRole.Link, new() { Name = "Try again" }).ClickAsync();
        await Answer(page, "pia");
        await Expect(page.Locator(".drop")).ToBeVisibleAsync();
        await Chromium.Shot(page, "signed-in");
        var cookie = Assert.Single(await page.Context.CookiesAsync(door.Url), each => each.Name == "ftsched-sign-in");
        Assert.Equal((true, true, "/ftsched"), (cookie.Secure, cookie.HttpOnly, cookie.Path));

        var second = new Visitor(Serve(database), null);
        string header = $"Cookie: {cookie.Name}={cookie.Value}";
        Assert.Equal("person:pia@example.com", $"{(await second.Json("GET me", null, header)).GetProperty("holder")}");
        await page.ReloadAsync();
        await Expect(page.Locator(".drop")).ToBeVisibleAsync();
        await Click(page, "Sign out");
        await Expect(page.Locator("h1")).ToHaveTextAsync("You are signed out");
        await Chromium.Shot(page, "signed-out");
        Assert.Equal(401, await second.Status("GET me", null, header));
    }

    private static ILocator Button(IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private static Task Click(IPage page, string name) => Button(page, name).ClickAsync();

    private static async Task Answer(IPage page, string who)
    {
        await page.GetByLabel("Who are you?").FillAsync(who);
        await Click(page, "Sign in");
        await page.WaitForURLAsync(url => url.Contains("/ftsched/"));
    }

    private LocalServer Serve(string database = null)
    {
        string data = Directory.CreateDirectory(folder[$"{servers.Count}"]).FullName;
        servers.Add(new(new ServerOptions(data) { Access = door.Options, DatabaseUrl = database, PageMoves = 1000 }));
        door.LeadTo(servers[^1].Url);
        return servers[^1];
    }

    private async Task<IPage> SignIn(string who, string path = "")
    {
        var page = await chromium.NewPage(isOffline: false, trustsAnyCertificate: true);
        pages.Add(page);
        await page.GotoAsync(door.Url + path);
        await Answer(page, who);
        return page;
    }
}
