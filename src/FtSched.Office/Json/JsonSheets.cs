using System.Collections.Immutable;
using System.Text.Json;
using FtSched.Formats;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Problems;
using FtSched.Office.Tables;

namespace FtSched.Office.Json;

/// <summary>Lays a JSON document out as sheets, so that the tables' readers serve it too.</summary>
internal sealed class JsonSheets
{
    public const string ProblemKind = "ftsched-problem";
    public const string ScheduleKind = "ftsched-schedule";
    public const string DetailsKey = "details";

    private static readonly JsonDocumentOptions Lenient =
        new()
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            AllowDuplicateProperties = false,
        };

    /// <exception cref="TableException">It is not JSON, or not of this kind and version.</exception>
    public JsonSheets(byte[] bytes, string file, string kind)
    {
        Sheets = new SheetSet(file);
        Root = Parse(bytes, file);
        string given = Root.ValueKind == JsonValueKind.Object ? Text(Member(Root, "format"), "format") : "";
        if (given != kind)
            Report("format", $"the format is {Words.Shown(given)}; it must be '{kind}' here.");
        else if (Text(Member(Root, "version"), "version") is var version && version == "")
            Report("version", "the version is missing; add \"version\": 1.");
        else
            Try("version", () => FormatVersion.Check(version));
        Sheets.Errors.ThrowIfAny();
        Sheets.Version = NumberText.TryWhole(Text(Member(Root, "version"), "version"), 1, FormatVersion.Latest) ?? 1;
    }

    public SheetSet Sheets { get; }

    public JsonElement Root { get; }

    public OtherKeys Others => field ??= new(this);

    public static JsonElement Member(JsonElement owner, string key) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(key, out var value) ? value : default;

    public bool Has(string key) => Member(Root, key).ValueKind != JsonValueKind.Undefined;

    public void Report(string path, string message) => Sheets.Errors.Add(new(Sheets.Source, message) { Cell = path });

    public void Add(
        Column name,
        IEnumerable<string> headings,
        IEnumerable<string> keys,
        IEnumerable<SheetRow> rows,
        IReadOnlyDictionary<int, ImmutableArray<Detail>>? details = null)
    {
        var sheet = new Sheet(Sheets.Source, null, [new(0, [.. headings], name.Key), .. rows])
        {
            Keys = [.. keys],
            Details = details,
        };
        Sheets.Add(name.Name, () => sheet);
    }

    /// <summary>A row for each object of an array. Its other keys are the caller's to read or to name.</summary>
    public List<(SheetRow Row, JsonElement Source)> Rows(string key, Column[] columns)
    {
        string[] keys = Array.ConvertAll(columns, column => column.Key);
        return [.. Items(key).Select((item, index) =>
        {
            string path = $"{key}[{index}]";
            var values = Array.ConvertAll(keys, each => Member(item, each));
            string[] cells = [.. values.Select((value, at) => Text(value, $"{path}.{keys[at]}"))];
            string?[] shown = [.. values.Select((value, at) => columns[at].IsShown && cells[at].Contains('.')
                ? Shown(value, path) : null)];
            return (new SheetRow(index + 1, cells, path) { ShownCells = shown }, item);
        })];
    }

    public IEnumerable<JsonElement> Items(string key)
    {
        var array = Member(Root, key);
        if (array.ValueKind == JsonValueKind.Array)
            return array.EnumerateArray();
        string state = array.ValueKind == JsonValueKind.Undefined ? "missing" : "no list";
        Report(key, $"this is {state}; give a list in [ ].");
        return [];
    }

    public IEnumerable<JsonProperty> Properties(JsonElement owner, string path)
    {
        if (owner.ValueKind == JsonValueKind.Object)
            return owner.EnumerateObject();
        if (owner.ValueKind != JsonValueKind.Undefined)
            Report(path, "this is no object; give keys and values in { }.");
        return [];
    }

    /// <summary>A value as a cell would hold it.</summary>
    public string Text(JsonElement value, string path)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.Undefined or JsonValueKind.Null:
                return "";
            case JsonValueKind.Array:
                return string.Join("; ", value.EnumerateArray().Select(item => Text(item, path)));
            case JsonValueKind.Object:
                Report(path, "this is an object; give text, a number or a list of them.");
                return "";
            default:
                string text = "";
                Try(path, () => text = Words.Clean(value.ToString()));
                return value.ValueKind == JsonValueKind.Number && text is [.., '.', _, _, _] ? text + "0" : text;
        }
    }

    /// <summary>A value as it is written, where a cell's text guards a number's three decimals with a fourth.</summary>
    public string Shown(JsonElement value, string path) => value.ValueKind switch
    {
        JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => value.GetRawText(),
        JsonValueKind.Array => string.Join("; ", value.EnumerateArray().Select(item => Shown(item, path))),
        JsonValueKind.Object => "",
        _ => Text(value, path),
    };

    private void Try(string path, Action read)
    {
        try
        {
            read();
        }
        catch (Exception fault) when (fault is CellException or InvalidOperationException)
        {
            Report(path, fault.Message);
        }
    }

    private static JsonElement Parse(byte[] bytes, string file)
    {
        string text = TextDecoder.Decode(bytes);
        if (string.IsNullOrWhiteSpace(text))
            throw new TableException([new(file, "this is empty; give a JSON document.")], 1);
        try
        {
            return JsonElement.Parse(text, Lenient);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            string cause = error.Message.Split(" LineNumber:")[0];
            int? line = (int?)(error as JsonException)?.LineNumber + 1;
            throw new TableException([new(file, $"this is not valid JSON: {cause}") { Row = line }], 1);
        }
    }
}
