using System.Text;
using FtSched.Web;
using FtSched.Web.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace FtSched.Browser.Tests;

public sealed class ReportTests(Chromium chromium) : IDisposable
{
    private readonly ScratchFolder folder = new();

    [Fact]
    public async Task A_selection_shows_its_neighbours_and_outlasts_a_change_of_rows()
    {
        var page = await Open();

        await page.ClickAsync(".by-team [data-intervention='2']");
        await Expect(page.Locator("#details h3")).ToHaveTextAsync("F-2 Splice");
        await Expect(page.Locator(".related b")).ToHaveTextAsync(["F-1", "F-3"]);
        await Expect(page.Locator(".arrows path")).ToHaveCountAsync(2);

        await page.ClickAsync("#details .predecessors button");
        await page.ClickAsync("[data-rows=technician]");
        await Expect(page.Locator(".selected:visible b")).ToHaveTextAsync(["F-1", "F-1"]);
    }

    [Fact]
    public async Task The_keyboard_alone_finds_and_selects()
    {
        var page = await Open();

        await page.FillAsync("input", "f-4");
        await Press("Enter");
        await Expect(page.Locator("#details")).ToContainTextAsync("Outsourced");
        await Press("Tab", "Escape");
        await Expect(page.Locator("#details")).ToBeHiddenAsync();
        await Press("ArrowRight", "ArrowRight", "Enter");
        await Expect(page.Locator("#details h3")).ToHaveTextAsync("F-3 Splice");

        async Task Press(params string[] keys)
        {
            foreach (string key in keys)
                await page.Keyboard.PressAsync(key);
        }
    }

    [Theory]
    [InlineData("week", 1)]
    [InlineData("all", 2)]
    public async Task Each_printed_day_is_one_page(string button, int pages)
    {
        var page = await Open();
        await page.EvaluateAsync("() => { window.print = () => {}; }");

        await page.ClickAsync($"[data-print={button}]");

        string pdf = Encoding.Latin1.GetString(await page.PdfAsync(new() { Format = "A4" }));
        Assert.Equal(pages, pdf.AsSpan().Count("/Type /Page\n"));
    }

    public void Dispose() => folder.Dispose();

    private async Task<IPage> Open()
    {
        using (var output = new StreamWriter(folder["report.html"]))
            HtmlReport.Write(Sample.Named(), Sample.Schedule, output);
        var page = await chromium.NewPage();
        await page.GotoAsync(new Uri(folder["report.html"]).AbsoluteUri);
        return page;
    }
}
