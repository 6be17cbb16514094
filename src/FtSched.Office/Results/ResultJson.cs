using System.Text.Json;
using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Office.Results;

/// <summary>The pieces of the JSON that the command line and the HTTP API share.</summary>
internal static class ResultJson
{
    /// <summary>One object. Written by hand, since the serializer's start-up would be felt in a short run.</summary>
    public static string Text(Action<Utf8JsonWriter> writeProperties)
    {
        using var output = new MemoryStream();
        using (var json = new Utf8JsonWriter(output, new() { Indented = true }))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        return System.Text.Encoding.UTF8.GetString(output.ToArray());
    }

    public static void WriteScore(this Utf8JsonWriter json, Score score)
    {
        json.WriteNumber("score", score.Total);
        json.WriteNumber("t1", score.T1);
        json.WriteNumber("t2", score.T2);
        json.WriteNumber("t3", score.T3);
        json.WriteNumber("t4", score.T4);
    }

    public static void WriteMetresAndLate(this Utf8JsonWriter json, CheckReport report)
    {
        json.WriteNumber("metres", report.Metres);
        json.WriteIds("late", report.Late.Select(each => each.InterventionId));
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

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>Null for work that is not scheduled.</summary>
    public static void WritePlace(this Utf8JsonWriter json, string name, Assignment? place, IEnumerable<int> team)
    {
        if (place is not { } at)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        json.WriteNumber("day", at.Day);
        json.WriteNumber("start", at.Start);
        json.WriteIds("technicians", team);
        json.WriteEndObject();
    }

    public static void WriteIfKnown(this Utf8JsonWriter json, string name, long? value)
    {
        if (value is { } known)
            json.WriteNumber(name, known);
    }

    public static void WriteEnum(this Utf8JsonWriter json, string name, Enum value) =>
        json.WriteString(name, JsonNamingPolicy.CamelCase.ConvertName(value.ToString()));
}
