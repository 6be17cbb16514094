using System.Text.Json.Nodes;
using FtSched.Model;
using FtSched.Planning;

namespace FtSched.Web.Tests;

/// <summary>The field sample, once some of it has happened.</summary>
public sealed class PastTests
{
    private static readonly Page Tuesday = At(new(2027, 3, 9, 7, 0, 0));

    [Fact]
    public void A_past_day_keeps_its_route_on_the_map_and_claims_no_distance()
    {
        var team = FirstTeam(Tuesday);

        Assert.Equal("[[null,1,false],[1,2,false]]", team["legs"].ToJsonString());
        Assert.Equal("", $"{team["distance"]}");
    }

    [Fact]
    public void A_day_under_way_has_its_whole_route_and_the_distance_ahead()
    {
        var team = FirstTeam(At(new(2027, 3, 8, 9, 0, 0)));

        Assert.StartsWith("[[0,1,false],[1,2,false],[2,0,false]", team["legs"].ToJsonString());
        Assert.Equal("30 km ahead", $"{team["distance"]}");
    }

    [Fact]
    public void A_past_drive_is_not_drawn_as_waiting() => Assert.Empty(Tuesday.All("[data-day='1'] .wait"));

    [Fact]
    public void Late_work_that_a_team_is_driving_to_has_a_reason()
    {
        var sample = FieldSample.Problem().Definition;
        var first = sample.Interventions[0] with { Due = new(new(2027, 3, 8), new(8, 30)) };
        var problem = new Problem(sample with { Interventions = [first, .. sample.Interventions.Skip(1)] });

        var page = At(new(2027, 3, 8, 8, 30, 0), problem);

        Assert.Equal("Its team has set out, so no plan can change it.", page.Texts("#late td:last-child")[0]);
    }

    [Fact]
    public void The_day_sheets_open_on_today()
    {
        Assert.Equal(["Tue 9 Mar 2027"], Tuesday.Texts("#sheets option[selected]"));
        Assert.Equal(["Tuesday 9 March 2027"], Tuesday.Texts(".sheet.shown h3"));
    }

    private static Page At(DateTime now, Problem problem = null)
    {
        var plan = new WorkPlan(problem ?? FieldSample.Problem(), FieldSample.Schedule()).At(now);
        return new(plan.Problem, plan.Schedule);
    }

    private static JsonNode FirstTeam(Page page) =>
        JsonNode.Parse(page.All("route-map")[0].GetAttribute("data-routes"))["days"][0]["teams"][0];
}
