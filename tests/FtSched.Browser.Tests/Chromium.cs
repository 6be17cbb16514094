using FtSched.Browser.Tests;
using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace FtSched.Browser.Tests;

/// <summary>The installed Chromium: FTSCHED_CHROMIUM, or else the one on the path. Without it, tests skip.</summary>
public sealed class Chromium : IAsyncDisposable
{
    // Only a test that fails waits this long.
    private const int Patience = 90_000;

    // Each window would load the address bar's pop-ups, which takes longer than most tests. This list replaces
    // Playwright's own, so it also has what keeps the browser predictable and off the network.
    private static readonly string[] Unwanted =
    [
        "WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "InitialWebUI", "WebUIReloadButton",
        "PreloadTopChromeWebUI", "SpareRendererForSitePerProcess",
        "AvoidUnnecessaryBeforeUnloadCheckSync", "AvoidCorsURLLoaderRestartOnRedirect", "DestroyProfileOnBrowserClose",
        "HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable", "LensOverlay", "MediaRouter", "OptimizationHints",
        "PaintHolding", "ThirdPartyStoragePartitioning", "NetworkTimeServiceQuerying", "AimEnabled",
        "PreconnectToSearch",
    ];

    private readonly string path = Environment.GetEnvironmentVariable("FTSCHED_CHROMIUM") ?? FindOnPath();
    private readonly Lazy<Task<IBrowser>> browser;
    private IPlaywright playwright;

    public Chromium()
    {
        browser = new(Launch);
        Assertions.SetDefaultExpectTimeout(Patience);
    }

    /// <summary>With FTSCHED_SCREENSHOTS set to a folder, leaves a picture of the page there.</summary>
    public static async Task Shot(IPage page, string name, bool isWhole = false)
    {
        if (Environment.GetEnvironmentVariable("FTSCHED_SCREENSHOTS") is { } place)
            await page.ScreenshotAsync(new() { Path = Path.Combine(place, $"{name}.png"), FullPage = isWhole });
    }

    public async Task<IPage> NewPage(bool isOffline = true, bool trustsAnyCertificate = false)
    {
        Assert.SkipWhen(path is null, "Chromium is not on the path; install it, or set FTSCHED_CHROMIUM.");
        var page = await (await browser.Value).NewPageAsync(new()
        {
            Offline = isOffline,
            IgnoreHTTPSErrors = trustsAnyCertificate,
            ViewportSize = new() { Width = 1440, Height = 900 },
        });
        page.SetDefaultTimeout(Patience);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
            await (await browser.Value).DisposeAsync();
        playwright?.Dispose();
    }

    private static string FindOnPath() => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "chromium"))
        .FirstOrDefault(File.Exists);

    private async Task<IBrowser> Launch()
    {
        playwright = await Playwright.CreateAsync();
        return await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = path,
            Args =
            [
                "--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync",
                $"--disable-features={string.Join(',', Unwanted)}",
            ],
        });
    }
}
