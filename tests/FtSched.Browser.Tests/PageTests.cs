using FtSched.Model;
using FtSched.Server;
using FtSched.Server.Tests;
using Microsoft.Playwright;

namespace FtSched.Browser.Tests;

/// <summary>A server whose clock stands still and whose runs end by moves, and a tab on it.</summary>
public abstract class PageTests : IAsyncDisposable
{
    private const int Moves = 20_000;

    private readonly ScratchFolder folder = new();
    private readonly List<IPage> pages = [];
    private readonly List<LocalServer> servers = [];
    private readonly Chromium chromium;

    private protected PageTests(Chromium chromium)
    {
        this.chromium = chromium;
        Options = new(folder.Path) { Clock = Clock, Runs = 1, Threads = 1, PageMoves = Moves };
    }

    private protected SetClock Clock { get; } = new();

    /// <summary>A test may change them before it first uses the server.</summary>
    private protected ServerOptions Options { get; set; }

    private protected LocalServer Server => servers is [var first, ..] ? first : Serve(Options);

    /// <summary>The tab that was opened last.</summary>
    private protected IPage Page => pages[^1];

    private protected ILocator Message => Page.Locator("#message");

    public async ValueTask DisposeAsync()
    {
        foreach (var page in pages)
            await page.CloseAsync();
        servers.ForEach(server => server.Dispose());
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected LocalServer Serve(ServerOptions options)
    {
        servers.Add(new(options));
        return servers[^1];
    }

    private protected async Task Open(string path, Action<string> requested = null)
    {
        pages.Add(await chromium.NewPage(isOffline: false));
        if (requested is not null)
            Page.Request += (_, request) => requested(request.Url);
        await Page.GotoAsync(Server.Url + path);
        await Assertions.Expect(Page.Locator("h1")).ToBeVisibleAsync();
    }

    private protected async Task OpenSolved(Problem problem)
    {
        long problemId = await Server.Add(problem);
        await Server.Finish(await Server.Start(new { problemId, moves = Moves, seconds = 600 }));
        await Open("/plans/1");
    }

    private protected ILocator Bar(string reference) => Page.Locator($".bar:has(b:text-is('{reference}'))");

    private protected ILocator Button(string name) =>
        Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private protected Task Click(string name) => Button(name).ClickAsync();

    private protected Task Tab(string name) => Page.GetByRole(AriaRole.Tab, new() { Name = name }).ClickAsync();

    private protected async Task Type(string label, string text)
    {
        await Page.GetByLabel(label, new() { Exact = true }).FillAsync(text);
        await Page.Keyboard.PressAsync("Tab");
    }

    private protected Task Shot(string name) => Chromium.Shot(Page, name);
}
