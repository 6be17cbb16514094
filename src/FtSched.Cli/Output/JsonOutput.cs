using System.Text.Json;
using FtSched.Office.Results;

namespace FtSched.Cli.Output;

internal static class JsonOutput
{
    public static void Print(Action<Utf8JsonWriter> properties) => Console.WriteLine(ResultJson.Text(json =>
    {
        properties(json);
        if (Files.Notices.Count == 0)
            return;
        json.WriteStartArray("notices");
        foreach (var notice in Files.Notices)
            json.WriteStringValue(notice.ToString());
        json.WriteEndArray();
    }));
}
