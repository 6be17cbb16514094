using System.Text.RegularExpressions;
using FtSched.Model;
using FtSched.Office;
using FtSched.Server.Tests;
using Microsoft.Playwright;
using static FtSched.Tests.Problems;
using static Microsoft.Playwright.Assertions;

namespace FtSched.Browser.Tests;

public sealed class PlannerTests(Chromium chromium) : PageTests(chromium)
{
    // Day 1: A (all day) with one technician. Day 2: B, which waits for it. C is short, and needs two.
    private static readonly Problem Unnamed = Of(4, 0,
        Work(1, 120) with { Reference = "A", Name = "<img src=x> \"A\"" },
        Work(2, 60, after: 1) with { Reference = "B" },
        Work(3, 30, priority: 2, heads: 2) with { Reference = "C" });

    private static readonly Problem Small = new(Unnamed.Definition with { Name = "<b>North</b>" });

    [Fact]
    public async Task Upload_errors_and_edits_point_at_their_cells()
    {
        await Open("/");
        await Shot("home");
        var files = CsvFormat.WriteProblem(Small)
            .ToDictionary(file => file.Key, file => System.Text.Encoding.UTF8.GetString(file.Value));
        Task Upload(string domain) => Page.SetInputFilesAsync("input[type=file]", files.Select(file => new FilePayload
        {
            Name = file.Key,
            MimeType = "text/csv",
            Buffer = System.Text.Encoding.UTF8.GetBytes(file.Value.Replace("x d1", $"x {domain}")),
        }));

        await Upload("dd1");
        await Expect(Page.Locator(".errors")).ToContainTextAsync("interventions.csv, E4");
        await Shot("upload-error");
        await Upload("d1");
        await Expect(Page.Locator("#upload")).ToContainTextAsync("4 technicians and 3 interventions");
        await Click("Open");
        await Expect(Page.Locator("h1")).ToContainTextAsync("<b>North</b>");
        await Shot("empty");

        await Tab("Data");
        await Click("Interventions");
        await Type("Priority, row 2", "9");
        await Expect(Page.GetByLabel("Priority, row 2")).ToHaveAttributeAsync("aria-invalid", "true");
        await Shot("data-error");
        await Type("Priority, row 2", "2");
        await Expect(Message).ToHaveTextAsync("Edited the interventions.");
        Assert.Equal(
            2, (await Server.Get("problems/1")).GetProperty("interventions")[0].GetProperty("priority").GetInt32());
    }

    [Fact]
    public async Task The_example_is_solved_explained_advised_and_exported()
    {
        await Open("/");
        await Click("Open the example");
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Solved.");
        await Expect(Page.Locator(".headline summary")).ToContainTextAsync(" km");
        await Shot("planner");

        await Page.GetByLabel("Find work").FillAsync("R-02");
        await Page.ClickAsync("#found button");
        await Expect(Page.Locator("#details .reasons")).ToContainTextAsync("It waits for R-01");
        await Shot("details");
        await Tab("Why");
        await Expect(Page.Locator("#why")).ToContainTextAsync("Proven");
        await Shot("why");
        await Tab("Advice");
        await Click("Get advice");
        await Expect(Page.Locator(".heat")).ToContainTextAsync("fibre level");
        await Expect(Page.Locator("#advice .intro")).ToContainTextAsync("Urgent work is done by");
        await Expect(Page.Locator(".absences li").First).ToContainTextAsync(new Regex(@"work about \d.* later"));
        await Shot("advice");
        await Tab("Data");
        await Expect(Page.GetByLabel("Name, row 2")).ToHaveValueAsync("Alex");
        await Shot("data");

        await Page.ClickAsync(".menu summary");
        var download = await Page.RunAndWaitForDownloadAsync(() => Click("Report"));
        Assert.Contains("valley", File.ReadAllText(await download.PathAsync()));
    }

    [Fact]
    public async Task A_long_run_shows_its_gap_and_keeps_its_best_when_stopped()
    {
        Options = Options with { PageMoves = long.MaxValue };
        await Open($"/plans/{await Server.Add(Generated(150, 12))}");

        await Click("Solve");
        await Expect(Page.Locator(".cards")).ToContainTextAsync("Gap");
        await Shot("solving");
        await Click("Stop and keep the best");

        await Expect(Message).ToContainTextAsync("Solved.");
    }

