using System.Net;
using FtSched.Office;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

public sealed class ProxyTests : IDisposable
{
    private static readonly string[] Forwarded =
        ["X-Forwarded-Proto: https", "X-Forwarded-Host: plans.example", "X-Forwarded-Prefix: /field"];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("127.0.0.1/32", "/field/", "path=/field; secure", 200, 201)]
    [InlineData("127.0.0.2/32", "/", "path=/; samesite", 403, 403)]
    [InlineData(null, "/", "path=/; samesite", 403, 403)]
    public async Task Forwarded_headers_count_only_from_a_named_proxy(
        string? proxy, string home, string cookie, int toItsName, int fromItsPage)
    {
        using var server = Start(new() { Proxies = proxy is null ? [] : [IPNetwork.Parse(proxy)] });
        var owner = new Visitor(server, Visitor.ServersToken);

        var link = await new Visitor(server, null).Send($"GET /?token={Visitor.ServersToken}", null, Forwarded);

        Assert.Equal(home, $"{link.Headers.Location}");
        Assert.Contains(cookie, link.Headers.GetValues("Set-Cookie").Single());
        Assert.Equal(toItsName, await owner.Status("GET problems", null, "Host: plans.example"));
        Assert.Equal(
            fromItsPage,
            await owner.Status("POST tokens", new { name = "a" }, [.. Forwarded, "Origin: https://plans.example"]));
    }

    [Theory]
    [InlineData("/field")]
    [InlineData("")]
    public async Task Addresses_are_under_the_base_path_whether_or_not_the_proxy_cuts_it_off(string path)
    {
        using var server = Start(new() { BasePath = "/field" });
        var owner = new Visitor(server, Visitor.ServersToken);

        var added = await owner.Send(
            $"POST {path}/api/v1/problems", new ByteArrayContent(JsonFormat.WriteProblem(Of(1, 0))));
        var run = await owner.Send($"POST {path}/api/v1/runs", new { problemId = 1, moves = 500 });
        var page = await owner.Send($"GET {path}/plans/1");

        Assert.Equal("/field/api/v1/problems/1", $"{added.Headers.Location}");
        Assert.Equal("/field/api/v1/runs/1", $"{run.Headers.Location}");
        Assert.Contains(
            "<base href=\"/field/\"", await page.Content.ReadAsStringAsync(TestContext.Current.CancellationToken));
    }

    [Fact]
    public void An_open_server_behind_a_proxy_a_provider_without_tls_and_no_admin_are_refused()
    {
        string Fault(AccessOptions access) =>
            Assert.Throws<ArgumentException>(new ServerOptions(folder.Path) { Access = access }.ThrowIfUnsafe).Message;

        Assert.Contains("through the proxy", Fault(new() { Proxies = [IPNetwork.Parse("127.0.0.1/32")] }));
        Assert.Contains("https://", Fault(new() { Issuer = new("http://id.example") }));
        Assert.Contains("--admin", Fault(new() { Issuer = new("https://id.example") }));
    }

    private LocalServer Start(AccessOptions access) =>
        new(new ServerOptions(folder.Path) { Token = Visitor.ServersToken, Access = access });
}
