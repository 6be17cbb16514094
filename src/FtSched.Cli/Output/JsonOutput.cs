using System.Text.Json;
using FtSched.Checking;

namespace FtSched.Cli.Output;

/// <summary>Writes JSON by hand, since the serializer's start-up would be felt in a one-second run.</summary>
internal static class JsonOutput
{
    public static void Print(Action<Utf8JsonWriter> writeProperties)
    {
        using var output = Console.OpenStandardOutput();
        using (var json = new Utf8JsonWriter(output, new() { Indented = true }))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        output.WriteByte((byte)'\n');
    }

    public static void WriteScore(this Utf8JsonWriter json, Score score)
    {
        json.WriteNumber("score", score.Total);
        json.WriteNumber("t1", score.T1);
        json.WriteNumber("t2", score.T2);
        json.WriteNumber("t3", score.T3);
        json.WriteNumber("t4", score.T4);
    }

    public static void WriteIds(this Utf8JsonWriter json, string name, IEnumerable<int> ids)
    {
        json.WriteStartArray(name);
        foreach (int id in ids)
            json.WriteNumberValue(id);
        json.WriteEndArray();
    }

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }

    public static void WriteIfKnown(this Utf8JsonWriter json, string name, long? value)
    {
        if (value is { } known)
            json.WriteNumber(name, known);
    }

    public static void WriteEnum(this Utf8JsonWriter json, string name, Enum value) =>
        json.WriteString(name, JsonNamingPolicy.CamelCase.ConvertName(value.ToString()));
}
