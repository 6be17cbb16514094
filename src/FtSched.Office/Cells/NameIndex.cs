using System.Text.RegularExpressions;
using FtSched.Office.Tables;

namespace FtSched.Office.Cells;

/// <summary>Finds technicians, interventions or domains by what people call them.</summary>
internal sealed partial class NameIndex(string thing, string fix)
{
    private readonly Dictionary<string, int> idOf = [];
    private readonly List<string> names = [];
    private int misses;

    /// <summary>False if the name is taken.</summary>
    public bool Add(string name, int id)
    {
        names.Add(name);
        return idOf.TryAdd(Words.Fold(name), id);
    }

    public int? TryFind(string name) => idOf.TryGetValue(Words.Fold(name), out int id) ? id : null;

    public int Find(string name) => TryFind(name) ?? throw Unknown(name);

    // A suggestion compares with every name, so none is sought for errors that will only be counted.
    public CellException Unknown(string name) =>
        new(Words.Unknown(thing, name, misses++ < CellErrors.MaxListed ? names : [], fix));

    /// <summary>Reads a list. Semicolons always separate; commas and spaces do unless they are within a name.</summary>
    /// <param name="text">The list.</param>
    /// <param name="unknown">Takes the unknown names. Null makes them errors.</param>
    public List<int> FindAll(string text, ISet<string>? unknown = null)
    {
        var ids = new List<int>();
        if (Words.IsNothing(text) && TryFind(text) is null)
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

    private bool IsKnown(string name) => TryFind(name) is not null;

    private IEnumerable<string> Divide(string item) => IsKnown(item)
        ? [item]
        : Joiner().Split(item).Where(part => part != "").SelectMany(part =>
            !IsKnown(part) && Words.Split(part, ' ') is var words && words.All(IsKnown) ? words : [part]);

    [GeneratedRegex(@"\s*[,|&+]\s*|\s+and\s+", RegexOptions.IgnoreCase)]
    private static partial Regex Joiner();
}
