using System.Text.RegularExpressions;

namespace FtSched.Office.Cells;

/// <summary>Finds technicians, interventions or domains by what people call them.</summary>
internal sealed partial class NameIndex(string thing, string fix)
{
    private readonly Dictionary<string, int> idOf = [];
    private readonly List<string> names = [];
    private readonly Dictionary<decimal, List<(string Name, int Id)>> byNumber = [];
    private int misses;

    /// <summary>The names that were found only as a number, and what each was taken for.</summary>
    public Dictionary<string, string> Restored { get; } = [];

    public IEnumerable<int> Ids => idOf.Values;

    /// <summary>False if the name is taken.</summary>
    public bool Add(string name, int id)
    {
        names.Add(name);
        AddNumber(name, name, id);
        return idOf.TryAdd(Words.Fold(name), id);
    }

    /// <summary>Lets a name be found by a number too, as a spreadsheet that has dropped its zeros shows it.</summary>
    public void AddNumber(string number, string name, int id)
    {
        if (NumberText.TryDecimal(number) is not { } value)
            return;
        if (!byNumber.TryGetValue(value, out var holders))
            byNumber[value] = holders = [];
        if (holders is not [.., var last] || last.Id != id)
            holders.Add((name, id));
    }

    public int? TryFind(string name) => idOf.TryGetValue(Words.Fold(name), out int id) ? id : null;

    public int Find(string name) => TryFind(name) ?? TryRestore(name) ?? throw Unknown(name);

    /// <summary>Finds 001 by 1, or 1.10 by 1.1; null if no name is that number.</summary>
    /// <param name="name">A name that is not known as it is.</param>
    /// <param name="isRuledOut">Whether it cannot be the one with an id.</param>
    public int? TryRestore(string name, Predicate<int>? isRuledOut = null)
    {
        var holders = Holders(name).FindAll(each => isRuledOut?.Invoke(each.Id) != true);
        if (holders is [var one, var other, ..])
        {
            throw new CellException(
                $"{Words.Quote(name)} could be {Words.Quote(one.Name)} or {Words.Quote(other.Name)}; "
                + "write it with its zeros, in a cell that is formatted as text.");
        }

        if (holders is not [var only])
            return null;
        Restored[name] = only.Name;
        return only.Id;
    }

    // A suggestion compares with every name, so none is sought for errors that will only be counted.
    public CellException Unknown(string name) =>
        new(Words.Unknown(thing, name, misses++ < CellException.MaxListed ? names : [], fix));

    /// <summary>Reads a list. Semicolons always separate; commas and spaces do unless they are within a name.</summary>
    /// <param name="text">The list.</param>
    /// <param name="unknown">Takes the unknown names. Null makes them errors.</param>
    public List<int> FindAll(string text, ISet<string>? unknown = null)
    {
        var ids = new List<int>();
        if (text == "" || (Words.IsNothing(text) && TryFind(text) is null))
            return ids;
        var items = Words.Split(text, ';', '\n').SelectMany(Divide);
        CellException.ForEach(items, item =>
        {
            if (unknown is null || IsKnown(item))
                ids.Add(Find(item));
            else
                unknown.Add(item);
        });
        return ids;
    }

    /// <summary>A list in its order, with known names in their own spelling, and the others as they are.</summary>
    public List<string> NamesIn(string text, Func<int, string> nameOf) => Words.IsNothing(text) && TryFind(text) is null
        ? []
        : [.. Words.Split(text, ';', '\n').SelectMany(item => Divide(item).Any(IsKnown) ? Divide(item) : [item])
            .Select(name => (TryFind(name) ?? TryRestore(name)) is { } id ? nameOf(id) : name)];

    /// <summary>Whether a name is known, if only as a number.</summary>
    public bool IsKnown(string name) => TryFind(name) is not null || Holders(name).Count > 0;

    private List<(string Name, int Id)> Holders(string name) =>
        NumberText.TryDecimal(name) is { } value && byNumber.TryGetValue(value, out var holders) ? holders : [];

    // "1,2" is a list sooner than the number 1.2.
    private IEnumerable<string> Divide(string item) => TryFind(item) is not null
        || (Holders(item).Count > 0 && !item.Split(',').All(IsKnown))
        ? [item]
        : Joiner().Split(item).Where(part => part != "").SelectMany(part =>
            !IsKnown(part) && Words.Split(part, ' ') is var words && words.All(IsKnown) ? words : [part]);

    [GeneratedRegex(@"\s*[,|&+]\s*|\s+(?:and|et|und|y|e|en)\s+", RegexOptions.IgnoreCase)]
    private static partial Regex Joiner();
}