    [Fact]
    public async Task A_move_by_mouse_or_keys_is_judged_and_a_pin_outlasts_solving()
    {
        await OpenSolved(Small);
        await Expect(Page.Locator(".timeline img")).ToHaveCountAsync(0);

        await Bar("B").DragToAsync(Page.Locator(".lane", new() { Has = Bar("C") }), new() { Force = true, Steps = 3 });
        await Expect(Message).ToContainTextAsync("before its predecessor");
        await Shot("broken");
        await Page.Keyboard.PressAsync("Control+z");
        await Expect(Message).ToContainTextAsync("Went back to version 2.");

        await Page.Locator(".lane", new() { Has = Bar("C") }).Locator(".chip").First.PressAsync("Shift+ArrowDown");
        await Expect(Message).ToContainTextAsync("needs 2 technicians");
        await Click("Undo");
        await Expect(Message).ToContainTextAsync("Went back to version 4.");

        // C ends a day later: 14 × 120.
        await Bar("C").PressAsync("Shift+ArrowRight");
        await Expect(Message).ToContainTextAsync("(1 working day later)");
        await Expect(Message.Locator(".score")).ToContainTextAsync("(+1,680)");
        await Bar("C").PressAsync("Enter");
        await Click("Pin here");
        await Expect(Page.Locator(".bar.pinned")).ToHaveCountAsync(1);
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Solved.");
        await Expect(Message.Locator(".score")).ToContainTextAsync("The score stays");

        await Tab("Versions");
        await Page.GetByLabel("Compare from 2").CheckAsync();
        await Expect(Page.Locator(".changes .moved")).ToHaveTextAsync(new Regex("^intervention C"));
        await Shot("versions");
    }

    [Fact]
    public async Task A_replan_is_shown_first_and_saved_only_if_accepted()
    {
        await OpenSolved(Small);
        await Tab("Replan");
        await Page.GetByLabel("Replan from").SelectOptionAsync("2");
        await Page.GetByLabel("Who").SelectOptionAsync("1");
        await Page.GetByLabel("Title").FillAsync("Cable cut");
        await Shot("replan");

        await Click("See what would move");

        await Expect(Page.Locator(".changes .moved")).ToContainTextAsync("U-1 (Cable cut)");
        await Shot("proposal");
        Assert.Equal(2, (await Server.Get("problems/1/versions")).GetArrayLength());
        await Click("Accept");
        await Expect(Message).ToContainTextAsync("Replanned.");
        await Expect(Page.GetByLabel("Title")).ToHaveValueAsync("");
        Assert.Equal(4, (await Server.Get("problems/1")).GetProperty("interventions").GetArrayLength());
    }

    [Fact]
    public async Task A_tab_says_when_another_has_saved_and_lists_the_versions_by_pages()
    {
        await OpenSolved(Small);

        await Server.Send("PUT problems/1", new ByteArrayContent(JsonFormat.WriteProblem(Small)), "If-Match: 2");

        await Expect(Message).ToContainTextAsync("Version 3 was saved elsewhere");

        for (int version = 3; version < 30; version++)
            await Server.Send("PUT problems/1", new ByteArrayContent(JsonFormat.WriteProblem(Small)), "If-Match: *");
        await Expect(Message).ToContainTextAsync("Version 30 was saved elsewhere");
        await Tab("Versions");
        await Expect(Page.Locator(".versions td b").Last).ToHaveTextAsync("6");
        await Click("Older");
        await Expect(Page.Locator(".versions td b")).ToHaveTextAsync(["5", "4", "3", "2", "1"]);
        await Expect(Button("Older")).ToBeDisabledAsync();
    }

    [Fact]
    public async Task A_proposal_outlasts_a_reload_and_says_what_it_would_replace()
    {
        await OpenSolved(Small);
        await Tab("Replan");
        await Page.GetByLabel("Needs").FillAsync("1 x d1 1");
        await Click("See what would move");
        await Expect(Page.Locator(".changes .moved")).ToContainTextAsync("U-1");

        await Server.Send("PUT problems/1", new ByteArrayContent(JsonFormat.WriteProblem(Small)), "If-Match: 2");
        await Page.ReloadAsync();

        await Expect(Page.Locator(".status")).ToContainTextAsync("Version 3 was saved elsewhere meanwhile");
        await Click("Accept");
        await Expect(Page.Locator(".masthead")).ToContainTextAsync("version 4, saved");
    }

    [Fact]
    public async Task Unsaved_data_is_kept_and_named_until_it_is_dropped()
    {
        await OpenSolved(Small);
        await Tab("Data");
        await Page.GetByLabel("Name, row 2").FillAsync("Alexandra");
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Solved.");
        await Tab("Data");

        await Type("Absences, row 2", "soon");
        await Click("Solve");
        await Expect(Message).ToContainTextAsync("Mend or drop them first.");
        await Server.Send("PUT problems/1", new ByteArrayContent(JsonFormat.WriteProblem(Small)), "If-Match: 4");
        await Tab("Data");
        await Type("Absences, row 2", "");

        await Expect(Message).ToContainTextAsync("Nothing was saved");
        await Expect(Page.Locator(".masthead")).ToContainTextAsync("version 4, with unsaved edits");
        await Click("Drop these edits");
        await Expect(Message).ToContainTextAsync("Version 5 was saved elsewhere");
    }

