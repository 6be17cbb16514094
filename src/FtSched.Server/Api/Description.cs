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
    public const string Problem = "problem-2.json", Schedule = "schedule-2.json";

    public static readonly string[] Schemas = ["problem-1.json", "schedule-1.json", Problem, Schedule];

    public static void Configure(OpenApiOptions options) => options
        .AddDocumentTransformer((document, _, _) =>
        {
            document.Info.Title = "ftsched";
            return Task.CompletedTask;
        })
        .AddSchemaTransformer((schema, context, _) =>
        {
            // Errors have keys beyond the standard's.
            if (context.JsonTypeInfo.Type == typeof(Microsoft.AspNetCore.Mvc.ProblemDetails))
                (schema.AdditionalPropertiesAllowed, schema.AdditionalProperties) = (true, null);
            return Task.CompletedTask;
        });

    public static RouteHandlerBuilder Takes(this RouteHandlerBuilder route, string schema) => route
        .ProducesProblem(StatusCodes.Status413PayloadTooLarge)
        .Describe(operation =>
        {
            var content = Document(schema);
            if (schema == Problem)
                (content[Exchange.Export.Workbook], content["multipart/form-data"]) = (new(), new());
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
