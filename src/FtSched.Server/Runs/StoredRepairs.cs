using System.Text.Json;
using FtSched.Model;
using FtSched.Server.Storage;

namespace FtSched.Server.Runs;

/// <summary>The repairs that a replan offers on the page: a JSON list of stored schedules, each in base 64.</summary>
internal static class StoredRepairs
{
    public static string Write(IEnumerable<Schedule> repairs) => JsonSerializer.Serialize(repairs.Select(Documents.Pack));

    public static List<Schedule> Read(string? json) =>
        json is null ? [] : [.. JsonSerializer.Deserialize<byte[][]>(json)!.Select(Documents.Unpack)];
}
