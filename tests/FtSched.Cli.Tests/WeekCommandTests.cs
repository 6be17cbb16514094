using FtSched.Model;
using FtSched.Office;

namespace FtSched.Cli.Tests;

public sealed class WeekCommandTests : IDisposable
{
    private const string Work = "Id,Duration,Priority,Needs\nP,4:00,1,gas 2\nQ,5:00,2,gas 1\nR,6:00,3,gas 2\n";
    private const string Staff = "Name,gas\nIda,2\nJon,1\n";
    private const string Settings = "Setting,Value\nFirst date,2027-05-03\n";
    private const string Rows =
        "Date,Team,Technicians,Start,Id,Status,Real start,Real end\n2027-05-03,1,Ida,08:00,P,{0}\n"
        + "2027-05-03,2,Jon,08:00,Q,,,\n2027-05-04,1,Ida,08:00,R,,,\n";

    private readonly Shell shell = new();

    public WeekCommandTests()
    {
        Directory.CreateDirectory(shell["p"]);
        Write("interventions", Work);
        Write("technicians", Staff);
        Write("settings", Settings);
        Write("schedule", Rows.Replace("{0}", ",,"));
    }

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("interventions",
        "Id,Duration,Priority,Needs\nP,7:00,1,gas 2\nQ,5:00,2,gas 1\nR,6:00,3,gas 2\nS,2:00,1,\n", "", 0)]
    [InlineData("technicians", "Name,gas\nIda,1\nJon,2\n", "", 0)]
    [InlineData("settings", Settings + "Working hours,10:00-18:00\n", "", 0)]
    [InlineData("rules", "Rule,Intervention,Value\non day,Q,2027-05-03\n", " --not-done Q", 1)]
    public void No_change_makes_the_past_invalid(string file, string text, string more, int released)
    {
        Write(file, text);
        if (file == "interventions")
            Write("schedule", Rows.Replace("{0}", ",,") + "2027-05-03,1,Ida,12:00,S,,,\n");

        var outcome = shell.Do($"replan p p --from-day 2027-05-04 --moves 2000 -o s.json --json{more}");

        var stint = Assert.Single(Read("p", "s.json").Records[1].Stints);
        Assert.Equal((new DateOnly(2027, 5, 3), new TimeOnly(8, 0), "Ida"), (stint.Date, stint.Start, stint.Crew[0]));
        Assert.Equal(released, outcome.Json.GetProperty("released").GetArrayLength());
        shell.Do("check p s.json");
    }

    [Fact]
    public void Work_under_way_stays_and_whoever_gets_news_is_named()
    {
        Write("technicians", "Name,gas,Absences\nIda,2,2027-05-04\nJon,1,\n");

        var outcome = shell.Do("replan p p --now 2027-05-03T10:30 --moves 2000 -o s.xlsx");

        Assert.Contains("tell        Ida", outcome.Output);
        Assert.DoesNotContain("Jon", outcome.Output);
        var schedule = Read("p", "s.xlsx");
        Assert.Equal((new DateTime(2027, 5, 3, 10, 30, 0), WorkStatus.Started),
            (schedule.Now, schedule.Records[1].Status));
    }

    [Fact]
    public void Solving_again_leaves_the_record_alone()
    {
        Write("schedule", Rows.Replace("{0}", "done,07:30,12:30"));

        shell.Do("solve p --moves 2000");

        Assert.Equal(new TimeOnly(7, 30), Assert.Single(Read("p", "p").Records[1].Stints).Start);
        shell.Do("check p");
    }

    [Theory]
    [InlineData("h.xlsx")]
    [InlineData("h.csv")]
    [InlineData("h.json")]
    public void Rolling_keeps_a_history_that_a_merge_respects(string history)
    {
        Write("schedule", Rows.Replace("{0}", "done,07:30,12:30"));
        File.WriteAllText(shell["new.csv"], "Id,Duration,Priority,Needs\nP,4:00,1,gas 2\nR,3:00,3,gas 2\nT,1:00,1,\n");

        var rolled = shell.Do($"roll p --to 2027-05-04 --history {history} --json").Json;
        var merged = shell.Do($"merge p-2027-05-04 new.csv --history {history} -o m.json --json").Json;

        var first = rolled.GetProperty("finished")[0];
        Assert.Equal((4 * 3600, 5 * 3600),
            (first.GetProperty("plannedSeconds").GetInt32(), first.GetProperty("realSeconds").GetInt32()));
        Assert.Equal("P", Assert.Single(merged.GetProperty("inHistory").EnumerateArray()).GetString());
        Assert.Equal("T", Assert.Single(merged.GetProperty("new").EnumerateArray()).GetString());
        Assert.Equal([180, 60], PlanFiles.ReadProblem(shell["m.json"]).Interventions.Select(work => work.Duration));
    }

    [Fact]
    public void A_booked_offer_becomes_the_window()
    {
        Write("interventions", Work + "U,2:00,2,gas 2\n");

        var offered = shell.Do("offer p p --intervention U --within 2027-05-04 --json").Json.GetProperty("offers")[0];
        var booked = shell.Do("offer p p --intervention U --within 2027-05-04 --book 1 --json")
            .Json.GetProperty("booked");

        Assert.Equal(offered.GetProperty("start").GetString(), booked.GetProperty("start").GetString());
        var window = Assert.Single(PlanFiles.ReadProblem(shell["p-booked"]).Interventions[3].Windows);
        Assert.Equal(new DateOnly(2027, 5, 4), window.FirstDate);
        shell.Do("check p-booked");
        Assert.Equal(2, shell.Run("offer p p --intervention U --book 99").Code);
    }

    private void Write(string table, string text) => File.WriteAllText(shell[$"p/{table}.csv"], text);

    private Schedule Read(string problem, string schedule) =>
        PlanFiles.ReadSchedule(shell[schedule], PlanFiles.ReadProblem(shell[problem]));
}
