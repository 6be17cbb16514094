using FtSched.Office;

namespace FtSched.Cli.Tests;

public sealed class FetchCommandTests : IDisposable
{
    private const string Plan = """
        { "format": "ftsched-problem", "version": 2, "domains": ["fibre"],
          "settings": { "firstDate": "2027-03-08", "base": "Depot" },
          "technicians": [{ "name": "Ann", "levels": { "fibre": 1 } }],
          "interventions": [{ "id": "A", "duration": "1:00", "priority": 1, "place": "Shop" }],
          "places": [
            { "name": "Depot", "latitude": 42.5, "longitude": 1.5 },
            { "name": "Mill", "latitude": 42.6, "longitude": 1.5 },
            { "name": "Shop", "address": "8 High Street" }, { "name": "Hut", "address": "Somewhere" }] }
        """;

    private readonly Shell shell = new();

    public FetchCommandTests() => File.WriteAllText(shell["plan.json"], Plan);

    public void Dispose() => shell.Dispose();

    [Fact]
    public void Locate_writes_in_place_and_roads_writes_a_copy()
    {
        using var geocoder = new MockServer(MockServer.Nominatim);
        using var osrm = new MockServer(request => MockServer.Osrm(request));
        var located = shell.Do($"locate plan.json --geocoder {geocoder.Url} --pause 0");
        Assert.Contains("'Hut' (Somewhere) was not found", located.Output);
        Assert.Contains("2 of 2 addresses", located.Error);

        var fetched = shell.Do($"roads plan.json --osrm {osrm.Url} -o timed.xlsx --json");
        Assert.Equal((6, "timed.xlsx"), (fetched.Number("count"), fetched.Text("output")));
        Assert.Equal("noCoordinates", fetched.Json.GetProperty("doubts")[0].GetProperty("kind").GetString());
        Assert.Equal(81, PlanFiles.ReadProblem(shell["timed.xlsx"]).Geography.Between(0, 2).Value.Seconds);
        Assert.Null(PlanFiles.ReadProblem(shell["plan.json"]).Definition.Travel);

        osrm.Requests.Clear();
        Assert.Contains("--force", shell.Run($"roads plan.json --osrm {osrm.Url} -o timed.xlsx").Error);
        Assert.Empty(osrm.Requests);
    }

    [Theory]
    [InlineData("roads plan.json", "--valhalla URL or --osrm URL")]
    [InlineData("locate plan.json", "--geocoder URL")]
    [InlineData("roads plan.json --osrm maps", "starts with http://")]
    [InlineData("roads plan.json --osrm URL --valhalla URL", "not both")]
    [InlineData("roads plan.json --valhalla URL", "not JSON")]
    [InlineData("locate plan.json --geocoder URL", "not JSON")]
    public void A_failure_leaves_the_problem_as_it_was(string arguments, string expected)
    {
        using var server = new MockServer(_ => new("<html>"));
        var outcome = shell.Run(arguments.Replace("URL", $"{server.Url}"));
        Assert.Contains(expected, outcome.Error);
        Assert.Equal((2, Plan), (outcome.Code, File.ReadAllText(shell["plan.json"])));
    }

    [Fact]
    public void Stopping_leaves_the_problem_as_it_was()
    {
        using var asked = new ManualResetEventSlim();
        using var server = new MockServer(_ =>
        {
            asked.Set();
            return null;
        });
        var process = shell.Start($"roads plan.json --osrm {server.Url}");
        Assert.True(asked.Wait(TimeSpan.FromMinutes(1), TestContext.Current.CancellationToken));
        Shell.Signal(process, "TERM");
        Assert.Equal((4, Plan), (Shell.Finish(process).Code, File.ReadAllText(shell["plan.json"])));
    }
}
