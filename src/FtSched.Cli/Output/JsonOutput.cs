using System.Text.Json;
using FtSched.Office.Results;

namespace FtSched.Cli.Output;

internal static class JsonOutput
{
    public static void Print(Action<Utf8JsonWriter> properties) => Console.WriteLine(ResultJson.Text(properties));
}
