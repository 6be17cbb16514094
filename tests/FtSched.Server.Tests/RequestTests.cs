using System.Net;
using FtSched.Formats;
using FtSched.Model;
using FtSched.Office;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

public sealed class SqliteRequestTests(SharedServer shared) : RequestTests(shared.On(() => null));

public sealed class PostgresRequestTests(SharedServer shared) : RequestTests(shared.On(Migrated.NewDatabase));

/// <summary>One server for all the tests of a class, started by the first.</summary>
public sealed class SharedServer : IDisposable
{
    private readonly ScratchFolder folder = new();

    internal LocalServer Server { get; private set; }

    public SharedServer On(Func<string> database)
    {
        Server ??= new(folder.Path, database: database());
        return this;
    }

    public void Dispose()
    {
        Server?.Dispose();
        folder.Dispose();
    }
}

/// <summary>How requests are read and refused. None starts a run, or minds the plans of the others.</summary>
public abstract class RequestTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private static readonly Problem Chain = Of(2, 0, Work(1, 120), Work(2, 120, after: 1));

    private readonly LocalServer server = shared.Server;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("*", 200)]
    [InlineData("1", 200)]
    [InlineData("\"7\", W/\"1\", \"1\"", 200)]
    [InlineData("W/\"1\"", 412)]
    [InlineData("\"01\", \"a,b\"", 412)]
    [InlineData("one", 400)]
    public async Task If_match_takes_a_star_or_a_list_and_compares_strongly(string header, int status)
    {
        async Task<int> Status(string method, HttpContent body = null) => (int)(await server.Send(
            $"{method} problems/{await server.Add(Chain)}", body, $"If-Match: {header}")).StatusCode;

        Assert.Equal(status, await Status("PUT", new ByteArrayContent(JsonFormat.WriteProblem(Chain))));
        Assert.Equal(status, await Status("GET"));
        Assert.Equal(status == 200 ? 204 : status, await Status("DELETE"));
    }

    [Theory]
    [InlineData("POST record", "", "$", "The body is empty; send a JSON object.")]
    [InlineData("POST record", "{\n\"status\":", "$.status", "The body is not valid JSON, in line 2.")]
    [InlineData("POST record", "{}", "$", "The body lacks 'intervention', 'status'.")]
    [InlineData("POST record", """{ "stat": 1 }""", "$.stat", "$.stat is not a known key;")]
    [InlineData("POST record", """{ "status": "over" }""", "$.status", "$.status has a value that it cannot take;")]
    [InlineData("POST close", """{ "exceptions": [{}] }""", "$.exceptions[0]", "$.exceptions[0] lacks 'interv")]
    [InlineData("GET offers", "", "intervention", "The parameter intervention is missing.")]
    [InlineData("GET outlook?now=soon", "", "now", "The parameter now cannot be 'soon'; give a time such as 2027-")]
    [InlineData("GET history?take=all", "", "take", "The parameter take cannot be 'all'; give a whole number.")]
    public async Task A_request_that_cannot_be_read_says_where_and_why(
        string request, string body, string place, string message)
    {
        var answer = await server.Send(
            request.Replace(" ", $" problems/{await server.Add(Chain)}/"),
            new StringContent(body, null, "application/json"));

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        var error = Assert.Single((await LocalServer.Json(answer)).GetProperty("errors").EnumerateArray());
        Assert.Equal(place, error.GetProperty("place").GetString());
        Assert.StartsWith(message, error.GetProperty("message").GetString());
    }

    [Fact]
    public async Task Roadef_files_upload_as_a_form_and_an_error_names_its_line()
    {
        using var folder = new ScratchFolder();
        RoadefFormat.WriteProblem(Chain, folder["p"]);
        Task<HttpResponseMessage> Upload()
        {
            var form = new MultipartFormDataContent();
            foreach (string path in Directory.GetFiles(folder["p"]))
                form.Add(new ByteArrayContent(File.ReadAllBytes(path)), "file", $"../{Path.GetFileName(path)}");
            return server.Send("POST problems", form);
        }

        Assert.Equal(HttpStatusCode.Created, (await Upload()).StatusCode);
        RoadefFormat.WriteSchedule(new([], [new(7, 1, 0, 1)]), folder["p"]);
        Assert.Contains("not one of this problem", await (await Upload()).Content.ReadAsStringAsync(Token));
        File.AppendAllText(folder["p/tech_list"], "3 9 [ ]\n");
        Assert.Contains("tech_list", await (await Upload()).Content.ReadAsStringAsync(Token));
    }

    [Theory]
    [InlineData("GET problems/999", "", 404)]
    [InlineData("GET nothing", "", 404)]
    [InlineData("POST runs/9/cancel", "", 404)]
    [InlineData("POST problems", "{", 400)]
    [InlineData("POST runs", """{ "problemId": 1, "kind": "guess" }""", 400)]
    [InlineData("POST runs", """{ "problemId": 1, "secs": 1 }""", 400)]
    [InlineData("POST runs", """{ "problemId": 1, "seconds": -1 }""", 400)]
    [InlineData("POST runs", """{ "problemId": 1, "kind": "replan", "fromDay": 1 }""", 400)]
    [InlineData("POST runs", """{ "problemId": 1, "kind": "replan, advise" }""", 400)]
    [InlineData("POST runs", """{ "problemId": 1, "fromDay": 2 }""", 400)]
    [InlineData("POST runs", """{ "problemId": 1, "kind": "advise", "sum": -1 }""", 400)]
    [InlineData("POST runs", "", 400)]
    public async Task Errors_are_problem_details(string request, string body, int status)
    {
        await server.Add(Chain);

        var response =
            await server.Send(request, new StringContent(body, null, "application/json"));

        Assert.Equal((status, "application/problem+json"),
            ((int)response.StatusCode, response.Content.Headers.ContentType.MediaType));
    }

    [Fact]
    public async Task A_form_that_is_cut_off_is_a_bad_request()
    {
        var form = new StringContent("x") { Headers = { ContentType = new("multipart/form-data") } };
        form.Headers.ContentType.Parameters.Add(new("boundary", "a"));

        Assert.Equal(HttpStatusCode.BadRequest, (await server.Send("POST problems", form)).StatusCode);
    }

    [Fact]
    public async Task The_description_refers_to_schemas_that_are_served()
    {
        var paths = System.Text.Json.Nodes.JsonNode.Parse($"{await server.Get("/openapi/v1.json")}")["paths"];

        var schema = paths["/api/v1/problems"]["post"]["requestBody"]["content"]["application/json"]["schema"];

        Assert.Contains("technicians", $"{await server.Get($"/openapi/{schema["$ref"]}")}");
    }

    [Fact]
    public async Task The_description_lists_the_routes()
    {
        var paths =
            (await server.Get("/openapi/v1.json")).GetProperty("paths").EnumerateObject().Select(each => each.Name);

        Assert.Superset(
            new HashSet<string> { "/api/v1/problems/{id}/check", "/api/v1/runs/{id}/events" }, paths.ToHashSet());
    }
}
