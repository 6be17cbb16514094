namespace FtSched.Server;

internal enum HolderKind
{
    Person,
    Group,
    Token,
}

/// <summary>One who can be given a role. The key is stored, such as <c>group:north</c>.</summary>
internal sealed record Holder
{
    /// <summary>Starts the name of a person known only by the provider's subject, in which case matters.</summary>
    public const string Subject = "id:";

    private const int LongestName = 320;

    private Holder(HolderKind kind, string name) => (Kind, Name) = (kind, name);

    public HolderKind Kind { get; }

    public string Name { get; }

    public string Key => $"{Lower(Kind.ToString())}:{Name}";

    /// <summary>False for what no sign-in by e-mail address could match, such as a full name or a list.</summary>
    public bool IsAddressOrSubject => Name.StartsWith(Subject, StringComparison.Ordinal)
        || (Name.Count('@') == 1 && !Name.AsSpan().ContainsAny(" ,;<>"));

    /// <summary>Null if the name is blank, too long or not on one line.</summary>
    public static Holder? TryOf(HolderKind kind, string? name) =>
        name?.Trim() is { Length: > 0 and <= LongestName } trimmed && !trimmed.Any(char.IsControl)
            ? new(kind, trimmed.StartsWith(Subject, StringComparison.Ordinal) ? trimmed : Lower(trimmed))
            : null;

    public static Holder Of(HolderKind kind, string? name) => TryOf(kind, name) ?? throw new ArgumentException(
        $"Give the name of the {Lower(kind.ToString())}, on one line of up to {LongestName} characters.");

    /// <summary>Without a kind before a colon, it is a person.</summary>
    public static Holder Parse(string key) =>
        key.Split(':', 2) is [var word, var name] && KindOf(word) is { } kind
            ? Of(kind, name)
            : Of(HolderKind.Person, key);

    public static HolderKind? KindOf(string word) => Lower(word) switch
    {
        "person" => HolderKind.Person,
        "group" => HolderKind.Group,
        "token" => HolderKind.Token,
        _ => null,
    };

    // Only A to Z: wider folding would let a look-alike, such as the Kelvin sign, pass for another's address.
    private static string Lower(string text) =>
        string.Concat(text.Select(each => char.IsAsciiLetterUpper(each) ? char.ToLowerInvariant(each) : each));
}
