using System.Text.RegularExpressions;
using FtSched.Server.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

/// <summary>Tries each route of the server's own table as each kind of caller.</summary>
public sealed partial class RouteAccessTests : IDisposable
{
    private const string Problem = "/api/v1/problems/{id:long}", Run = "/api/v1/runs/{id:long}";

    // Who should get in, said apart from what the routes declare. A new route fails until it stands here.
    private static readonly Dictionary<Least, string[]> Expected = new()
    {
        [Least.Nobody] =
        [
            "GET /planner.css", "GET /planner.js", "GET /_framework/blazor.web.js", "POST /sign-out", "GET /signed-out",
            "GET /my/{secret}", "GET /my/{secret}/technician.css", "GET /my/{secret}/technician.js",
            "GET /my/{secret}/offline.js", "GET /my/{secret}/work", "GET /my/{secret}/calendar.ics",
            "POST /my/{secret}/taps",
            "GET /sign-in", .. Api.Description.Schemas.Select(schema => $"GET /openapi/{schema}"),
        ],
        [Least.Stranger] =
        [
            "GET /", "GET /overview", "GET /openapi/{documentName}.json", "GET /_framework/opaque-redirect",
            "GET /_blazor", "GET /_blazor/negotiate", "GET /_blazor/disconnect", "GET /_blazor/initializers",
            "GET /api/v1/me", "GET /api/v1/status", "GET /api/v1/overview",
            "GET /api/v1/problems", "POST /api/v1/problems", "GET /api/v1/runs", "POST /api/v1/runs",
        ],
        [Least.Viewer] =
        [
            "GET /plans/{Id:long}", $"GET {Problem}", $"GET {Problem}/versions", $"GET {Problem}/schedule",
            $"POST {Problem}/check", $"GET {Problem}/files/{{file}}",
            $"GET {Problem}/outlook", $"GET {Problem}/record", $"GET {Problem}/history", $"GET {Problem}/offers",
            $"GET {Problem}/publication",
            $"GET {Run}", $"GET {Run}/events", $"GET {Run}/schedule", $"GET {Run}/result",
        ],
        [Least.Planner] =
        [
            $"PUT {Problem}", $"DELETE {Problem}", $"PUT {Problem}/schedule",
            $"POST {Run}/cancel", $"POST {Run}/accept",
            $"POST {Problem}/record", $"POST {Problem}/close", $"POST {Problem}/roll", $"POST {Problem}/merge",
            $"POST {Problem}/bookings", $"POST {Problem}/publication",
            $"GET {Problem}/links", $"POST {Problem}/links", $"DELETE {Problem}/links",
            "GET /plans/{Id:long}/access", $"GET {Problem}/access", $"PUT {Problem}/access", $"DELETE {Problem}/access",
        ],
        [Least.Admin] =
        [
            "GET /admin", "GET /api/v1/access", "PUT /api/v1/access", "DELETE /api/v1/access",
            "GET /api/v1/tokens", "POST /api/v1/tokens", "POST /api/v1/tokens/{name}/renew",
            "DELETE /api/v1/tokens/{name}", "GET /api/v1/sign-ins", "DELETE /api/v1/sign-ins",
        ],
    };

    private readonly ScratchFolder folder = new();

    private enum Least
    {
        Nobody,
        Stranger,
        Viewer,
        Planner,
        Admin,
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_route_declares_its_need_and_is_expected_here()
    {
        using var server = new LocalServer(new ServerOptions(folder.Path)
        {
            Token = Visitor.ServersToken,
            Access = new() { Issuer = new("https://localhost") },
        });

        Assert.Empty(RoutesOf(server).Where(route => route.Need is null).Select(route => route.Name));
        Assert.Equal(
            Expected.Values.SelectMany(each => each).Order(),
            RoutesOf(server).Select(each => each.Name).Distinct().Order());
    }

