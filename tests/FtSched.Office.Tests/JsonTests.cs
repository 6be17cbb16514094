using System.Text.Json.Nodes;
using global::Json.Schema;
using static FtSched.Office.Tests.Plan;
using static FtSched.Tests.Problems;

namespace FtSched.Office.Tests;

public class JsonTests
{
    private static readonly Model.Problem Ruled = RuleTests.AllKinds.WithSetting("Holidays,2027-02-10").Read();
    private static readonly string Clean = Text(JsonFormat.WriteProblem(Ruled));

    [Fact]
    public void What_is_written_follows_the_published_schemas()
    {
        static bool Follows(string name, string document, int version = 1) => JsonSchema
            .FromFile(Path.Combine(SharedData.RepositoryRoot, "docs", "schema", $"{name}-{version}.json"))
            .Evaluate(JsonNode.Parse(document)).IsValid;

        Assert.True(Follows("problem", Clean));
        Assert.True(Follows("problem", Text(JsonFormat.WriteProblem(Generated(30, 5)))));
        Assert.True(Follows("schedule", Text(JsonFormat.WriteSchedule(Ruled, Schedule))));
        var detailed = DetailTests.Detailed.Read();
        Assert.True(Follows("problem", Text(JsonFormat.WriteProblem(detailed)), 2));
        Assert.True(Follows("schedule", Text(JsonFormat.WriteSchedule(detailed, Schedule)), 2));
        Assert.False(Follows("problem", Clean.Replace("\"priority\": 4", "\"priority\": 5")));
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 3", "version", "upgrade")]
    [InlineData("ftsched-problem", "ftsched-schedule", "format", "must be 'ftsched-problem'")]
    [InlineData("\"predecessors\"", "\"predecesors\"", "interventions[1].predecesors", "mean 'predecessors'?")]
    [InlineData("\"predecessors\"", "\"dependsOn\"", "interventions[1].dependsOn", "mean 'predecessors'?")]
    [InlineData("\"name\": \"Xia\"", "\"name\": \"Xia\", \"copper\": 2", "technicians[2].copper", "in \"levels\"")]
    [InlineData("\"3:00\"", "\"soon\"", "interventions[1].duration", "write it as 1:30")]
    [InlineData("\"copper\": 2", "\"coper\": 2", "technicians[1].levels.coper", "mean 'copper'?")]
    [InlineData("\"copper\": 2", "\"copper\": 9", "technicians[1].levels.copper", "from 0 to 3")]
    [InlineData("\"budget\": 100", "\"budget\": {}", "settings.budget", "this is an object")]
    [InlineData("\"budget\"", "\"budgit\"", "settings.budgit", "mean 'budget'?")]
    [InlineData("\"13:00\"", "\"12:30\"", "rules[1].value", "not in the break")]
    [InlineData("\"budget\": 100", "\"budget\" 100", "", "not valid JSON")]
    public void An_error_names_its_path(string old, string changed, string path, string message)
    {
        var error = Assert.Single(ErrorsOf(() => JsonFormat.ReadProblem(Bytes(Clean.Replace(old, changed)), "p.json")));

        Assert.Equal(path, error.Cell ?? "");
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" \r\n")]
    public void An_empty_document_is_called_empty(string text)
    {
        var error = Assert.Single(ErrorsOf(() => JsonFormat.ReadProblem(Bytes(text), "p.json")));

        Assert.Equal("this is empty; give a JSON document.", error.Message);
    }

    [Fact]
    public void Keys_that_we_do_not_know_are_kept_as_details_or_named()
    {
        string document = Clean.Replace("\"priority\": 4", "\"priority\": 4, \"site\": 2.125, \"log\": {\"a\": 1}")
            .Replace("\"budget\"", "\"owner\": {}, \"budget\"").Replace("\"domains\"", "\"export\": [], \"domains\"");

        var reading = JsonFormat.LoadProblem(Bytes(document), "p.json");

        Assert.Equal(new("site", "2.125"), Assert.Single(reading.Problem.Interventions[2].Details));
        Assert.Equal(
            ["settings.owner", "key 'export'", "key 'site' of interventions", "key 'log' of interventions"],
            reading.Notices.Select(each => each.Text));
    }

    [Fact]
    public void A_short_document_takes_the_defaults_and_counts_in_minutes()
    {
        var problem = JsonFormat.ReadProblem(Bytes("""
            { "format": "ftsched-problem", "version": 1, "settings": { "firstDate": "2027-01-25" },
              "domains": ["fibre"], "technicians": [{ "name": "Zoé" }],
              "interventions": [{ "id": 7, "duration": 5, "priority": 1 }] }
            """), "north.json");

        Assert.Equal(("north", 480, 0), (problem.Name, problem.DayLength, problem.Budget));
        Assert.Equal((7, 5), (problem.Interventions[0].Id, problem.Interventions[0].Duration));
    }
}
