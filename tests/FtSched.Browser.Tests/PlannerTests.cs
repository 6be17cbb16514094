using System.Text.RegularExpressions;
using FtSched.Model;
using FtSched.Office;
using FtSched.Server;
using FtSched.Server.Tests;
using Microsoft.Playwright;
using static FtSched.Tests.Problems;
using static Microsoft.Playwright.Assertions;

namespace FtSched.Browser.Tests;

/// <summary>With FTSCHED_SCREENSHOTS set to a folder, these also leave a picture of each screen there.</summary>
public sealed class PlannerTests : IClassFixture<Chromium>, IDisposable
{
    // Day 1: A (all day) with one technician. Day 2: B, which waits for it. C is short, and needs two.
    private static readonly Problem Unnamed = Of(4, 0,
        Work(1, 120) with { Reference = "A", Name = "<img src=x> \"A\"" },
        Work(2, 60, after: 1) with { Reference = "B" },
        Work(3, 30, priority: 2, heads: 2) with { Reference = "C" });

    private static readonly Problem Small = new(Unnamed.Definition with { Name = "<b>North</b>" });

    private readonly ScratchFolder folder = new();
    private readonly Chromium chromium;
    private readonly LocalServer server;
    private IPage page;

    public PlannerTests(Chromium chromium)
    {
        (this.chromium, server) = (chromium, new(new ServerOptions(folder.Path) { Runs = 1, Clock = new SetClock() }));
        SetDefaultExpectTimeout(30_000);
    }

    private ILocator Message => page.Locator("#message");