    [Fact]
    public async Task Every_route_answers_each_role_as_it_answers_the_servers_token_or_else_refuses()
    {
        using var server = new LocalServer(folder.Path, Visitor.ServersToken);
        var owner = new Visitor(server, Visitor.ServersToken);
        (string Name, Least Rank, Visitor Visitor)[] callers =
        [
            ("nobody", Least.Nobody, new(server, null)),
            ("revoked", Least.Nobody, await owner.MakeToken("revoked")),
            ("stranger", Least.Stranger, await owner.MakeToken("stranger")),
            ("viewer", Least.Viewer, await owner.MakeToken("viewer")),
            ("viewer of all", Least.Viewer, await owner.MakeToken("manager")),
            ("planner", Least.Planner, await owner.MakeToken("planner")),
            ("planner of all", Least.Planner, await owner.MakeToken("dispatch")),
            ("admin", Least.Admin, await owner.MakeToken("admin")),
        ];
        foreach (var (name, role) in new[] { ("revoked", "admin"), ("manager", "viewer"), ("dispatch", "planner") })
            await owner.Give(name, role);
        await owner.Give("admin", "admin");
        await owner.Status("DELETE tokens/revoked");

        // The stranger plans another plan, whose number is that of the run.
        await callers[2].Visitor.Add(Of(1, 0));
        async Task<long> SharedPlan()
        {
            long id = await owner.Add(Of(1, 0, Work(1, 30)));
            await owner.Give("viewer", "viewer", id);
            await owner.Give("planner", "planner", id);
            return id;
        }

        long plan = await SharedPlan(), run = await owner.Solve(plan);
        List<string> faults = [];
        foreach (var route in RoutesOf(server))
        {
            var least = Expected.Single(each => each.Value.Contains(route.Name)).Key;
            async Task<long> Id() =>
                route.Name == $"DELETE {Problem}" ? await SharedPlan() : route.Name.Contains(Run) ? run : plan;
            var allowed = await Try(owner, route, await Id());
            if (allowed.Status is 401 or 403 or >= 500 || (route.Need == Need.PrivateLink && allowed.Status < 400))
                faults.Add($"{route} gave the server's token {allowed}");
            foreach (var (name, rank, visitor) in callers)
            {
                long id = await Id();
                var answer = await Try(visitor, route, id);
                bool isHidden = rank == Least.Stranger && least is Least.Viewer or Least.Planner;
                int expected = rank >= least ? allowed.Status : rank == Least.Nobody ? 401 : isHidden ? 404 : 403;
                if (answer.Status != expected)
                    faults.Add($"{route} gave the {name} {answer}, not {expected}");
                if (isHidden && (await Try(visitor, route, 9999)).Text.Replace("9999", $"{id}") != answer.Text)
                    faults.Add($"{route} tells a hidden plan from a missing one");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public async Task A_route_that_declares_nothing_is_for_admins_and_a_private_link_opens_only_its_plan()
    {
        using var server = new LocalServer(new ServerOptions(folder.Path) { Token = Visitor.ServersToken }, app =>
        {
            app.MapGet("/forgotten", () => "");
            app.MapPost("/link/{secret}/{plan}", (string secret, long plan, Caller caller, Storage.IPlanStore plans) =>
            {
                if (secret == "right")
                    caller.EnterByLink(1, "Ana, by phone");
                return plans.Save(plan, 1, plans.Get(plan).Problem, null, "Tapped").Info;
            }).Needs(Need.PrivateLink);
        });
        var (owner, nobody) = (new Visitor(server, Visitor.ServersToken), new Visitor(server, null));
        var program = await owner.MakeToken("program");
        await owner.Add(Of(1, 0));
        await owner.Add(Of(1, 0));

        Assert.Equal((200, 403), (await owner.Status("GET /forgotten"), await program.Status("GET /forgotten")));
        Assert.Equal((404, 404), (await owner.Status("POST /link/wrong/1"), await nobody.Status("POST /link/right/2")));
        Assert.Equal("Ana, by phone", $"{(await nobody.Json("POST /link/right/1")).GetProperty("savedBy")}");
    }

    private static IEnumerable<Route> RoutesOf(LocalServer server) =>
        from route in server.Services.GetRequiredService<EndpointDataSource>().Endpoints.Cast<RouteEndpoint>()
        let path = $"/{route.RoutePattern.RawText.Trim('/')}"
        let isPage = route.Metadata.GetMetadata<ComponentTypeMetadata>() is not null
        from method in route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET"]
        select new Route($"{(isPage ? "GET" : method)} {path}", method, path, RouteNeeds.DeclaredBy(route));

    private static async Task<(int Status, string Text)> Try(Visitor visitor, Route route, long id)
    {
        string path = Parameter().Replace(route.Path, found => found.Groups[1].Value.ToLowerInvariant() switch
        {
            "id" => $"{id}",
            "file" => "report.html",
            "documentname" => "v1",
            _ => "0",
        });
        using var response = await visitor.Send(
            $"{route.Method} {path}", route.Method is "PUT" or "POST" ? new { } : null);
        string text = await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken);
        return ((int)response.StatusCode, response.IsSuccessStatusCode ? "" : TraceId().Replace(text, ""));
    }

    [GeneratedRegex(@"\{\**(\w+)[^}]*\}")]
    private static partial Regex Parameter();

    [GeneratedRegex("\"traceId\":\"[^\"]*\"")]
    private static partial Regex TraceId();

    /// <summary>A page also takes POST, which goes by the name of its GET.</summary>
    private sealed record Route(string Name, string Method, string Path, Need? Need);
}
