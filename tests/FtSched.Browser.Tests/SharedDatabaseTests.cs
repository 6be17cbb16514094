using FtSched.Office;
using static FtSched.Tests.Problems;
using static Microsoft.Playwright.Assertions;

namespace FtSched.Browser.Tests;

public sealed class SharedDatabaseTests(Chromium chromium) : PageTests(chromium)
{
    [Fact]
    public async Task A_page_shows_the_changes_and_the_runs_of_another_server()
    {
        Options = Options with { DatabaseUrl = Postgres.Shared.NewDatabase(), Runs = 0, PageMoves = long.MaxValue };
        var problem = Generated(150, 12);
        await Open($"/plans/{await Server.Add(problem)}");
        var other = Serve(Options with { Runs = 1 });

        await other.Send("PUT problems/1", new ByteArrayContent(JsonFormat.WriteProblem(problem)), "If-Match: 1");
        await Expect(Message).ToContainTextAsync("Version 2 was saved elsewhere");

        long run = await other.Start(new { problemId = 1, seconds = 600 });
        await Expect(Page.Locator(".status")).ToContainTextAsync("is under way. Urgent work is done by");
        await other.Send($"POST runs/{run}/cancel");
        await Expect(Message).ToContainTextAsync("Version 3 was saved elsewhere, and is shown now: Solved.");
        await Expect(Page.Locator(".status")).Not.ToContainTextAsync("under way");

        // This server takes no runs, so the other one carries out the page's.
        await Click("Solve");
        await Expect(Page.Locator(".status")).ToContainTextAsync("Solving… Urgent work is done by");
        await Click("Stop and keep the best");
        await Expect(Page.Locator(".masthead")).ToContainTextAsync("version 4");
    }
}
