using System.Net;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

public sealed class GuardTests : IDisposable
{
    private const string Secret = "0123456789abcdef";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("GET problems", "Host: plans.example", 403)]
    [InlineData("GET problems", "Host: localhost", 200)]
    [InlineData("DELETE problems/1", "Origin: http://plans.example", 403)]
    [InlineData("DELETE problems/1", "Origin: null", 403)]
    [InlineData("DELETE problems/1", "Sec-Fetch-Site: same-site", 403)]
    [InlineData("DELETE problems/1", "Sec-Fetch-Site: same-origin", 204)]
    [InlineData("GET /_blazor", "Origin: http://plans.example", 403)]
    public async Task A_foreign_host_or_a_write_from_another_site_is_refused(string request, string header, int status)
    {
        using var server = new LocalServer(folder.Path);
        await server.Add(Of(1, 0));

        Assert.Equal(status, (int)(await server.Send(request, null, header)).StatusCode);
    }

    [Fact]
    public async Task With_a_token_every_request_needs_it()
    {
        using var server = new LocalServer(folder.Path, Secret);
        async Task<int> Status(string path, params string[] headers) =>
            (int)(await server.Send($"GET {path}", null, headers)).StatusCode;

        Assert.Equal((401, 401), (await Status("/"), await Status("/?token=x")));
        Assert.Equal(401, await Status("problems", "Authorization: Bearer x"));
        Assert.Equal(200, await Status("problems", $"Authorization: Bearer {Secret}"));

        // The link leaves a cookie.
        Assert.Equal((200, 200), (await Status($"/?token={Secret}"), await Status("problems")));
    }

    [Fact]
    public void Listening_beyond_loopback_needs_a_token() =>
        Assert.Throws<ArgumentException>(new ServerOptions(folder.Path) { Address = IPAddress.Any }.ThrowIfUnsafe);

    [Fact]
    public async Task An_upload_past_the_limit_is_refused()
    {
        using var server = new LocalServer(folder.Path);

        var body = new ByteArrayContent(new byte[ServerOptions.MostUploadBytes + 1]);

        Assert.Equal(413, (int)(await server.Send("POST problems", body, "Expect: 100-continue")).StatusCode);
    }
}
