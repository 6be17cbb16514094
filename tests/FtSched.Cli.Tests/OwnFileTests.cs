using ClosedXML.Excel;
using FtSched.Office;

namespace FtSched.Cli.Tests;

/// <summary>Booking, merging and rolling change a copy of the user's own files.</summary>
public sealed class OwnFileTests : IDisposable
{
    private const string Header = "Auftrag;Stunden;Prio;Needs;Vorgänger;Notiz\r\n";
    private const string Work =
        Header + "P;4;Urgent;gas 2;;\r\nQ;2,5;Normal;gas 1;P;\"Hund; bissig\"\r\nR;6;Low;gas 2;;\r\n";

    private const string Rows = "Date,Team,Technicians,Start,Id,Status\n2027-05-03,1,Ida,08:00,P,done\n"
        + "2027-05-04,1,Jon,08:00,Q,\n2027-05-04,2,Ida,08:00,R,\n";

    private readonly Shell shell = new();

    public OwnFileTests()
    {
        Directory.CreateDirectory(shell["p"]);
        Write("p/jobs.csv", Work);
        Write("p/staff.csv", "Name;gas\nIda;2\nJon;1\n");
        Write("p/settings.csv", "Setting;Value\nFirst date;2027-05-03\n");
        Write("p/headings.csv", "Heading;Meaning\nAuftrag;Id\nStunden;Duration (h)\n");
        Write("p/prices.csv", "hose;12\n");
        Write("p/schedule.csv", Rows);
    }

    public void Dispose() => shell.Dispose();

    [Fact]
    public void Rolling_takes_only_the_finished_row_and_its_links_out_of_a_csv_file()
    {
        shell.Do("roll p --to 2027-05-04 -o n");

        Assert.Equal(Header + "Q;2,5;Normal;gas 1;;\"Hund; bissig\"\r\nR;6;Low;gas 2;;\r\n", Read("n/jobs.csv"));
        Assert.Equal("Setting;Value\nFirst date;2027-05-04\n", Read("n/settings.csv"));
        Assert.Equal(("hose;12\n", Work), (Read("n/prices.csv"), Read("p/jobs.csv")));
        shell.Do("check n");
    }

    [Fact]
    public void An_export_may_wait_for_the_plans_work_and_leaves_the_columns_that_it_lacks()
    {
        Write("new.csv", "Auftrag,Duration (min),Priority,Needs,After\nQ,90,3,gas 1,P\nT,45,1,gas 1,R and Q\n");

        var merged = shell.Do("merge p new.csv --keep-gone -o n --json").Json;

        Assert.Equal("duration", Assert.Single(merged.GetProperty("changed")[0].GetProperty("fields").EnumerateArray())
            .GetString());
        Assert.Equal(Work.Replace("2,5", "1,5") + "T;0,75;Urgent;1 x gas 1;\"Q; R\";\r\n", Read("n/jobs.csv"));
    }

    [Fact]
    public void Work_that_is_done_on_a_date_after_now_is_named()
    {
        Write("p/schedule.csv", Rows.Replace(",R,", ",R,done"));

        Assert.Contains("after --now: R.", shell.Do("replan p p --now 2027-05-03T15:00 --moves 500 -o s.json").Error);
    }

    [Fact]
    public void An_export_of_known_work_needs_only_its_ids()
    {
        Write("status.csv", "Id,Status\nP,done\nQ,cancelled\nR,\n");
        Write("more.csv", "Id,Status\nQ,cancelled\nT,\n");

        Assert.Contains("0 new, 1 changed, 0 gone", shell.Do("merge p status.csv -o n").Output);
        Assert.Contains("Q;2,5;Normal;gas 1;P;\"Hund; bissig\";cancelled", Read("n/jobs.csv"));
        Assert.Contains("the column 'Duration' is missing", shell.Run("merge p more.csv").Error);
    }

