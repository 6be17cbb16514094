using System.Text.Json;
using System.Text.Json.Serialization;

namespace FtSched.Server.Runs;

/// <summary>How runs are written, in the API and in the database.</summary>
internal static class RunJson
{
    public static JsonSerializerOptions Configure(JsonSerializerOptions json)
    {
        json.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));
        json.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        json.NumberHandling = JsonNumberHandling.Strict;
        return json;
    }
}
