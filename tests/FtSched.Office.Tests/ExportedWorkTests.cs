using FtSched.Model;
using FtSched.Office.Cells;

namespace FtSched.Office.Tests;

/// <summary>Work and travel as dispatch systems and map services give them.</summary>
public class ExportedWorkTests
{
    private static readonly Plan Plan = new Plan().WithSetting("Time zone,Europe/Paris");

    [Theory]
    [InlineData("Appointment", "2027-01-26T13:00:00.000Z", "2027-01-26 14:00")]
    [InlineData("Appointment", "2027-07-26T13:00:00Z", "2027-07-26 15:00")]
    [InlineData("Appointment", "2027-01-26T14:00:00+01:00", "2027-01-26 14:00")]
    [InlineData("Appointment", "2027-01-26T09:00:00-05:00", "2027-01-26 15:00")]
    [InlineData("Appointment", "2027-01-26T08:00-10:00", "2027-01-26 08:00-10:00")]
    [InlineData("Appointment", "2027-01-26 08:00:00-10:00", "2027-01-26 08:00-10:00")]
    [InlineData("Appointment", "0800-1130", "08:00-11:30")]
    [InlineData("Appointment", "26 Jan all day", "2027-01-26")]
    [InlineData("Appointment", "before noon", "until 12:00")]
    [InlineData("Appointment,From,To", "26 Jan,09:00,11:00", "2027-01-26 09:00-11:00")]
    [InlineData("Not before", "2027-01-27", "from 2027-01-27")]
    [InlineData("Earliest start,Latest start", "09:00,11:00", "09:00-11:00")]
    [InlineData("Earliest start,Latest start", "26 Jan 14:00,28 Jan 10:00",
        "2027-01-26 from 14:00; 2027-01-27; 2027-01-28 until 10:00")]
    public void Windows_read_in_any_of_these_columns(string headings, string cells, string windows) =>
        Assert.Equal(windows, string.Join("; ", Work(headings, cells).Windows.Select(PeriodText.Write)));

    [Fact]
    public void A_moment_in_utc_needs_the_time_zone() => Assert.Contains(
        "give the setting 'Time zone'",
        (With("Due", "2027-01-26T13:00:00Z") with { Settings = new Plan().Settings }).Error().Message);

    [Fact]
    public void Hours_the_wrong_way_round_do_not_become_an_evening() =>
        Assert.Contains("ends before it starts", With("Appointment", "12:00-10:00").Error().Message);

    [Fact]
    public void Hours_that_a_spreadsheet_made_a_date_are_doubted()
    {
        Assert.Contains("of hours such as 9-11: E2 '09-Nov'", With("Time slot", "09-Nov").Notices());
        Assert.DoesNotContain("of hours", With("Time slot", "09-Feb").Notices());
    }

    [Theory]
    [InlineData("11.15", 11, 15)]
    [InlineData("11.3", 11, 30)]
    [InlineData("3pm", 15, 0)]
    [InlineData("11h", 11, 0)]
    [InlineData("11:15 Uhr", 11, 15)]
    [InlineData("25.1.2027 11.15", 11, 15)]
    public void A_real_end_is_a_time_however_it_is_typed(string end, int hour, int minute)
    {
        var stint = Assert.Single(Work("Status,Real start,Real end", $"done,2027-01-25 08:00,{end}").Record.Stints);

        Assert.Equal((new DateOnly(2027, 1, 25), new TimeOnly(hour, minute)), (stint.Date, stint.End));
    }

    [Fact]
    public void A_due_time_belongs_to_the_due_date() =>
        Assert.Equal(new DueDate(new(2027, 1, 26), new(11, 0)), Work("Due date,Due time", "26 Jan,11:00").Due);

    [Theory]
    [InlineData("Done", "x", WorkStatus.Done)]
    [InlineData("Erledigt", "WAHR", WorkStatus.Done)]
    [InlineData("Done", "no", null)]
    [InlineData("Started,Done", "yes,yes", WorkStatus.Done)]
    [InlineData("Done,Cancelled", "0,1", WorkStatus.Cancelled)]
    [InlineData("Done (detail)", "x", null)]
    public void A_tick_is_a_status(string headings, string cells, WorkStatus? status)
    {
        var problem = With(headings, cells).Read();

        Assert.Equal(status, problem.Interventions[0].Record?.Status);
        Assert.Equal(Plan.Dump(problem), Plan.Dump(CsvFormat.ReadProblem(CsvFormat.WriteProblem(problem), "plan")));
    }

    [Theory]
    [InlineData("PT1H30M", "fibre:2")]
    [InlineData("PT90M", "fibre (2)")]
    [InlineData("1:30", "1 x fibre >= 2")]
    public void Durations_and_needs_have_other_spellings(string duration, string needs) => Assert.Equal(
        Plan.Dump(Plan.WithWork("A,,1:30,1,fibre 2").Read()),
        Plan.Dump(Plan.WithWork($"A,,{duration},1,{needs}").Read()));

    [Fact]
    public void Working_hours_in_two_parts_give_the_break() => Assert.Equal(
        Plan.Dump(new Plan().Read()),
        Plan.Dump(new Plan
        {
            Settings = "Name,Small\nFirst date,2027-01-25\nWorking hours,8h-12h / 13h-17h\nBudget,100",
        }.Read()));

    [Theory]
    [InlineData("Travel time in hours\n,Crest,Die\nCrest,0,0.5\nDie,0.5,0", 1800, "the unit 'hours'")]
    [InlineData("Drives (seconds)\n,Crest,Die\nCrest,0,900\nDie,900,0", 900, "the unit 'seconds'")]
    [InlineData("Distances in km\n,Crest,Die\nCrest,0,35\nDie,35,0", TravelMatrix.Unknown, "the unit 'km'")]
    [InlineData("Times in Ardèche (km/h as signed)\n,Crest,Die\nCrest,0,35\nDie,35,0", 2100, "row 1")]
    [InlineData("From,To,Duration\nCrest,Die,2100", 126_000, "times such as 2100 are taken for minutes")]
    public void The_unit_of_travel_comes_from_the_title_or_is_doubted(string sheet, int seconds, string notice)
    {
        var plan = (Plan with { Interventions = "Id,Duration,Priority,Needs,Town\nA,1:00,1,,Crest\nB,1:00,1,,Die" })
            .WithFile("travel.csv", sheet);

        Assert.Equal(seconds, plan.Read().Definition.Travel.Seconds(0, 1));
        Assert.Contains(notice, plan.Notices());
    }

    private static Plan With(string headings, string cells) =>
        Plan with { Interventions = $"Id,Duration,Priority,Needs,{headings}\nA,1:00,1,,{cells}\nB,1:00,1," };

    private static Intervention Work(string headings, string cells) => With(headings, cells).Read().Interventions[0];
}
