using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace FtSched.Server;

/// <summary>Words a request that could not be read for its sender. The framework's text is about C# types.</summary>
internal static partial class RequestFault
{
    /// <summary>The place is a parameter's name, or a path into the body. Null if the cause is another.</summary>
    public static (string Place, string Message)? Of(BadHttpRequestException error) =>
        error.InnerException is JsonException json ? OfBody(json)
        : error.Message.Contains("no body was provided", StringComparison.Ordinal)
            ? ("$", "The body is empty; send a JSON object.")
        : Parameter().Match(error.Message) is { Success: true, Groups: var parts }
            ? (parts["name"].Value, parts["value"].Success
                ? $"The parameter {parts["name"]} cannot be '{parts["value"]}'; give {FormOf(parts["type"].Value)}."
                : $"The parameter {parts["name"]} is missing.")
        : null;

    private static (string, string) OfBody(JsonException error)
    {
        string path = error.Path ?? "$", owner = path == "$" ? "The body" : path;
        return (path, error switch
        {
            { InnerException: JsonException } => $"The body is not valid JSON, in line {error.LineNumber + 1}.",
            _ when Missing().Match(error.Message) is { Success: true } keys => $"{owner} lacks {keys.Groups[1]}.",
            _ when error.Message.Contains("could not be mapped", StringComparison.Ordinal) =>
                $"{path} is not a known key; openapi/v1.json lists them.",
            _ => $"{owner} has a value that it cannot take; openapi/v1.json describes it.",
        });
    }

    private static string FormOf(string type) => type.Replace("Nullable<", "").TrimEnd('>') switch
    {
        nameof(DateTime) => "a time such as 2027-03-09T10:30",
        nameof(DateOnly) => "a date such as 2027-03-09",
        nameof(TimeOnly) => "a time such as 10:30",
        "bool" => "true or false",
        "int" or "long" => "a whole number",
        _ => "one of the values in openapi/v1.json",
    };

    [GeneratedRegex("""parameter "(?<type>\S+) (?<name>\w+)" (from "(?<value>.*)"|was not provided from query)""")]
    private static partial Regex Parameter();

    [GeneratedRegex("missing required properties.*?: (.*?)\\.?$")]
    private static partial Regex Missing();
}
