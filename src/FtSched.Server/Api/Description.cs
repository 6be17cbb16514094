using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace FtSched.Server.Api;

/// <summary>What the OpenAPI document cannot learn from routes that read and write their own documents.</summary>
internal static class Description
{
    /// <summary>The published schemas, which are served beside the document.</summary>
    public const string Problem = "problem.json", Schedule = "schedule.json";
    public const string CheckResult = "check-result.json", RunResult = "run-result.json";

    public static readonly string[] Schemas = [.. typeof(Description).Assembly.GetManifestResourceNames()
        .Where(name => name.EndsWith(".json", StringComparison.Ordinal))];

    private static OpenApiSchema Text => new() { Type = JsonSchemaType.String };

    private static OpenApiSchema File => new() { Type = JsonSchemaType.String, Format = "binary" };

    public static void Configure(OpenApiOptions options) => options
        .AddDocumentTransformer((document, _, _) =>
        {
            document.Info.Title = "ftsched";
            document.Paths["/healthz"] = Probe("Whether the process answers", "200");
            document.Paths["/readyz"] = Probe("Whether it should be sent requests", "200", "503");
            return Task.CompletedTask;
        })
        .AddSchemaTransformer((schema, context, _) =>
        {
            // Errors have keys beyond the standard's.
            if (context.JsonTypeInfo.Type == typeof(Microsoft.AspNetCore.Mvc.ProblemDetails))
            {
                (schema.AdditionalPropertiesAllowed, schema.AdditionalProperties) = (true, null);
                schema.Properties!["errors"] =
                    new OpenApiSchema { Type = JsonSchemaType.Array, Items = TextsNamed("place", "message") };
            }

            return Task.CompletedTask;
        });

    public static RouteHandlerBuilder Takes(this RouteHandlerBuilder route, string schema) => route
        .ProducesProblem(StatusCodes.Status413PayloadTooLarge)
        .Describe(operation =>
        {
            var content = Document(schema);
            if (schema == Problem)
            {
                content[Exchange.Export.Workbook] = new() { Schema = File };
                content["multipart/form-data"] = new()
                {
                    Schema = ObjectOf([("file", new() { Type = JsonSchemaType.Array, Items = File })]),
                };
            }

            operation.RequestBody = new OpenApiRequestBody { Content = content };
        });

    public static RouteHandlerBuilder Gives(this RouteHandlerBuilder route, string schema) =>
        route.Describe(operation =>
            operation.Responses!["200"] = new OpenApiResponse { Description = "OK", Content = Document(schema) });

    public static RouteHandlerBuilder NeedsVersion(this RouteHandlerBuilder route) => route
        .ProducesProblem(StatusCodes.Status412PreconditionFailed)
        .ProducesProblem(StatusCodes.Status428PreconditionRequired);

    private static RouteHandlerBuilder Describe(this RouteHandlerBuilder route, Action<OpenApiOperation> change) =>
        route.AddOpenApiOperationTransformer((operation, _, _) =>
        {
            change(operation);
            return Task.CompletedTask;
        });

    private static OpenApiSchema ObjectOf(IEnumerable<(string Name, OpenApiSchema Schema)> properties) => new()
    {
        Type = JsonSchemaType.Object,
        Properties = properties.ToDictionary(each => each.Name, IOpenApiSchema (each) => each.Schema),
    };

    private static OpenApiSchema TextsNamed(params string[] names) => ObjectOf(names.Select(name => (name, Text)));

    private static OpenApiPathItem Probe(string summary, params string[] statuses)
    {
        OpenApiResponses responses = [];
        foreach (string status in statuses)
        {
            responses[status] = new OpenApiResponse
            {
                Description = status == "200" ? "OK" : "Not ready",
                Content = new Dictionary<string, OpenApiMediaType>
                {
                    [ProblemEndpoints.Json] = new() { Schema = TextsNamed("status") },
                },
            };
        }

        return new() { Operations = new() { [HttpMethod.Get] = new() { Summary = summary, Responses = responses } } };
    }

    private static Dictionary<string, OpenApiMediaType> Document(string schema) => new()
    {
        [ProblemEndpoints.Json] = new()
        {
            Schema = new OpenApiSchema
            {
                Extensions = new Dictionary<string, IOpenApiExtension>
                {
                    ["$ref"] = new JsonNodeExtension(JsonValue.Create(schema)),
                },
            },
        },
    };
}
