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

    private readonly HashSet<string> named = [];
    private readonly Dictionary<(string Place, string Key), string?> nearMisses = [];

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
    }

    public SheetSet Sheets { get; }

    public JsonElement Root { get; }

    public static JsonElement Member(JsonElement owner, string key) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(key, out var value) ? value : default;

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

    /// <summary>The details of each row: those under their key, then the plain values under keys that we don't know.</summary>
    public Dictionary<int, ImmutableArray<Detail>> Details(
        string key, List<(SheetRow Row, JsonElement Source)> rows, Column[] columns, params string[] others)
    {
        var all = new Dictionary<int, ImmutableArray<Detail>>();
        string[] known = [.. columns.Select(column => column.Key), .. others, DetailsKey];
        foreach (var (row, source) in rows)
        {
            var details = new List<Detail>();
            var given = Properties(Member(source, DetailsKey), $"{row.Path}.{DetailsKey}");
            foreach (var each in given.Concat(UnknownKeys(source, row.Path!, known, columns)))
            {
                bool isPlain = each.Value.ValueKind != JsonValueKind.Object && (each.Value.ValueKind != JsonValueKind.Array
                    || each.Value.EnumerateArray().All(item => item.ValueKind != JsonValueKind.Object));
                bool isKept = isPlain && !string.IsNullOrWhiteSpace(each.Name)
                    && !details.Exists(detail => detail.Label == each.Name);
                if (isKept && Shown(each.Value, $"{row.Path}.{each.Name}") is { Length: > 0 } text)
                    details.Add(new(each.Name, text));
                Name(isKept ? NoticeKind.Detail : NoticeKind.Unused, key, each.Name);
            }

            if (details.Count > 0)
                all[row.Number] = [.. details];
        }

        return all;
    }

    /// <summary>Names the keys of an object that are not read. One that nearly is, is an error.</summary>
    public void NameOthers(JsonElement owner, string path, Column[] columns, params string[] others)
    {
        foreach (var each in UnknownKeys(owner, path, [.. columns.Select(column => column.Key), .. others], columns))
            Name(NoticeKind.Unused, path.Split('[')[0], each.Name);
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

    // As it is written, where a cell's text guards a number's three decimals with a fourth.
    private string Shown(JsonElement value, string path) => value.ValueKind switch
    {
        JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => value.GetRawText(),
        JsonValueKind.Array => string.Join("; ", value.EnumerateArray().Select(item => Shown(item, path))),
        JsonValueKind.Object => "",
        _ => Text(value, path),
    };

    private IEnumerable<JsonProperty> UnknownKeys(JsonElement owner, string path, string[] known, Column[] columns)
    {
        foreach (var each in Properties(owner, path).Where(each => !known.Contains(each.Name)))
        {
            var place = (path.Split('[')[0], each.Name);
            if (!nearMisses.TryGetValue(place, out string? near))
            {
                nearMisses[place] = near = Array.Find(columns, column => column.Matches(each.Name))?.Key
                    ?? Array.Find(known, key => Words.IsTypoOf(each.Name, key) || Column.Stem(each.Name) == Column.Stem(key));
            }

            if (near is null || (Member(owner, near).ValueKind != JsonValueKind.Undefined && !Words.IsTypoOf(each.Name, near)))
                yield return each;
            else
                Report(path == "" ? each.Name : $"{path}.{each.Name}", $"no key {Words.Quote(each.Name)}; did you mean '{near}'?");
        }
    }

    private void Name(NoticeKind kind, string place, string key)
    {
        string text = $"key {Words.Quote(key)}" + (place == "" ? "" : $" of {place}");
        if (named.Add($"{kind} {text}"))
            Sheets.Notices.Add(new(kind, Sheets.Source, null, text));
    }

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
        try
        {
            return JsonElement.Parse(TextDecoder.Decode(bytes), Lenient);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            string cause = error.Message.Split(" LineNumber:")[0];
            int? line = (int?)(error as JsonException)?.LineNumber + 1;
            throw new TableException([new(file, $"this is not valid JSON: {cause}") { Row = line }], 1);
        }
    }
}
