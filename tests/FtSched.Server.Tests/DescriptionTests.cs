using System.Text.Json.Nodes;
using FtSched.Model;
using FtSched.Office;
using Json.Schema;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

public sealed class DescriptionTests : IDisposable
{
    private static readonly Problem Chain = Of(2, 0, Work(1, 120), Work(2, 120, after: 1));

    private readonly ScratchFolder folder = new();
    private readonly LocalServer server;

    public DescriptionTests() => server = new(folder.Path);

    public void Dispose()
    {
        server.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Every_body_has_a_schema_that_says_something()
    {
        var document = await Read("/openapi/v1.json");
        var bodies = (
            from path in document["paths"].AsObject()
            from operation in path.Value.AsObject()
            from body in operation.Value["responses"].AsObject().Where(each => each.Key != "204")
                .Append(new("request", operation.Value["requestBody"]))
            where body.Value is not null
            select (Name: $"{operation.Key} {path.Key} {body.Key}", Content: body.Value["content"]?.AsObject()))
            .ToList();

        Assert.Contains(bodies, body => body.Name == "get /api/v1/runs/{id}/result 200");
        Assert.Empty(bodies
            .Where(body => body.Content is not { Count: > 0 } || !body.Content.All(each => Tells(each.Value["schema"])))
            .Select(body => body.Name));

        bool Tells(JsonNode schema) => schema is JsonObject { Count: > 0 } && ((string)schema["$ref"]) switch
        {
            null => true,
            ['#', ..] inner => Tells(document["components"]["schemas"][inner.Split('/')[^1]]),
            var file => Api.Description.Schemas.Contains(file),
        };
    }

    [Fact]
    public async Task The_documents_and_results_fit_their_schemas()
    {
        long id = await server.Add(Chain);
        await AssertFits("problem.json", await Read($"problems/{id}"));
        await AssertResultFits(new { problemId = id });
        await AssertFits("schedule.json", await Read($"problems/{id}/schedule"));
        await AssertResultFits(new { problemId = id, kind = "advise", moves = 2000, sum = 5 });
        var away = new Problem(
            Chain.Definition with { Technicians = [.. Chain.Technicians.Select(each => each with { DaysOff = [2] })] });
        await server.Send($"PUT problems/{id}", new ByteArrayContent(JsonFormat.WriteProblem(away)), "If-Match: *");
        var verdict = JsonNode.Parse($"{await LocalServer.Json(await server.Send($"POST problems/{id}/check"))}");
        Assert.NotEmpty(verdict["violations"].AsArray());
        await AssertFits("check-result.json", verdict);
        await AssertResultFits(new { problemId = id, kind = "replan", fromDay = 2, moves = 1000 });
    }

    private async Task<JsonNode> Read(string path) => JsonNode.Parse($"{await server.Get(path)}");

    private async Task AssertResultFits(object request)
    {
        long run = await server.Start(request);
        await server.Finish(run);
        await AssertFits("run-result.json", await Read($"runs/{run}/result"));
    }

    private async Task AssertFits(string name, JsonNode body)
    {
        var options = new EvaluationOptions();
        Dictionary<string, JsonSchema> schemas = [];
        foreach (string each in Api.Description.Schemas)
        {
            var text = await Read($"/openapi/{each}");
            text["$id"] = $"{server.Url}/openapi/{each}";

            // A client must allow for new keys, but the server must send none that it does not describe.
            text["unevaluatedProperties"] = false;
            options.SchemaRegistry.Register(schemas[each] = JsonSchema.FromText($"{text}"));
        }

        Assert.True(schemas[name].Evaluate(body, options).IsValid, $"{name} does not describe {body}");
    }
}