    [Fact]
    public async Task The_page_solves_beside_a_long_run_of_the_api_and_takes_a_changed_workbook()
    {
        await OpenSolved(Small);
        await Server.Start(new { problemId = await Server.Add(Generated(150, 12)), seconds = 600 });
        var smaller = new Problem(Small.Definition with { Interventions = Small.Interventions[..2] });

        await Tab("Data");
        await Page.SetInputFilesAsync("input[type=file]", new FilePayload
        {
            Name = "plan.xlsx",
            MimeType = "application/octet-stream",
            Buffer = WorkbookFormat.WriteProblem(smaller),
        });
        await Expect(Page.Locator("#upload")).ToBeVisibleAsync();
        await Shot("replace");
        await Click("Replace all");
        await Expect(Page.Locator(".masthead")).ToContainTextAsync("2 interventions · version 3");
        await Click("Solve");

        await Expect(Message).ToContainTextAsync("Solved.");
    }

    [Fact]
    public async Task A_plan_is_deleted_in_two_steps_and_its_tab_says_so()
    {
        await OpenSolved(Small);
        var planner = Page;
        await Open("/");

        await Click("Delete…");
        await Shot("delete");
        await Click("Delete all 2 versions");

        await Expect(planner.Locator("h1")).ToHaveTextAsync("There is no such plan");
    }

    [Fact]
    public async Task Unknown_columns_and_the_encoding_are_set_on_the_page_and_remembered()
    {
        await Open("/");
        await Drop(OwnFiles.Polish);
        await Expect(Page.Locator("#upload [role=alert]")).ToContainTextAsync("Nothing was opened");
        await Shot("columns-error");

        await Page.GetByLabel("Interventions, Robocizna").SelectOptionAsync("Duration");
        await Expect(Page.Locator("#upload")).ToContainTextAsync("2 technicians and 2 interventions");
        await Page.GetByLabel("Encoding").SelectOptionAsync("windows-1251");
        await Expect(Page.Locator("#upload")).ToContainTextAsync("Јucja");
        await Page.GetByLabel("Encoding").SelectOptionAsync("windows-1250");
        await Expect(Page.Locator("#upload")).ToContainTextAsync("Łucja");
        await Expect(Page.Locator(".notice")).ToContainTextAsync("Customer");
        await Shot("columns");

        await Open("/");
        await Drop(OwnFiles.Polish);
        await Expect(Page.GetByLabel("Interventions, Robocizna")).ToHaveValueAsync("Duration");
        await Expect(Page.GetByLabel("Encoding")).ToHaveValueAsync("windows-1250");
        await Click("Forget the choice for Robocizna");
        await Expect(Page.Locator("#upload [role=alert]")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Details_show_as_text_and_outlast_edits()
    {
        await OpenSolved(OwnFiles.Detailed);

        await Tab("Data");
        await Type("A new domain's name", "gas");
        await Expect(Page.Locator(".masthead")).ToContainTextAsync("version 3");
        await Type("Phone, row 2", "0042");
        await Expect(Page.Locator(".masthead")).ToContainTextAsync("version 4");
        await Click("Interventions");
        await Type("A new detail's name", "Gate");
        await Type("Gate, row 2", "1-2");
        await Expect(Page.Locator(".masthead")).ToContainTextAsync("version 5");
        await Expect(Page.GetByLabel("Address, row 2")).ToHaveValueAsync("1 Quay Lane\nNorthport");
        await Shot("data-details");
        await Tab("Schedule");
        await Bar("A").ClickAsync();

        await Expect(Page.Locator("#details .kept dd"))
            .ToHaveTextAsync(["<img src=x> & Sons", "1 Quay Lane Northport", "=1+1", "1-2", "0042"]);
        await Shot("kept-details");
    }

    [Fact]
    public async Task A_database_that_cannot_be_written_is_shown_until_it_can()
    {
        await OpenSolved(Small);
        Server.Database.Execute($"PRAGMA query_only = ON");

        await Click("Solve");
        await Expect(Page.Locator("#storage")).ToContainTextAsync("database failed");
        await Shot("storage");
        Server.Database.Execute($"PRAGMA query_only = OFF");
        await Click("Solve");

        await Expect(Message).ToContainTextAsync("Solved.");
        await Expect(Page.Locator("#storage")).ToBeHiddenAsync();
    }

    private Task Drop(Dictionary<string, byte[]> files) => Page.SetInputFilesAsync(
        "input[type=file]",
        files.Select(file => new FilePayload { Name = file.Key, MimeType = "text/csv", Buffer = file.Value }));
}
