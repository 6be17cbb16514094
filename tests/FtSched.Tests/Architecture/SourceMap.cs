using System.Text.RegularExpressions;

namespace FtSched.Tests.Architecture;

/// <summary>A file names a type of another file. Paths start in <c>src</c>.</summary>
internal sealed record Use(string From, string To, string Type);

/// <summary>
/// Which file uses which within each project, read from the source, since several folders may share a namespace.
/// A type counts as used where its name stands and its namespace is in scope.
/// </summary>
internal static partial class SourceMap
{
    public static Dictionary<string, string> Read()
    {
        string root = Path.Combine(SharedData.RepositoryRoot, "src");
        return Directory.EnumerateFiles(root, "*.*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(root, file).Replace('\\', '/'))
            .Where(path => Path.GetExtension(path) is ".cs" or ".razor" && path.Split('/')[1] is not ("obj" or "bin"))
            .ToDictionary(path => path, path => File.ReadAllText(Path.Combine(root, path)));
    }

    public static string Folder(string path) => path[..path.LastIndexOf('/')];

    public static Use[] Uses(Dictionary<string, string> files)
    {
        var code = files.ToDictionary(file => file.Key, file => CodeOf(file.Key, files));
        string SpaceOf(string path) => Namespace().Match(code[path]) is { Success: true } found
            ? found.Groups[1].Value
            : Folder(path).Replace('/', '.');
        var types = (
            from path in code.Keys
            from name in path.EndsWith(".razor", StringComparison.Ordinal)
                ? [Path.GetFileNameWithoutExtension(path)]
                : Declaration().Matches(code[path]).Select(each => each.Groups[1].Value)
            select (Name: name, Path: path, Space: SpaceOf(path)))
            .ToLookup(type => (type.Path.Split('/')[0], type.Name));
        return [.. (
            from path in code.Keys
            let space = $"{SpaceOf(path)}."
            let usings = Using().Matches(code[path]).Select(each => each.Groups[1].Value).ToHashSet()
            let members = Property().Matches(code[path]).Concat(MethodOrConstant().Matches(code[path]))
                .Select(each => each.Groups["name"].Value).ToHashSet()
            from chain in Chain().Matches(code[path]).Select(each => each.Value).Distinct()
            let parts = chain.Split('.')
            from part in parts.Index()
            from type in types[(path.Split('/')[0], part.Item)]
            where type.Path != path && (part.Index == 0
                ? !members.Contains(type.Name)
                    && (usings.Contains(type.Space) || space.StartsWith($"{type.Space}.", StringComparison.Ordinal))
                : type.Space.Split('.')[^1] == parts[part.Index - 1])
            select new Use(path, type.Path, type.Name)).Distinct()];
    }

    /// <summary>The uses from one folder to another that lead back to the first.</summary>
    public static IEnumerable<Use> InCircles(Use[] uses)
    {
        var links = uses.Select(use => (From: Folder(use.From), To: Folder(use.To))).Distinct()
            .Where(link => link.From != link.To).ToLookup(link => link.From, link => link.To);
        var reached = links.ToDictionary(link => link.Key, link =>
        {
            List<string> found = [.. link];
            for (int next = 0; next < found.Count; next++)
                found.AddRange([.. links[found[next]].Except(found)]);
            return found;
        });
        return uses.Where(use => Folder(use.From) != Folder(use.To)
            && reached.GetValueOrDefault(Folder(use.To), []).Contains(Folder(use.From)));
    }

    // Of a string, only its holes are code.
    private static string CodeOf(string path, Dictionary<string, string> files)
    {
        bool isRazor = path.EndsWith(".razor", StringComparison.Ordinal);
        return isRazor
            ? files.GetValueOrDefault($"{Folder(path)}/_Imports.razor") + files[path]
            : CommentOrString().Replace(files[path], text => text.Value[0] == '/'
                ? ""
                : string.Join(' ', Hole().Matches(text.Value).Select(hole => hole.Value)));
    }

    [GeneratedRegex("""//.*|'\\?"'|"(?:[^"\\\n]|\\.)*["]""")]
    private static partial Regex CommentOrString();

    [GeneratedRegex(@"\{.*?\}")]
    private static partial Regex Hole();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^@?using ([\w.]+);?\s*$", RegexOptions.Multiline)]
    private static partial Regex Using();

    [GeneratedRegex(
        @"^(?:internal|public) (?:\w+ )*?(?:class|struct|record|interface|enum)(?: struct)? (\w+)",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();

    // Members that only happen to be called like a type.
    [GeneratedRegex(@"\b(?:void|const \w+) (?<name>\w+)")]
    private static partial Regex MethodOrConstant();

    [GeneratedRegex(@"\b(?<type>\w+)[?>\]]* (?!\k<type> )(?<name>\w+) \{ get")]
    private static partial Regex Property();

    [GeneratedRegex(@"(?<![\w.])\w+(?:\.\w+)*")]
    private static partial Regex Chain();
}
