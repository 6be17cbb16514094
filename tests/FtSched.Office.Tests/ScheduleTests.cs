using FtSched.Checking;
using FtSched.Model;
using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

public class ScheduleTests
{
    private const string Header = "Date,Team,Technicians,Start,Id\n";

    private static readonly Problem Small = new Plan().Read();

    [Fact]
    public void Work_and_people_moved_in_the_workbook_read_back()
    {
        byte[] edited = Edit(WorkbookFormat.WriteSchedule(Small, Plan.Schedule), book =>
        {
            var sheet = book.Worksheet("By day");
            sheet.Cell("C4").Value = "zoe";
            sheet.Cell("C6").Value = "Yann, Xia";
            var moved = sheet.RowsUsed().Single(row => row.Cell("F").GetString() == "B");
            moved.Cell("A").Value = new DateTime(2027, 1, 25);
            moved.Cell("D").Value = new TimeSpan(13, 30, 0);
        });

        var schedule = WorkbookFormat.ReadSchedule(edited, "edited.xlsx", Small);

        // 13:30 is four and a half working hours into the day.
        Assert.Contains(new Assignment(2, 1, 270, 2), schedule.Assignments);
        Assert.Equal(["1", "2 3"], schedule.Days[0].Teams.Select(team => string.Join(' ', team)));
        Assert.True(Checker.Check(Small, schedule).IsValid);
    }

    [Fact]
    public void A_schedule_typed_by_hand_need_not_list_who_is_off()
    {
        var schedule = Read("2027-01-25,1,Zoé,8:00,A\n2027-01-27,1,Yann,8h,B\n2027-01-27,1,,11:00,C");

        Assert.True(Checker.Check(Small, schedule).IsValid);
        Assert.Equal([2, 3, 2], schedule.Days.Select(day => day.NotWorking.Length));
    }

    [Theory]
    [InlineData("01/02/2027", "02/02/2027", "03/02/2027")]
    [InlineData("2/1/2027", "2/2/2027", "2/3/2027")]
    public void The_first_day_tells_the_order_of_dates_that_a_spreadsheet_rewrote(params string[] dates)
    {
        var problem = (new Plan() with { Settings = "First date,2027-02-01" }).Read();

        var schedule = Read($"{dates[0]},1,Zoé,8:00,A\n{dates[1]},off,,,\n{dates[2]},1,Yann,8:00,B", problem);

        Assert.Equal([1, 3], schedule.Assignments.Select(each => each.Day));
    }

    [Theory]
    [InlineData("2027-01-30,1,Zoé,8:00,A", "A2", "not a working date; the next one is 2027-02-01")]
    [InlineData("2027-01-25,1,Yan,8:00,A", "C2", "did you mean 'Yann'?")]
    [InlineData("2027-01-25,1,Zoé,12:30,A", "D2", "not in the break")]
    [InlineData("2027-01-25,1,Zoé,8:00,Q7", "E2", "no intervention 'Q7'")]
    [InlineData("2027-01-25,4,,8:00,A", "B2", "no team 4 on 2027-01-25")]
    [InlineData("2027-01-25,1,Zoé,8:00,A\n2027-01-25,1,Yann,10:00,B", "C3", "stays together all day")]
    public void A_wrong_cell_is_named_with_a_fix(string rows, string cell, string message)
    {
        var error = Assert.Single(ErrorsOf(() => Read(rows)));

        Assert.Equal(cell, error.Cell);
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void An_old_schedule_can_be_read_without_what_the_problem_has_lost()
    {
        var schedule = Read(
            "2027-01-22,1,Zoé,8:00,C\n2027-01-25,1,Zoé; Gone,8:00,A\n2027-01-25,1,,10:00,Cancelled",
            skipUnknown: true);

        Assert.Equal(new(1, 1, 0, 1), Assert.Single(schedule.Assignments));
        Assert.Equal(1, Assert.Single(schedule.Days[0].Teams[0]));
    }

    [Fact]
    public void Ids_that_lost_their_zeros_still_match()
    {
        var plan = new Plan { Rules = "never outsource,7,,," }
            .WithWork("007,,1:00,1,,,\n1.10,,1:00,1,,7,\n0,,1:00,1,,1.1,");

        var problem = plan.Read();
        var old = Load("2027-01-25,1,Zoé,8:00,7\n2027-01-25,1,,9:00,\"1,1\"", problem);

        Assert.Equal([1, 2], problem.Interventions.SelectMany(each => each.Predecessors));
        Assert.Equal(1, problem.Rules[0].InterventionId);
        Assert.Equal([1, 2], old.Schedule.Assignments.Select(each => each.InterventionId));
        Assert.Contains("'7' as '007', '1,1' as '1.10'", Assert.Single(old.Notices).Text);
    }

    [Fact]
    public void An_id_that_could_be_two_is_refused()
    {
        var problem = new Plan().WithWork("01,,1:00,1,,,\n001,,1:00,1,,,").Read();

        var error = Assert.Single(ErrorsOf(() => Load("2027-01-25,1,Zoé,8:00,1", problem)));

        Assert.Contains("could be '01' or '001'", error.Message);
    }

    [Fact]
    public void An_id_that_matches_nothing_is_named_even_on_a_date_that_is_past()
    {
        var problem = new Plan().WithWork("001,,1:00,1,,,").Read();

        var old = Load("2027-01-22,1,Zoé,8:00,Q7\n2027-01-25,1,Zoé,8:00,1\n2027-01-25,1,,9:00,001", problem);

        Assert.Equal(60, Assert.Single(old.Schedule.Assignments).Start);
        Assert.Contains("taken for cancelled work: 'Q7', '1'.", Assert.Single(old.Notices).Text);
    }

    [Fact]
    public void A_schedule_for_another_problem_is_not_written() => Assert.Throws<ArgumentException>(
        () => JsonFormat.WriteSchedule(Small, new(Plan.Schedule.Days, [new(99, 1, 0, 1)])));

    private static ScheduleReading Load(string rows, Problem problem) => CsvFormat.LoadSchedule(
        new Dictionary<string, byte[]> { ["schedule.csv"] = Bytes(Header + rows) },
        "plan",
        problem,
        new() { SkipUnknown = true });

    private static Schedule Read(string rows, Problem problem = null, bool skipUnknown = false)
    {
        var files = new Dictionary<string, byte[]> { ["schedule.csv"] = Bytes(Header + rows) };
        return CsvFormat.ReadSchedule(files, "plan", problem ?? Small, skipUnknown);
    }
}
