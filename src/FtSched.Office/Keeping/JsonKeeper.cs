using System.Text.Encodings.Web;
using System.Text.Json;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Json;
using FtSched.Office.Places;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using static System.FormattableString;
using static FtSched.Office.Places.PlaceLayout;
using Node = FtSched.Office.Keeping.JsonSplicer.Node;
using Place = FtSched.Model.Place;

namespace FtSched.Office.Keeping;

/// <summary>Writes new places and travel times into the user's JSON document.</summary>
internal sealed class JsonKeeper(byte[] content, SheetSet sheets, PlaceChange change)
{
    private const string Names = "places";

    private readonly JsonSplicer json = new(content);

    public byte[] Apply()
    {
        if (sheets.Version < FormatVersion.Latest)
            json.Set(json.Root, "version", Invariant($"{FormatVersion.Latest}"));
        foreach (var (index, place) in change.Sites)
            Add(NodeOf(ProblemLayout.Interventions, index), PlaceLayout.Place.Key, Text(place));
        foreach (var (index, place) in change.Starts)
            Add(NodeOf(ProblemLayout.Technicians, index), Start.Key, Text(place));
        string[] listed = [.. sheets.Tables.FirstOrDefault(table => table.Kind == PlaceSheet)?.Texts(Name) ?? []];
        var added = change.Unlisted(listed);
        WritePlaces(listed, added);
        if (change.HasNewTravel)
            WriteTravel([.. listed, .. added.Select(place => place.Name)]);
        else if (added.Count > 0 && sheets.Drives is { } old && json.Root[TravelJson.Key] is { } travel)
            json.Set(travel, Names, List(old.Names.Select(Text)));
        return json.ToBytes();
    }

    private static string Text(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    private static string Lines(IEnumerable<string> items, string indent) =>
        $"[\n{indent}  {string.Join($",\n{indent}  ", items)}\n{indent}]";

    private static string Text(Place place) => $"{{ \"name\": {Text(place.Name)}"
        + (place.HasCoordinates ? Invariant($", \"latitude\": {place.Latitude}, \"longitude\": {place.Longitude}") : "")
        + (place.Address is null ? "" : $", \"address\": {Text(place.Address)}") + " }";

    private Node NodeOf(Column kind, int index) =>
        json.Root[kind.Key]!.Children[sheets.Tables.First(table => table.Kind == kind).Rows[index].Number - 1];

    // A document of version 1 could use these keys for other ends.
    private void Add(Node owner, string key, string value)
    {
        if (owner[key] is { } old && json.TextOf(old) is not ("null" or "[]" or "{}") and var text
            && !Words.IsNothing(text.Trim('"')))
        {
            throw new TableException(sheets.Source, $"the key '{key}' is needed; rename it: {Words.Quote(text)}");
        }

        json.Set(owner, key, value);
    }

    private void WritePlaces(string[] listed, List<Place> added)
    {
        foreach (var place in change.Located.Where(each => listed.Contains(each.Name)))
        {
            var node = NodeOf(PlaceSheet, Array.IndexOf(listed, place.Name));
            Add(node, Latitude.Key, Invariant($"{place.Latitude}"));
            Add(node, Longitude.Key, Invariant($"{place.Longitude}"));
        }

        if (listed.Length > 0)
            added.ForEach(place => json.Append(json.Root[PlaceSheet.Key]!, Text(place)));
        else if (added.Count > 0)
            Add(json.Root, PlaceSheet.Key, Lines(added.Select(Text), "  "));
    }

    private void WriteTravel(string[] listed)
    {
        var (now, old) = (NamedDrives.Of(change.After)!, sheets.Drives);

        // The times of places that the problem lacks today stay.
        int[] others = [.. Enumerable.Range(0, old?.Names.Count ?? 0).ExceptBy(
            now.Names.Select(Words.Fold), at => Words.Fold(old!.Names[at]))];
        string[] names = [.. now.Names, .. others.Select(at => old!.Names[at])];
        var positions = (old?.Names ?? []).Index().ToDictionary(each => Words.Fold(each.Item), each => each.Index);
        int[] was = Array.ConvertAll(names, name => positions.GetValueOrDefault(Words.Fold(name), -1));
        string Table(Func<TravelMatrix, int, int, int> value) => Lines(
            names.Select((_, from) => "[" + string.Join(',', names.Select((_, to) =>
                (Math.Max(from, to) < now.Names.Count
                    ? value(now.Matrix, from, to)
                    : value(old!.Matrix, was[from], was[to])) is >= 0 and var known
                    ? Invariant($"{known}")
                    : "null")) + "]"),
            "    ");

        var travel = old is null ? null : json.Root[TravelJson.Key];
        List<(string Key, string Value)> members =
        [
            ("seconds", Table((matrix, from, to) => matrix.Seconds(from, to))),
            ("metres", Table((matrix, from, to) => matrix.Metres(from, to))),
        ];
        if (travel?[Names] is not null || !names.SequenceEqual(listed))
            members.Insert(0, (Names, List(names.Select(Text))));
        if (travel is not null)
        {
            members.ForEach(each => json.Set(travel, each.Key, each.Value));
            return;
        }

        string body = string.Join(",\n", members.Select(each => $"    \"{each.Key}\": {each.Value}"));
        Add(json.Root, TravelJson.Key, $"{{\n{body}\n  }}");
    }
}