    public void Dispose()
    {
        page?.CloseAsync().GetAwaiter().GetResult();
        server.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Upload_errors_and_edits_point_at_their_cells()
    {
        await Open("/");
        await Shot("home");
        var files = CsvFormat.WriteProblem(Small)
            .ToDictionary(file => file.Key, file => System.Text.Encoding.UTF8.GetString(file.Value));
        Task Upload(string domain) => page.SetInputFilesAsync("input[type=file]", files.Select(file => new FilePayload
        {
            Name = file.Key,
            MimeType = "text/csv",
            Buffer = System.Text.Encoding.UTF8.GetBytes(file.Value.Replace("x d1", $"x {domain}")),
        }));

        await Upload("dd1");
        await Expect(page.Locator(".errors")).ToContainTextAsync("interventions.csv, E4");
        await Shot("upload-error");
        await Upload("d1");
        await Expect(page.Locator("#upload")).ToContainTextAsync("4 technicians and 3 interventions");
        await Click("Open");
        await Expect(page.Locator("h1")).ToContainTextAsync("<b>North</b>");
        await Shot("empty");

        await Tab("Data");
        await Click("Interventions");
        await Type("Priority, row 2", "9");
        await Expect(page.GetByLabel("Priority, row 2")).ToHaveAttributeAsync("aria-invalid", "true");
        await Shot("data-error");
        await Type("Priority, row 2", "2");
        await Expect(Message).ToHaveTextAsync("Edited the interventions.");
        Assert.Equal(
            2, (await server.Get("problems/1")).GetProperty("interventions")[0].GetProperty("priority").GetInt32());
    }

    [Fact]
    public async Task The_example_is_solved_stopped_explained_advised_and_exported()
    {
        await Open("/");
        await Click("Open the example");
        await page.GetByLabel("Time to solve for").SelectOptionAsync("300");
        await Click("Solve");
        await Expect(page.Locator(".cards")).ToContainTextAsync("Gap");
        await Task.Delay(1000, TestContext.Current.CancellationToken);
        await Shot("solving");
        await Click("Stop and keep the best");
        await Expect(Message).ToContainTextAsync("Solved.");
        await Shot("planner");

        await page.ClickAsync(".bar:has-text('R-02')");
        await Expect(page.Locator("#details .reasons")).ToContainTextAsync("It waits for R-01");
        await Shot("details");
        await Tab("Why");
        await Expect(page.Locator("#why")).ToContainTextAsync("Proven");
        await Shot("why");
        await Tab("Advice");
        await page.GetByLabel("Seconds").FillAsync("2");
        await Click("Get advice");
        await Expect(page.Locator(".heat")).ToContainTextAsync("fibre level");
        await Shot("advice");
        await Tab("Data");
        await Expect(page.GetByLabel("Name, row 2")).ToHaveValueAsync("Alex");
        await Shot("data");

        await page.ClickAsync(".menu summary");
        var download = await page.RunAndWaitForDownloadAsync(() => Click("Report"));
        Assert.Contains("Example district", File.ReadAllText(await download.PathAsync()));
    }

    [Fact]
    public async Task A_move_by_mouse_or_keys_is_judged_and_a_pin_outlasts_solving()
    {
        await OpenSolved();
        await Expect(page.Locator(".timeline img")).ToHaveCountAsync(0);

        await Bar("B").DragToAsync(page.Locator(".lane", new() { Has = Bar("C") }), new() { Force = true, Steps = 3 });
        await Expect(Message).ToContainTextAsync("before its predecessor");
        await Shot("broken");
        await page.Keyboard.PressAsync("Control+z");
        await Expect(Message).ToContainTextAsync("Went back to version 2.");

        await page.Locator(".lane", new() { Has = Bar("C") }).Locator(".chip").First.PressAsync("Shift+ArrowDown");
        await Expect(Message).ToContainTextAsync("needs 2 technicians");
        await Click("Undo");
        await Expect(Message).ToContainTextAsync("Went back to version 4.");

        // C ends a day later: 14 × 120.
        await Bar("C").PressAsync("Shift+ArrowRight");
        await Expect(Message).ToContainTextAsync("(1 working day later)");
        await Expect(Message.Locator(".score")).ToContainTextAsync("(+1,680)");
        await Bar("C").PressAsync("Enter");
        await Click("Pin here");
        await Expect(page.Locator(".bar.pinned")).ToHaveCountAsync(1);
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Solved.");
        await Expect(Message.Locator(".score")).ToContainTextAsync("The score stays");

        await Tab("Versions");
        await page.GetByLabel("Compare from 2").CheckAsync();
        await Expect(page.Locator(".changes .moved")).ToHaveTextAsync(new Regex("^intervention C"));
        await Shot("versions");
    }

    [Fact]
    public async Task A_replan_is_shown_first_and_saved_only_if_accepted()
    {
        await OpenSolved();
        await Tab("Replan");
        await page.GetByLabel("Replan from").SelectOptionAsync("2");
        await page.GetByLabel("Who").SelectOptionAsync("1");
        await page.GetByLabel("Title").FillAsync("Cable cut");
        await Shot("replan");

        await Click("See what would move");

        await Expect(page.Locator(".changes .moved")).ToContainTextAsync("U-1 (Cable cut)");
        await Shot("proposal");
        Assert.Equal(2, (await server.Get("problems/1/versions")).GetArrayLength());
        await Click("Accept");
        await Expect(Message).ToContainTextAsync("Replanned.");
        await Expect(page.GetByLabel("Title")).ToHaveValueAsync("");
        Assert.Equal(4, (await server.Get("problems/1")).GetProperty("interventions").GetArrayLength());
    }

    [Fact]
    public async Task A_tab_says_when_another_has_saved()
    {
        await OpenSolved();

        await server.Send("PUT problems/1", new ByteArrayContent(JsonFormat.WriteProblem(Small)), "If-Match: 2");

        await Expect(Message).ToContainTextAsync("Version 3 was saved elsewhere");
    }

    [Fact]
    public async Task A_proposal_outlasts_a_reload_and_says_what_it_would_replace()
    {
        await OpenSolved();
        await Tab("Replan");
        await page.GetByLabel("Needs").FillAsync("1 x d1 1");
        await Click("See what would move");
        await Expect(page.Locator(".changes .moved")).ToContainTextAsync("U-1");

        await server.Send("PUT problems/1", new ByteArrayContent(JsonFormat.WriteProblem(Small)), "If-Match: 2");
        await page.ReloadAsync();

        await Expect(page.Locator(".status")).ToContainTextAsync("Version 3 was saved elsewhere meanwhile");
        await Click("Accept");
        await Expect(page.Locator(".masthead")).ToContainTextAsync("version 4, saved");
    }

    [Fact]
    public async Task Unsaved_data_is_kept_and_named_until_it_is_dropped()
    {
        await OpenSolved();
        await Tab("Data");
        await page.GetByLabel("Name, row 2").FillAsync("Alexandra");
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Solved.");
        await Tab("Data");

        await Type("Absences, row 2", "soon");
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Mend or drop them first.");
        await server.Send("PUT problems/1", new ByteArrayContent(JsonFormat.WriteProblem(Small)), "If-Match: 4");
        await Tab("Data");
        await Type("Absences, row 2", "");

        await Expect(Message).ToContainTextAsync("Nothing was saved");
        await Expect(page.Locator(".masthead")).ToContainTextAsync("version 4, with unsaved edits");
        await Click("Drop these edits");
        await Expect(Message).ToContainTextAsync("Version 5 was saved elsewhere");
    }

    [Fact]
    public async Task The_page_solves_beside_a_long_run_of_the_api_and_takes_a_changed_workbook()
    {
        await OpenSolved();
        await server.Start(new { problemId = await server.Add(Generated(150, 12)), seconds = 600 });
        var smaller = new Problem(Small.Definition with { Interventions = Small.Interventions[..2] });

        await Tab("Data");
        await page.SetInputFilesAsync("input[type=file]", new FilePayload
        {
            Name = "plan.xlsx",
            MimeType = "application/octet-stream",
            Buffer = WorkbookFormat.WriteProblem(smaller),
        });
        await Expect(page.Locator("#upload")).ToBeVisibleAsync();
        await Shot("replace");
        await Click("Replace all");
        await Expect(page.Locator(".masthead")).ToContainTextAsync("2 interventions · version 3");
        await Click("Solve");

        await Expect(Message).ToContainTextAsync("Solved.");
    }

    [Fact]
    public async Task A_plan_is_deleted_in_two_steps_and_its_tab_says_so()
    {
        await OpenSolved();
        var planner = page;
        await Open("/");

        await Click("Delete…");
        await Shot("delete");
        await Click("Delete all 2 versions");

        await Expect(planner.Locator("h1")).ToHaveTextAsync("There is no such plan");
        await planner.CloseAsync();
    }

    [Fact]
    public async Task Unknown_columns_and_the_encoding_are_set_on_the_page_and_remembered()
    {
        await Open("/");
        await Drop(OwnFiles.Polish);
        await Expect(page.Locator("#upload [role=alert]")).ToContainTextAsync("Nothing was opened");
        await Shot("columns-error");

        await page.GetByLabel("Interventions, Robocizna").SelectOptionAsync("Duration");
        await Expect(page.Locator("#upload")).ToContainTextAsync("2 technicians and 2 interventions");
        await page.GetByLabel("Encoding").SelectOptionAsync("windows-1251");
        await Expect(page.Locator("#upload")).ToContainTextAsync("Јucja");
        await page.GetByLabel("Encoding").SelectOptionAsync("windows-1250");
        await Expect(page.Locator("#upload")).ToContainTextAsync("Łucja");
        await Expect(page.Locator(".notice")).ToContainTextAsync("Customer");
        await Shot("columns");
        await page.CloseAsync();

        await Open("/");
        await Drop(OwnFiles.Polish);
        await Expect(page.GetByLabel("Interventions, Robocizna")).ToHaveValueAsync("Duration");
        await Expect(page.GetByLabel("Encoding")).ToHaveValueAsync("windows-1250");
        await Click("Forget the choice for Robocizna");
        await Expect(page.Locator("#upload [role=alert]")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Details_show_as_text_and_outlast_edits()
    {
        await server.Finish(await server.Start(new { problemId = await server.Add(OwnFiles.Detailed), seconds = 1 }));
        await Open("/plans/1");

        await Tab("Data");
        await Type("A new domain's name", "gas");
        await Expect(page.Locator(".masthead")).ToContainTextAsync("version 3");
        await Type("Phone, row 2", "0042");
        await Expect(page.Locator(".masthead")).ToContainTextAsync("version 4");
        await Click("Interventions");
        await Type("A new detail's name", "Gate");
        await Type("Gate, row 2", "1-2");
        await Expect(page.Locator(".masthead")).ToContainTextAsync("version 5");
        await Expect(page.GetByLabel("Address, row 2")).ToHaveValueAsync("1 Quay Lane\nNorthport");
        await Shot("data-details");
        await Tab("Schedule");
        await Bar("A").ClickAsync();

        await Expect(page.Locator("#details .kept dd"))
            .ToHaveTextAsync(["<img src=x> & Sons", "1 Quay Lane Northport", "=1+1", "1-2", "0042"]);
        await Shot("kept-details");
    }

    [Fact]
    public async Task A_database_that_cannot_be_written_is_shown_until_it_can()
    {
        await OpenSolved();
        server.Database.Execute($"PRAGMA query_only = ON");

        await Click("Solve");
        await Expect(page.Locator("#storage")).ToContainTextAsync("database failed");
        await Shot("storage");
        server.Database.Execute($"PRAGMA query_only = OFF");
        await Click("Solve");

        await Expect(Message).ToContainTextAsync("Solved.");
        await Expect(page.Locator("#storage")).ToBeHiddenAsync();
    }

    private Task Drop(Dictionary<string, byte[]> files) => page.SetInputFilesAsync(
        "input[type=file]",
        files.Select(file => new FilePayload { Name = file.Key, MimeType = "text/csv", Buffer = file.Value }));

    private async Task Open(string path)
    {
        page = await chromium.NewPage(isOffline: false);
        await page.GotoAsync(server.Url + path);
        await Expect(page.Locator("h1")).ToBeVisibleAsync();
    }

    private async Task OpenSolved()
    {
        await server.Finish(await server.Start(new { problemId = await server.Add(Small), seconds = 1 }));
        await Open("/plans/1");
    }

    private ILocator Bar(string reference) => page.Locator($".bar:has(b:text-is('{reference}'))");

    private Task Click(string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync();

    private Task Tab(string name) => page.GetByRole(AriaRole.Tab, new() { Name = name }).ClickAsync();

    private async Task Type(string label, string text)
    {
        await page.GetByLabel(label, new() { Exact = true }).FillAsync(text);
        await page.Keyboard.PressAsync("Tab");
    }

    private async Task Shot(string name)
    {
        if (Environment.GetEnvironmentVariable("FTSCHED_SCREENSHOTS") is { } place)
            await page.ScreenshotAsync(new() { Path = Path.Combine(place, $"{name}.png") });
    }
}
