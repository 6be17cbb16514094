using Microsoft.Playwright;

namespace FtSched.Browser.Tests;

/// <summary>The installed Chromium: FTSCHED_CHROMIUM, or else the one on the path. Without it, tests skip.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private IPlaywright playwright;
    private IBrowser browser;

    public async Task<IPage> NewPage(bool isOffline = true, bool trustsAnyCertificate = false)
    {
        string path = Environment.GetEnvironmentVariable("FTSCHED_CHROMIUM") ?? FindOnPath();
        Assert.SkipWhen(path is null, "Chromium is not on the path; install it, or set FTSCHED_CHROMIUM.");
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = path,
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"],
        });
        return await browser.NewPageAsync(new()
        {
            Offline = isOffline,
            IgnoreHTTPSErrors = trustsAnyCertificate,
            ViewportSize = new() { Width = 1440, Height = 900 },
        });
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
    }

    private static string FindOnPath() => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "chromium"))
        .FirstOrDefault(File.Exists);
}
