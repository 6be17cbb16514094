using FtSched.Model;

namespace FtSched.Web.Tests;

public class ContentTests
{
    private static readonly Page Bare = new(Sample.Bare, Sample.Schedule);
    private static readonly Page Named = new(Sample.Named(), Sample.Schedule);

    [Fact]
    public void The_score_comes_with_its_four_ending_times()
    {
        // 60 × 28 + 90 × 14 + 0 + 165 = 3105. The weekend is no working day.
        Assert.Equal(["3,105", "Day 1 at 60", "Day 1 at 90", "No such work", "Day 2 at 45"], Bare.Texts(".figure"));
        Assert.Equal(
            ["3,105", "Fri 8 Jan, 12:00", "Fri 8 Jan, 15:00", "No such work", "Mon 11 Jan, 11:00"],
            Named.Texts(".figure"));
        Assert.Equal(["--at:60", "--at:90", "--at:165"], Bare.Styles(".by-team .ending"));
    }

    [Theory]
    [InlineData(3105, "Gap 0%. No schedule is better.")]
    [InlineData(3104, "Gap 0.1%. No schedule is below 3,104.")]
    [InlineData(2484, "Gap 20.0%. No schedule is below 2,484.")]
    public void The_gap_is_rounded_up(long bound, string expected) =>
        Assert.Equal(expected, new Page(Sample.Bare, Sample.Schedule, bound).Texts(".score dd")[1]);

    [Fact]
    public void Without_a_bound_there_is_no_gap() => Assert.Equal(["3,105"], Bare.Texts(".score dd"));

    [Theory]
    [InlineData(-1)]
    [InlineData(3106)]
    public void A_bound_that_cannot_be_true_is_refused(long bound) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Page(Sample.Bare, Sample.Schedule, bound));

    [Fact]
    public void By_team_each_intervention_has_one_bar_and_a_team_without_work_is_idle()
    {
        Assert.Equal(["--at:0;--for:60", "--at:60;--for:30", "--at:15;--for:30"], Bare.Styles(".by-team .bar"));
        Assert.Equal(["bar p1", "bar p2", "bar p4"], Bare.All(".by-team .bar").Select(bar => bar.ClassName));
        Assert.Equal(["Technicians 1, 2", "Technician 1"], Bare.Texts(".members"));
        Assert.Equal(["Tech3"], Named.Texts("[data-day='1'] .absent .names"));
        Assert.Equal(["Tech2, Tech3"], Named.Texts("[data-day='2'] .idle .names"));
    }

    [Fact]
    public void By_technician_each_member_has_the_teams_work()
    {
        Assert.Equal(["1", "2", "3"], Bare.Texts(".by-technician [style='--row:0'] .bar"));
        Assert.Equal(["1", "2"], Bare.Texts(".by-technician [style='--row:1'] .bar"));
        Assert.Equal(["--row:2"], Bare.Styles(".by-technician [data-day='1'] .absent"));
    }

    [Fact]
    public void Details_have_the_needs_and_the_neighbours()
    {
        Assert.Equal(["fibre: 2 at level 1+, of whom 1 at 2+"], Named.Details(1, ".need"));
        Assert.Equal(["F-1 Splice Fri 8 Jan, 08:00–12:00, team 1"], Named.Details(2, ".predecessors p"));
        Assert.Equal(["F-3 Splice Mon 11 Jan, 09:00–11:00, team 1"], Named.Details(2, ".successors p"));
        Assert.Contains("All work ends with this intervention.", Named.Details(3, "p"));
        Assert.DoesNotContain("All work ends with this intervention.", Named.Details(2, "p"));
        Assert.Contains("Outsourced", Named.Details(4, "p"));
    }

    [Fact]
    public void Loads_are_shares_of_the_time_present()
    {
        // 120 of 240, 90 of 240, and 0 of 120.
        Assert.Equal(["50%", "38%", "0%"], Bare.Texts(".technicians b"));

        // Level 1: 2 × 60 + 30 of 480. Level 2: 60 + 30 of 240. Outsourced work takes nothing.
        Assert.Equal(["31%", "38%"], Bare.Texts(".skills b"));
    }

    [Fact]
    public void Outsourced_work_is_listed_with_its_cost()
    {
        Assert.Equal(["F-4 Splice", "3", "3 h", "", "10"], Named.Texts("#outsourced tbody td"));
        Assert.Equal(["1 intervention, for 10 of a budget of 25."], Named.Texts("#outsourced p"));
    }

    [Fact]
    public void Each_day_has_a_sheet_in_the_order_of_the_work()
    {
        Assert.Equal(["Friday 8 January 2027", "Monday 11 January 2027"], Named.Texts(".sheet h3"));
        Assert.Equal(["08:00–12:00", "13:00–15:00", "09:00–11:00"], Named.Texts(".sheet .time"));
        Assert.Equal(["Absent Tech3", "Idle all day Tech2, Tech3"], Named.Texts(".sheet p"));
        Assert.Equal(2, Named.All(".sheet").DistinctBy(sheet => sheet.GetAttribute("data-week")).Count());
    }

    [Fact]
    public void An_empty_problem_has_a_report()
    {
        var page = new Page(Problems.Of(0, 0), new Schedule([], []), 0);

        Assert.Equal("0", page.Texts(".figure")[0]);
        Assert.Empty(page.All(".timeline, .sheet"));
    }

    [Fact]
    public void A_real_schedule_is_shown_whole()
    {
        var schedule = SharedData.ReadSolution("B8");
        var page = new Page(SharedData.ReadProblem("B8"), schedule);

        Assert.Equal(schedule.Assignments.Length, page.All(".by-team .bar").Length);
        Assert.Equal(schedule.Assignments.Length, page.All(".sheet .time").Length);
        Assert.Equal(800 - schedule.Assignments.Length, page.All("#outsourced tbody tr").Length);
    }

    [Fact]
    public void Details_show_as_text_with_their_work_and_their_technician()
    {
        var named = Sample.Named();
        var problem = new Problem(named.Definition with
        {
            Technicians = named.Technicians.SetItem(1, named.Technicians[1] with { Details = [new("Phone", "007")] }),
            Interventions =
                [.. named.Interventions.Select(each => each with { Details = [new("<i>", $"<img src={each.Id}>")] })],
        });

        var page = new Page(problem, Sample.Schedule);

        Assert.Equal(["<i> <img src=1>", "Phone 007"], page.Details(1, ".kept"));
        Assert.Equal(["007", "<img src=1>", "<img src=2>", "<img src=3>"], page.Texts(".sheet .kept dd"));
        Assert.Equal(["<img src=4>"], page.Texts("#outsourced dd"));
        Assert.Equal(["Tech2", "007"], page.Texts("#staff :is(b, dd)"));
        Assert.Empty(Named.All(".kept, #staff"));
    }
}
