using System.Text.Json;
using FtSched.Model;
using FtSched.Office.Maps;
using static FtSched.Office.Tests.Maps.District;

namespace FtSched.Office.Tests.Maps;

public sealed class RoadTimesTests : IDisposable
{
    private readonly MockServer osrm = new(request => MockServer.Osrm(request));

    private int PairsAsked =>
        osrm.Requests.Sum(each => each["sources"].Split(';').Length * each["destinations"].Split(';').Length);

    public void Dispose() => osrm.Dispose();

    [Fact]
    public async Task Osrm_gets_longitudes_first_and_the_matrix_keeps_each_direction()
    {
        var result = await osrm.Roads(Of(Row(3)));

        Assert.Equal("/table/v1/driving/1.5,42.5;1.5,42.501;1.5,42.502", Assert.Single(osrm.Requests).Path);
        Assert.Equal((6, new Drive(21, 300)), (result.Count, result.Problem.Geography.Between(0, 2)));
        Assert.Equal(new Drive(20, 300), result.Problem.Geography.Between(2, 0));
        Assert.Empty(result.Doubts);
    }

    [Theory]
    [InlineData(null, 4)]
    [InlineData(3, 3)]
    public async Task Blocks_keep_to_the_option_or_shrink_to_what_the_server_takes(int? block, int most)
    {
        using var small = new MockServer(request => MockServer.Osrm(request, most));
        var reports = new Reports();
        var result = await RoadTimes.FetchAsync(
            Of(Row(14)), RoadEngine.Osrm, Quick(small.Url), new() { BlockSize = block }, reports, Stop);

        var travel = result.Problem.Definition.Travel;
        Assert.All(Enumerable.Range(0, 14 * 14), at =>
            Assert.Equal(150 * Math.Abs((at / 14) - (at % 14)), travel.Metres(at / 14, at % 14)));
        Assert.Equal(block is null ? 2 : 0, small.Requests.Count(each => MockServer.Osrm(each, most).Status != 200));
        Assert.Equal(new(182, 182), reports[^1]);
        Assert.Equal(reports.OrderBy(each => each.Done), reports);
    }

    [Fact]
    public async Task Only_the_pairs_that_are_lacking_are_asked_for()
    {
        var fetched = (await osrm.Roads(Of(Row(10)))).Problem;
        osrm.Requests.Clear();
        Assert.Same(fetched, (await osrm.Roads(fetched)).Problem);
        Assert.Empty(osrm.Requests);

        var grown = await osrm.Roads(fetched.With(old => old with { Places = [.. Row(11)] }));
        Assert.Equal((20, 2, 21), (grown.Count, osrm.Requests.Count, PairsAsked));
    }

    [Fact]
    public async Task Times_of_the_user_stay_unless_they_are_to_be_fetched_again()
    {
        var own = Of(Row(3)).With(old => old with { Travel = new(3, [60, 999, 999, 999, 0, 999, 999, 999, 0], []) });
        async Task<string> Fetch(RoadOptions options)
        {
            var travel = (await osrm.Roads(own, options)).Problem.Definition.Travel;
            return $"{travel.Seconds(0, 0)} {travel.Seconds(0, 1)} {travel.Seconds(2, 1)} {travel.Metres(0, 1)}";
        }

        Assert.Equal("60 999 999 150", await Fetch(new()));
        Assert.Equal("60 999 10 150", await Fetch(new() { Again = ["P2"] }));
        Assert.Equal("60 11 10 150", await Fetch(new() { Afresh = true }));
        var error = await Assert.ThrowsAsync<ArgumentException>(() => Fetch(new() { Again = ["P9"] }));
        Assert.Contains("no place 'P9'", error.Message);
    }

    [Fact]
    public async Task A_place_that_has_moved_is_fetched_again()
    {
        var fetched = (await osrm.Roads(Of(Row(4)))).Problem;
        var result = await osrm.Roads(
            fetched.With(old => old with { Places = old.Places.SetItem(1, At("P1", 42.6, 1.5)) }));

        Assert.Equal((6, 15_000), (result.Count, result.Problem.Definition.Travel.Metres(0, 1)));
        Assert.Equal([("P1", DoubtKind.Moved)], result.Doubted());
    }

