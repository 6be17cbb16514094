using System.Collections.Immutable;
using System.Text.Json;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Json;

/// <summary>The keys of a document that are no columns: each is a detail, a near miss, or named and left out.</summary>
internal sealed class OtherKeys(JsonSheets json)
{
    private readonly HashSet<string> named = [];
    private readonly Dictionary<(string Place, string Key), string?> nearMisses = [];

    /// <summary>
    /// The details of each row: those under their key, then the plain values under keys that we don't know.
    /// </summary>
    public Dictionary<int, ImmutableArray<Detail>> Details(
        string key, List<(SheetRow Row, JsonElement Source)> rows, Column[] columns, params string[] others)
    {
        var all = new Dictionary<int, ImmutableArray<Detail>>();
        string[] known = [.. columns.Select(column => column.Key), .. others, JsonSheets.DetailsKey];
        foreach (var (row, source) in rows)
        {
            var details = new List<Detail>();
            var given = json.Properties(
                JsonSheets.Member(source, JsonSheets.DetailsKey), $"{row.Path}.{JsonSheets.DetailsKey}");
            foreach (var each in given.Concat(UnknownKeys(source, row.Path!, known, columns)))
            {
                bool isKept = IsPlain(each.Value) && !string.IsNullOrWhiteSpace(each.Name)
                    && !details.Exists(detail => detail.Label == each.Name);
                if (isKept && json.Shown(each.Value, $"{row.Path}.{each.Name}") is { Length: > 0 } text)
                    details.Add(new(each.Name, text));
                Name(isKept ? NoticeKind.Detail : NoticeKind.Unused, key, each.Name);
            }

            if (details.Count > 0)
                all[row.Number] = [.. details];
        }

        return all;
    }

    /// <summary>Names the keys of an object that are not read. One that nearly is, is an error.</summary>
    public void NameAll(JsonElement owner, string path, Column[] columns, params string[] others)
    {
        foreach (var each in UnknownKeys(owner, path, [.. columns.Select(column => column.Key), .. others], columns))
            Name(NoticeKind.Unused, path.Split('[')[0], each.Name);
    }

    private static bool IsPlain(JsonElement value) => value.ValueKind == JsonValueKind.Array
        ? value.EnumerateArray().All(IsPlain)
        : value.ValueKind != JsonValueKind.Object;

    private IEnumerable<JsonProperty> UnknownKeys(JsonElement owner, string path, string[] known, Column[] columns)
    {
        foreach (var each in json.Properties(owner, path).Where(each => !known.Contains(each.Name)))
        {
            var place = (path.Split('[')[0], each.Name);
            if (!nearMisses.TryGetValue(place, out string? near))
            {
                nearMisses[place] = near =
                    Array.Find(columns, column => !column.IsFreeText && column.Matches(each.Name))?.Key
                    ?? Array.Find(known, key => (Words.IsTypoOf(each.Name, key)
                        && !Array.Exists(columns, column => column.IsFreeText && column.Key == key))
                        || Column.Stem(each.Name) == Column.Stem(key));
            }

            // Beside "title", a "name" is the user's own.
            bool isOwn = near is null || (JsonSheets.Member(owner, near).ValueKind != JsonValueKind.Undefined
                && !Words.IsTypoOf(each.Name, near));
            string where = path == "" ? each.Name : $"{path}.{each.Name}";
            if (isOwn)
                yield return each;
            else
                json.Report(where, $"no key {Words.Quote(each.Name)}; did you mean '{near}'?");
        }
    }

    private void Name(NoticeKind kind, string place, string key)
    {
        string text = $"key {Words.Quote(key)}" + (place == "" ? "" : $" of {place}");
        if (named.Add($"{kind} {text}"))
            json.Sheets.Notices.Add(new(kind, json.Sheets.Source, null, text));
    }
}