    [Fact]
    public void An_export_whose_ids_have_lost_their_zeros_is_the_same_work()
    {
        Write("p/jobs.csv", Work.Replace("\nP;", "\n001;").Replace(";P;", ";001;").Replace("\nR;", "\n003;"));
        Write("p/schedule.csv", Rows.Replace(",P,", ",001,").Replace(",R,", ",003,"));
        Write("new.csv", "Id,Duration,Priority,Needs\n1,4:00,1,gas 2\nQ,2:30,3,gas 1\n3,5:00,4,gas 2\n");

        var merged = shell.Do("merge p new.csv");
        shell.Do("roll p --to 2027-05-04");

        Assert.Contains("0 new, 1 changed, 0 gone", merged.Output);
        Assert.Contains("'1' as '001', '3' as '003'", merged.Error);
        Assert.Contains("0 new, 1 changed, 0 gone, and 1 in", shell.Do("merge p-2027-05-04 new.csv").Output);
    }

    [Fact]
    public void An_export_may_wait_for_the_history_but_not_for_work_that_nobody_knows()
    {
        shell.Do("roll p --to 2027-05-04");
        Write("new.csv", "Id,Duration,Priority,Needs,After\nT,1:00,1,,P\n");
        Write("bad.csv", "Id,Duration,Priority,Needs,After\nT,1:00,1,,Zed\n");

        Assert.Contains("1 new", shell.Do("merge p-2027-05-04 new.csv").Output);
        Assert.Contains("no intervention 'Zed'", shell.Run("merge p-2027-05-04 bad.csv").Error);
    }

    [Theory]
    [InlineData("Total,,,,,4:00", "would lose row 3 'Total, 4:00'")]
    [InlineData("Z,,soon,,,,,done", "the priority is 'soon'")]
    public void A_history_is_not_rewritten_without_what_the_user_added(string row, string message)
    {
        shell.Do("roll p --to 2027-05-04");
        File.AppendAllText(shell["p-history.csv"], row);

        Assert.Contains(message, shell.Run("roll p-2027-05-04").Error);
        Assert.EndsWith(row, Read("p-history.csv"));
    }

    [Fact]
    public void Coordinates_in_the_rows_stay_there_and_do_not_count_as_changed()
    {
        const string Top = "Id,Duration,Priority,Needs,Latitude,Longitude\n", Old = "R,6:00,4,gas 2,45.1,5.1\n";
        Write("p/jobs.csv", Top + "P,4:00,1,gas 2,45.1,5.1\nQ,2:30,3,gas 1,45.2,5.2\n" + Old);
        Write("new.csv", Top + "Q,2:30,3,gas 1,45.2,5.2\n" + Old + "T,1:00,1,,45.3,5.3\n");

        Assert.Contains("1 new, 0 changed", shell.Do("merge p new.csv -o n").Output);
        Assert.EndsWith(Old + "T,1:00,1,,45.3,5.3\n", Read("n/jobs.csv"));
        Assert.DoesNotContain("afresh", shell.Do("roll n --to 2027-05-04 -o o").Error);
        Assert.Equal(3, PlanFiles.ReadProblem(shell["o"]).Places.Length);
    }

