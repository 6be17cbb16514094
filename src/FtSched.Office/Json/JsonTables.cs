using System.Collections;
using System.Collections.Immutable;
using System.Text.Encodings.Web;
using System.Text.Json;
using FtSched.Model;
using FtSched.Office.Problems;
using FtSched.Office.Tables;

namespace FtSched.Office.Json;

/// <summary>Writes the values of tables as JSON.</summary>
internal static class JsonTables
{
    public static byte[] Document(string kind, int version, Action<Utf8JsonWriter> writeProperties)
    {
        using var output = new MemoryStream();
        var encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        using (var json = new Utf8JsonWriter(output, new() { Indented = true, NewLine = "\n", Encoder = encoder }))
        {
            json.WriteStartObject();
            json.WriteString("format", kind);
            json.WriteNumber("version", version);
            writeProperties(json);
            json.WriteEndObject();
        }

        output.WriteByte((byte)'\n');
        return output.ToArray();
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>Writes those of the columns that the table has; the callback may add to each row's object.</summary>
    public static void WriteTable(
        this Utf8JsonWriter json, string key, OutputTable table, Column[] columns, Action<int>? writeMore = null)
    {
        string[] keys = [.. table.Columns.TakeWhile(columns.Contains).Select(column => column.Key)];
        json.WriteObjects(key, table.Rows.Index(), row =>
        {
            foreach (var (name, value) in keys.Zip(row.Item.Values))
                json.WriteIfAny(name, value);
            writeMore?.Invoke(row.Index);
        });
    }

    public static void WriteDetails(this Utf8JsonWriter json, ImmutableArray<Detail> details)
    {
        if (!DetailColumns.Filled(details).Any())
            return;
        json.WriteStartObject(JsonSheets.DetailsKey);
        foreach (var (label, text) in DetailColumns.Filled(details))
            json.WriteString(label, text);
        json.WriteEndObject();
    }

    /// <summary>Leaves out null and empty lists.</summary>
    public static void WriteIfAny(this Utf8JsonWriter json, string key, object? value)
    {
        if (value is not (null or ICollection { Count: 0 }))
            json.Write(key, value);
    }

    public static void Write(this Utf8JsonWriter json, string key, object value)
    {
        json.WritePropertyName(key);
        WriteValue(json, value);
    }

    private static void WriteValue(Utf8JsonWriter json, object value)
    {
        if (value is int or long)
        {
            json.WriteNumberValue(value as long? ?? (int)value);
        }
        else if (value is double real)
        {
            json.WriteNumberValue(real);
        }
        else if (value is IEnumerable items and not string)
        {
            json.WriteStartArray();
            foreach (object item in items)
                WriteValue(json, item);
            json.WriteEndArray();
        }
        else
        {
            json.WriteStringValue(OutputTable.Text(value));
        }
    }
}
