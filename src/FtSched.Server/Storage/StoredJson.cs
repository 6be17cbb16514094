using System.Text.Json;
using System.Text.Json.Serialization;

namespace FtSched.Server.Storage;

/// <summary>How records, reports and the history are stored. Their members' names are part of the format.</summary>
internal static class StoredJson
{
    public static readonly JsonSerializerOptions Options = new()
    {
        Converters = { new JsonStringEnumConverter() },
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        IgnoreReadOnlyProperties = true,
    };

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);
}
