using System.Text;
using System.Text.Json;
using FtSched.Formats;

namespace FtSched.Office.Keeping;

/// <summary>Changes values of a JSON document, and leaves its comments, order and layout as they are.</summary>
internal sealed class JsonSplicer
{
    private readonly byte[] text;
    private readonly List<(int Start, int End, string Text)> edits = [];
    private readonly HashSet<Node> grown = [];

    public JsonSplicer(byte[] content)
    {
        text = Encoding.UTF8.GetBytes(TextDecoder.Decode(content));
        var reader = new Utf8JsonReader(
            text, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        reader.Read();
        Root = Read(ref reader, null, 0, 0);
    }

    public Node Root { get; }

    public string TextOf(Node node) => Encoding.UTF8.GetString(text.AsSpan(node.Start..node.End));

    public void Set(Node owner, string key, string json)
    {
        if (owner[key] is { } old)
            edits.Add((old.Start, old.End, json));
        else
            Append(owner, $"\"{key}\": {json}");
    }

    /// <summary>Adds an item to an array, or a member to an object, laid out like the one before.</summary>
    public void Append(Node owner, string json)
    {
        var last = owner.Children.LastOrDefault();
        string space = last is null ? "" : SpaceBefore(last.Lead);
        int at = last?.End ?? (owner.Start + 1);
        edits.Add((at, at, (grown.Add(owner) && last is null ? "" : $",{space}") + json));
    }

    public byte[] ToBytes()
    {
        using var output = new MemoryStream();
        int at = 0;
        foreach (var edit in edits.OrderBy(each => each.Start))
        {
            output.Write(text.AsSpan(at..edit.Start));
            output.Write(Encoding.UTF8.GetBytes(edit.Text));
            at = edit.End;
        }

        output.Write(text.AsSpan(at));
        return output.ToArray();
    }

    // Nothing is edited below the members of a table's rows.
    private static Node Read(ref Utf8JsonReader reader, string? key, int lead, int depth)
    {
        int start = (int)reader.TokenStartIndex;
        var children = new List<Node>();
        if (depth == 3)
        {
            reader.Skip();
        }
        else if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
        {
            while (reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
            {
                int first = (int)reader.TokenStartIndex;
                string? name = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString() : null;
                if (name is not null)
                    reader.Read();
                children.Add(Read(ref reader, name, first, depth + 1));
            }
        }

        return new(key, lead, start, (int)reader.BytesConsumed, children);
    }

    private string SpaceBefore(int position)
    {
        int start = text.AsSpan(..position).LastIndexOfAnyExcept(" \t\r\n"u8) + 1;
        return Encoding.UTF8.GetString(text.AsSpan(start..position));
    }

    /// <summary>A value and its bytes. It leads with its key, if it has one.</summary>
    internal sealed record Node(string? Key, int Lead, int Start, int End, List<Node> Children)
    {
        public Node? this[string key] => Children.Find(child => child.Key == key);
    }
}
