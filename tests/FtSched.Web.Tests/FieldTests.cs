using FtSched.Model;

namespace FtSched.Web.Tests;

public sealed class FieldTests
{
    private const string Monday = ".by-team [data-day='1'] [data-team='1']";

    private readonly Page page = new(FieldSample.Problem(), FieldSample.Schedule());

    [Theory]
    [InlineData(1)]
    [InlineData(60)]
    public void The_timeline_has_driving_waiting_and_windows_in_any_unit(int perMinute)
    {
        var scaled = new Page(FieldSample.Problem("", perMinute), FieldSample.Schedule("", perMinute));
        string Span(int start, int length) => $"--at:{start * perMinute};--for:{length * perMinute}";

        Assert.Equal([Span(20, 20), Span(100, 20), Span(240, 20)], scaled.Styles($"{Monday} .drive:not(.alone)"));
        Assert.Equal([Span(0, 20), Span(260, 20)], scaled.Styles($"{Monday} .alone"));
        Assert.Equal([Span(120, 60)], scaled.Styles($"{Monday} .wait"));
        Assert.Equal([Span(180, 30)], scaled.Styles($"{Monday} .late + .windows i"));
        Assert.Equal([Span(0, 60), Span(0, 60)], scaled.Styles(".by-team [data-day='2'] .off"));
        Assert.Equal(
            ["08:00", "09:00", "10:00", "11:00", "13:00", "14:00", "15:00", "16:00"],
            scaled.Texts(".by-team .corner + .date span"));
    }

    [Fact]
    public void A_technician_has_only_their_own_drives_and_days()
    {
        Assert.Empty(page.All(".by-technician [style='--row:0'] .alone"));
        Assert.Equal(2, page.All(".by-technician [style='--row:1'] .alone").Length);
        Assert.Equal(["--row:1"], page.Styles(".by-technician [data-day='2'] .absent"));
    }

    [Fact]
    public void Long_work_is_drawn_and_counted_part_by_part()
    {
        Assert.Equal(["--at:80;--for:380", "--at:80;--for:220"], page.Styles(".by-team [data-intervention='4']"));
        Assert.Equal(["1/2", "2/2"], page.Texts(".by-team .bar small"));
        Assert.Contains("All work ends with this intervention.", page.Details(4, "p"));
        Assert.Equal("Cy: 10 h of work in 14 h present", page.All(".technicians li")[2].GetAttribute("title"));
    }

    [Fact]
    public void Distance_and_late_work_have_cards_and_late_work_a_reason()
    {
        Assert.Equal(["110 km", "× weight 20 = 2,200"], page.Texts(".distance dd"));
        Assert.Equal(["1", "of 2 with a due date; adds 51,000"], page.Texts(".lateness dd"));
        Assert.Equal(["B Repair"], page.Texts("#late .link"));
        Assert.Equal(["30 min late"], page.Texts("#late .fault"));
        Assert.NotEmpty(page.All("#late .reasons li"));
    }

    [Fact]
    public void Details_say_where_and_when() => Assert.Equal(
        ["School", "09:40 from Mill (20 min, 10 km)", "Mon 8 Mar, 11:00–11:30", "Mon 8 Mar, 11:30"],
        page.Details(2, ".where dd"));

    [Fact]
    public void A_day_sheet_says_where_to_meet_and_when_to_leave()
    {
        const string Team = ".sheet.shown tbody:first-of-type";

        Assert.Equal(
            ["Meet at Depot, 1 Yard Road", "Ben leaves Home at 08:00", "Ben is back at Home at 13:40"],
            page.Texts($"{Team} .meeting"));
        Assert.Equal(["08:20", "09:40", "13:00"], page.Texts($"{Team} .leave b"));
        Assert.Contains("Mill, 2 Mill Lane", page.Texts($"{Team} dd"));
    }

    [Fact]
    public void A_warning_names_its_work()
    {
        var given = FieldSample.Problem().Definition;
        var overdue = given.Interventions[0] with { Due = new(new DateOnly(2027, 1, 4)) };
        var problem = new Problem(given with { Interventions = given.Interventions.SetItem(0, overdue) });

        string warning = Assert.Single(new Page(problem, FieldSample.Schedule()).Texts(".warnings li"));

        Assert.StartsWith("A (Repair): it was due on 2027-01-04", warning);
    }

    [Theory]
    [InlineData(int.MaxValue, int.MaxValue)]
    [InlineData(int.MinValue, -5)]
    [InlineData(470, 0)]
    public void Nonsense_in_parts_is_shown_as_invalid(int start, int length)
    {
        var given = FieldSample.Schedule();
        var broken = new Schedule(
            given.Days, given.Assignments.Select(at => at with { Start = start, Length = length }));

        Assert.NotEmpty(new Page(FieldSample.Problem(), broken).All(".broken-rules li"));
    }

    [Fact]
    public void Without_places_there_is_no_map_and_no_leaflet()
    {
        Assert.Single(page.All("route-map"));
        Assert.DoesNotContain("Leaflet", new Page(Sample.Named(), Sample.Schedule).Html);
    }
}
