using System.Text.Json;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Json;

/// <summary>The matrices of a document, which are too large to go through the cells of a sheet.</summary>
internal static class TravelJson
{
    public const string Key = "travel";

    private const string Places = "places";
    private const string Seconds = "seconds";
    private const string Metres = "metres";

    /// <param name="json">The document.</param>
    /// <param name="places">The names of its places, whose order holds unless the matrices list their own.</param>
    public static NamedDrives? Read(JsonSheets json, string[] places)
    {
        var travel = JsonSheets.Member(json.Root, Key);
        if (travel.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
            return null;
        json.Others.NameAll(travel, Key, [], Places, Seconds, Metres);
        string[] names = JsonSheets.Member(travel, Places) is { ValueKind: JsonValueKind.Array } own
            ? [.. own.EnumerateArray().Select(each => json.Shown(each, $"{Key}.{Places}"))]
            : places;
        if (names != places && names.GroupBy(Words.Fold).FirstOrDefault(each => each.Count() > 1) is { } twice)
            json.Report($"{Key}.{Places}", $"{Words.Quote(twice.First())} is listed twice; keep one.");
        return Table(json, travel, Seconds, names.Length) is { } seconds
            && Table(json, travel, Metres, names.Length) is { } metres && seconds.Length + metres.Length > 0
            ? new(names, new(names.Length, seconds, metres))
            : null;
    }

    public static void Write(Utf8JsonWriter json, Problem problem)
    {
        if (NamedDrives.Of(problem) is not var (names, matrix))
            return;
        json.WriteStartObject(Key);
        if (names.Count != problem.Places.Length)
            json.Write(Places, names);
        WriteTable(json, Seconds, matrix.Size, matrix.Seconds);
        WriteTable(json, Metres, matrix.Size, matrix.Metres);
        json.WriteEndObject();
    }

    // A row to a line, where the writer would give each number its own.
    private static void WriteTable(Utf8JsonWriter json, string key, int size, Func<int, int, int> value)
    {
        var all = Enumerable.Range(0, size);
        if (all.All(from => all.All(to => value(from, to) == TravelMatrix.Unknown)))
            return;
        var rows = all.Select(from => string.Join(',', all.Select(to => value(from, to))))
            .Select(row => $"      [{row.Replace($"{TravelMatrix.Unknown}", "null")}]");
        json.WritePropertyName(key);
        json.WriteRawValue($"[\n{string.Join(",\n", rows)}\n    ]", skipInputValidation: true);
    }

    /// <summary>Empty if it is not given, and null if it is wrong.</summary>
    private static int[]? Table(JsonSheets json, JsonElement travel, string key, int size)
    {
        var rows = JsonSheets.Member(travel, key);
        if (rows.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
            return [];
        if (SizeFault(rows, size, "rows") is { } fault)
            return Refuse("", fault);
        var table = new int[size * size];
        int at = 0;
        foreach (var row in rows.EnumerateArray())
        {
            if (SizeFault(row, size, "numbers") is { } wrong)
                return Refuse($"[{at / size}]", wrong);
            foreach (var cell in row.EnumerateArray())
            {
                if (Value(cell) is not { } value)
                {
                    return Refuse($"[{at / size}][{at % size}]", $"this is {Words.Quote(cell.GetRawText())}; "
                        + $"give {key} from 0 to {Limits.MaxLeg}, or null if they are not known.");
                }

                table[at++] = value;
            }
        }

        return table;

        int[]? Refuse(string where, string message)
        {
            json.Report($"{Key}.{key}{where}", message);
            return null;
        }
    }

    private static string? SizeFault(JsonElement list, int size, string things) =>
        list.ValueKind != JsonValueKind.Array ? $"this is no list; give {size} {things} in [ ], one for each place."
        : list.GetArrayLength() is var count && count > Limits.MaxMatrixPlaces ? NamedDrives.TooMany(count)
        : count != size ? $"there are {count} {things} for {size} places; give one for each, in their order."
        : null;

    private static int? Value(JsonElement cell) => cell.ValueKind switch
    {
        JsonValueKind.Null => TravelMatrix.Unknown,
        JsonValueKind.Number when cell.TryGetInt32(out int whole) => whole >= 0 && whole <= Limits.MaxLeg ? whole
            : null,
        JsonValueKind.Number when cell.TryGetDouble(out double real) && real >= 0 && real <= Limits.MaxLeg =>
            (int)Math.Round(real),
        _ => null,
    };
}