    [Fact]
    public void A_booking_goes_into_the_users_own_pair_of_columns()
    {
        const string Top =
            "Id,Duration,Priority,Needs,Window from,Window to\nP,4:00,1,,,\nQ,1:00,1,,08:00,10:00\nR,1:00,1,,,\n";
        Write("p/jobs.csv", Top + "U,1:00,1,,,\n");

        shell.Do("offer p --intervention U --within 2027-05-05 --book 1");

        Assert.Equal(Top + "U,1:00,1,,2027-05-05 08:00,09:00\n", Read("p-booked/jobs.csv"));
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xlsm")]
    public void A_workbook_keeps_its_looks_and_all_that_refers_to_rows_follows_them(string extension)
    {
        SaveWorkbook($"w.{extension}");
        Write("new.csv", "Id,Duration,Priority,Needs\nT,0:30,1,\nU,1:00,1,\n");

        shell.Do($"merge w.{extension} new.csv p/schedule.csv --keep-gone -o m.{extension}");
        string told = shell.Do($"roll m.{extension} --to 2027-05-04").Error;

        using var book = new XLWorkbook(shell[$"m-2027-05-04.{extension}"]);
        var (jobs, sums) = (book.Worksheet("Jobs"), book.Worksheet("Our sums"));
        Assert.Equal(["Ref", "Q", "R", "T", "U", "Total"], jobs.Column(1).CellsUsed().Select(cell => cell.GetText()));
        Assert.Equal((0.5, XLColor.Red), (jobs.Cell("B4").GetDouble(), jobs.Cell("B4").Style.Font.FontColor));
        Assert.Equal(("B2*40", "SUM(B2:B5)"), (jobs.Cell("E2").FormulaA1, jobs.Cell("B7").FormulaA1));
        Assert.Equal(("SUM(Jobs!$B$2:$B$5)", 10), (sums.Cell("A1").FormulaA1, sums.Cell("A1").GetDouble()));
        Assert.Equal("ring first", jobs.Cell("A3").GetComment().Text);
        Assert.Equal("A1:E5", $"{jobs.Table(0).RangeAddress}");
        Assert.Equal(new DateTime(2027, 5, 4), book.Worksheet("Settings").Cell("B2").GetDateTime());
        Assert.Contains("has in Our sums!A2", told);
    }

    [Fact]
    public void Another_form_says_what_it_lacks()
    {
        SaveWorkbook("w.xlsx");

        string told = shell.Do("roll w.xlsx p/schedule.csv --to 2027-05-04 -o n.json").Error;

        Assert.Contains("formatting, formulas, or unused sheets and cells; 'w.xlsx' still", told);
        Assert.Equal(2, PlanFiles.ReadProblem(shell["n.json"]).Interventions.Length);
    }

    [Fact]
    public void The_original_is_never_replaced_by_less()
    {
        const string Jobs = "Id,Duration,Priority,Needs,Windows\nP,4:00,1,,\nQ,1:00,1,,\nR,1:00,1,,\nU,1:00,1,,\n";
        Write("p/jobs.csv", Jobs);
        Write("p/headings.csv", "Heading;Meaning\nWindows;ignore\n");

        var refused = shell.Run("offer p --intervention U --book 1 -o p --force");

        Assert.Equal((2, Jobs, Rows), (refused.Code, Read("p/jobs.csv"), Read("p/schedule.csv")));
        Assert.Contains("'Windows' is used for something else", shell.Do("offer p --intervention U --book 1").Error);
    }

    [Fact]
    public void A_newer_replan_that_is_passed_over_is_named()
    {
        File.SetLastWriteTimeUtc(shell["p/schedule.csv"], new(2020, 1, 1));
        shell.Do("replan p p --from-day 2 --moves 100");

        Assert.Contains("'p-replanned' is newer than 'p'", shell.Do("roll p").Error);
    }

    private void SaveWorkbook(string name)
    {
        using var book = new XLWorkbook();
        var jobs = book.AddWorksheet("Jobs");
        jobs.Cell("A1").InsertData(new object[][]
        {
            ["Ref", "Duration (h)", "Prio", "Skills", "Cost"],
            ["P", 4, 1, "gas 2"], ["Q", 2.5, 3, "gas 1"], ["R", 6, 4, "gas 2"],
        });
        jobs.Range("E2:E4").FormulaR1C1 = "RC[-3]*40";
        jobs.Range("B2:B4").Style.Font.FontColor = XLColor.Red;
        jobs.Range("A1:E4").CreateTable();
        jobs.Cell("A4").CreateComment().AddText("ring first");
        (jobs.Cell("A6").Value, jobs.Cell("B6").FormulaA1) = ("Total", "SUM(B2:B4)");
        book.AddWorksheet("Staff").Cell("A1").InsertData(new object[][] { ["Name", "gas"], ["Ida", 2], ["Jon", 1] });
        book.AddWorksheet("Settings").Cell("A1")
            .InsertData(new object[][] { ["Setting", "Value"], ["First date", new DateTime(2027, 5, 3)] });
        var sums = book.AddWorksheet("Our sums");
        (sums.Cell("A1").FormulaA1, sums.Cell("A2").FormulaA1) = ("SUM(Jobs!$B$2:$B$4)", "Jobs!B2");
        book.SaveAs(shell[name], validate: false, evaluateFormulae: true);
    }

    private void Write(string name, string text) => File.WriteAllText(shell[name], text);

    private string Read(string name) => File.ReadAllText(shell[name]);
}
