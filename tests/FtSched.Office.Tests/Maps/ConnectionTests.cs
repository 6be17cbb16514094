using FtSched.Office.Maps;
using static FtSched.Office.Tests.Maps.District;

namespace FtSched.Office.Tests.Maps;

public sealed class ConnectionTests
{
    [Fact]
    public async Task A_busy_server_is_asked_again()
    {
        int count = 0;
        using var server = new MockServer(request =>
            ++count switch { 1 => new("", 503), 2 => new("", 429, "Retry-After: 0"), _ => MockServer.Osrm(request) });
        var reports = new Reports();
        var result = await RoadTimes.FetchAsync(Of(Row(2)), RoadEngine.Osrm, Quick(server.Url), null, reports, Stop);
        Assert.Equal((2, 2), (result.Count, reports.Count(each => each.Retry is not null)));
    }

    [Theory]
    [InlineData(500, null, 3, "has failed")]
    [InlineData(429, "Retry-After: 86400", 1, "fewer requests")]
    [InlineData(403, null, 1, "denies access")]
    [InlineData(404, null, 1, "status 404")]
    public async Task Retries_end(int status, string? header, int requests, string expected)
    {
        using var server = new MockServer(_ => new("", status, header));
        Assert.Contains(expected, await Fault(Quick(server.Url)));
        Assert.Equal(requests, server.Requests.Count);
    }

    [Fact]
    public async Task A_silent_server_and_one_that_is_down_are_named()
    {
        var silent = new MockServer(_ => null);
        var hasty = Quick(silent.Url) with { Timeout = TimeSpan.FromSeconds(0.05) };
        using (silent)
            Assert.Contains("no answer in 0.05 s", await Fault(hasty));
        Assert.Contains("does not answer", await Fault(Quick(silent.Url)));
    }

    [Fact]
    public async Task A_redirect_is_not_followed()
    {
        using var other = new MockServer(request => MockServer.Osrm(request));
        using var server = new MockServer(request => new("", 307, $"Location: {new Uri(other.Url, request.Target)}"));
        Assert.Contains($"redirects to http://{other.Url.Authority},", await Fault(Quick(server.Url)));
        Assert.Empty(other.Requests);
    }

    [Fact]
    public async Task A_key_and_a_password_are_sent_but_never_shown()
    {
        using var server = new MockServer(_ => new("", 401));
        string message = await Fault(Quick(new($"http://ann:secret@{server.Url.Authority}/maps/?key=secret")));

        var request = Assert.Single(server.Requests);
        Assert.Equal(("secret", "Basic YW5uOnNlY3JldA=="), (request["key"], request.Authorization));
        Assert.StartsWith("/maps/table/v1/", request.Path);
        Assert.StartsWith("ftsched/", request.UserAgent);
        Assert.DoesNotContain("secret", message);
    }

    [Fact]
    public async Task Cancelling_ends_a_request_under_way()
    {
        using var source = new CancellationTokenSource();
        using var server = new MockServer(_ =>
        {
            source.Cancel();
            return null;
        });
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            RoadTimes.FetchAsync(Of(Row(2)), RoadEngine.Osrm, Quick(server.Url), null, null, source.Token));
        Assert.Single(server.Requests);
    }

    private static async Task<string> Fault(MapServer server) => (await Assert.ThrowsAsync<MapServerException>(() =>
        RoadTimes.FetchAsync(Of(Row(2)), RoadEngine.Osrm, server, null, null, Stop))).Message;
}
