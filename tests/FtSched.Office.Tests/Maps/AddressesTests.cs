using FtSched.Model;
using FtSched.Office.Maps;
using static FtSched.Office.Tests.Maps.District;

namespace FtSched.Office.Tests.Maps;

public sealed class AddressesTests : IDisposable
{
    private readonly MockServer geocoder = new(request => request["q"] switch
    {
        "Twice" => MockServer.Matches((48.8, 2.3, 30), (42.51, 1.5, 30)),
        "Shop" => MockServer.Matches((42.51, 1.5, 30), (42.5101, 1.5, 30)),
        "Street" => MockServer.Matches((42.51, 1.5, 26)),
        "Town" => MockServer.Matches((42.51, 1.5, 16)),
        "Far" => MockServer.Matches((43.2, 1.5, 30)),
        "Abroad" => MockServer.Matches((1.5, 42.5, 30)),
        "Impossible" => MockServer.Matches((142.5, 1.5, 30)),
        "Object" => new("{}"),
        _ => MockServer.Nominatim(request),
    });

    public void Dispose() => geocoder.Dispose();

    [Fact]
    public async Task Given_coordinates_stay_and_each_other_address_is_sent_once_as_text()
    {
        const string Address = "7 High Street & Co #2, Sant Julià+";
        var given = At("Given", 42.4, 1.4) with { Address = "9 High Street" };
        var result = await geocoder.Locate(
            Of(given, new() { Name = "A", Address = Address }, new() { Name = "B", Address = $" {Address}\n" }));

        var request = Assert.Single(geocoder.Requests);
        Assert.Equal(("/search", Address, "jsonv2"), (request.Path, request["q"], request["format"]));
        Assert.Equal([42.4, 42.507, 42.507], result.Problem.Places.Select(place => place.Latitude));
        Assert.Equal((2, 0), (result.Count, result.Doubts.Length));
        Assert.Same(result.Problem, (await geocoder.Locate(result.Problem)).Problem);
    }

    [Theory]
    [InlineData("Twice", DoubtKind.SeveralMatches, 42.51)]
    [InlineData("Shop", null, 42.51)]
    [InlineData("Street", DoubtKind.Rough, 42.51)]
    [InlineData("Town", DoubtKind.Rough, 42.51)]
    [InlineData("Far", DoubtKind.FarFromOthers, 43.2)]
    [InlineData("Abroad", DoubtKind.FarFromOthers, null)]
    [InlineData("Unknown", DoubtKind.NotFound, null)]
    [InlineData(null, DoubtKind.NoCoordinates, null)]
    public async Task Doubtful_matches_are_listed(string? address, DoubtKind? kind, double? latitude)
    {
        var result = await geocoder.Locate(Of([.. Row(3), new() { Name = "X", Address = address }]));
        Assert.Equal(kind is null ? [] : [("X", kind.Value)], result.Doubted());
        Assert.Equal(latitude, result.Problem.Places[3].Latitude);
    }

    [Theory]
    [InlineData("Impossible")]
    [InlineData("Object")]
    public async Task Nonsense_is_refused(string address) =>
        await Assert.ThrowsAsync<MapServerException>(() =>
            geocoder.Locate(Of(new Place { Name = "X", Address = address })));

    [Theory]
    [InlineData("P0", "5 High Street")]
    [InlineData(null, null)]
    public async Task Addresses_among_the_details_become_places(string? basePlace, string? home)
    {
        Detail[][] details =
        [
            [new("Adresse", "3 High Street"), new("Ville", "Ordino")], [new("Address", "3 High Street, Ordino")],
            [new("Address", "Unknown"), new("Email address", "ann@example.org")],
        ];
        var result = await geocoder.Locate(Of(Row(1)).With(old => old with
        {
            Base = basePlace,
            Interventions = [.. old.Interventions.Zip(details, (work, own) => work with { Details = [.. own] })],
            Technicians = [old.Technicians[0] with { Details = [new("Address", "5 High Street")] }, old.Technicians[1]],
        }));

        Assert.Equal(["3 High Street, Ordino", "Unknown", "5 High Street"], geocoder.Requests.Select(at => at["q"]));
        Assert.Equal(
            ["3 High Street, Ordino", "3 High Street, Ordino", null],
            result.Problem.Interventions.Select(each => each.Place));
        Assert.Equal([home, null], result.Problem.Technicians.Select(each => each.Start));
        Assert.Contains("'Unknown', the address of intervention 3, was not found", result.Doubts[0].Message);
        Assert.Equal(home is null, result.Doubts[^1].Message.Contains("Set a base"));
    }

    [Fact]
    public async Task The_next_request_waits_for_the_pause()
    {
        using var source = new CancellationTokenSource();
        var problem = Of(new() { Name = "A", Address = "Shop" }, new() { Name = "B", Address = "Town" });
        var locating = Addresses.LocateAsync(
            problem,
            new(geocoder.Url) { Pause = TimeSpan.FromHours(1) },
            new Progress<FetchProgress>(now =>
            {
                if (now.Done == 1)
                    source.CancelAfter(100);
            }),
            source.Token);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => locating);
        Assert.Single(geocoder.Requests);
    }
}