    [Fact]
    public async Task Places_without_a_route_or_coordinates_are_named_and_the_rest_is_kept()
    {
        var result = await osrm.Roads(Of([At("Island", 42.5, 5.5), .. Row(3), new() { Name = "Nowhere" }]));

        Assert.Equal([("Island", DoubtKind.Unreachable), ("Nowhere", DoubtKind.NoCoordinates)], result.Doubted());
        Assert.Equal((6, TravelMatrix.Unknown), (result.Count, result.Problem.Definition.Travel.Seconds(0, 1)));
    }

    [Fact]
    public async Task Two_road_networks_are_told_apart_without_a_request_for_each_pair()
    {
        using var valhalla = new MockServer(request =>
        {
            var body = JsonElement.Parse(request.Body);
            double[] East(string key) =>
                [.. body.GetProperty(key).EnumerateArray().Select(at => at.GetProperty("lon").GetDouble())];
            var rows = East("sources").Select(_ => East("targets").Select(_ => new { time = 60, distance = 9.5 }));
            return East("sources").Union(East("targets")).Count() > 1
                ? new("""{"error_code":170}""", 400)
                : new(JsonSerializer.Serialize(new { sources_to_targets = rows }));
        });
        Place[] places = [.. Row(60).Select((place, index) => index % 3 == 0 ? place with { Longitude = 1.6 } : place)];
        var result = await valhalla.Roads(Of(places), null, RoadEngine.Valhalla);

        Assert.Equal((40 * 39) + (20 * 19), result.Count);
        Assert.Equal(
            places.Where(each => each.Longitude > 1.5).Select(each => (each.Name, DoubtKind.Unreachable)),
            result.Doubted());
        Assert.Equal(new Drive(60, 9500), result.Problem.Geography.Between(0, 3));
        Assert.InRange(valhalla.Requests.Count, 1, 60 * 59 / 4);
    }

    [Theory]
    [InlineData(RoadEngine.Osrm, "<html>Welcome</html>", "not JSON")]
    [InlineData(RoadEngine.Osrm, "[]", "without 2 by 2 durations")]
    [InlineData(RoadEngine.Osrm, """{"code":"Ok","durations":[[0,1],[1]],"distances":[[0,1],[1,0]]}""", "2 by 2")]
    [InlineData(RoadEngine.Osrm, """{"code":"Ok","durations":[[0,-5],[1,0]],"distances":[[0,1],[1,0]]}""", "to 'P1'")]
    [InlineData(RoadEngine.Osrm, """{"code":"Ok","durations":[[0,1],[1,0]],"distances":[[0,1],[1e9,0]]}""", "to 'P0'")]
    [InlineData(RoadEngine.Osrm, """{"code":"Ok","durations":[[0,null],[null,0]],"distances":[[0,1],[1,0]]}""",
        "any two")]
    [InlineData(RoadEngine.Osrm, """{"code":"TooBig"}""", "even one pair")]
    [InlineData(RoadEngine.Valhalla, """{"sources_to_targets":[[{},{}],[{},{}]]}""", "no possible drive")]
    [InlineData(RoadEngine.Valhalla, """{"sources_to_targets":[[{},{}],[{},{}]],"units":"miles"}""", "in miles")]
    [InlineData(RoadEngine.Valhalla, """{"sources_to_targets":[[{"to_index":1},{}],[{},{}]]}""", "out of order")]
    [InlineData(RoadEngine.Valhalla, """{"error_code":154,"error":"limit: 400000"}""", "any two")]
    [InlineData(RoadEngine.Valhalla, """{"error":"No\u001b[2J costing"}""", "(No [2J costing)")]
    public async Task Nonsense_is_refused(RoadEngine engine, string body, string expected)
    {
        using var server = new MockServer(_ => new(body));
        var error = await Assert.ThrowsAsync<MapServerException>(() => server.Roads(Of(Row(2)), null, engine));
        Assert.Contains(expected, error.Message);
    }

    [Fact]
    public async Task Too_many_places_are_refused_before_any_request()
    {
        await Assert.ThrowsAsync<ArgumentException>(() => osrm.Roads(Of(Row(Limits.MaxMatrixPlaces + 1))));
        Assert.Empty(osrm.Requests);
    }
}
