using System.Collections.Immutable;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using FtSched.Model;

namespace FtSched.Office.Cells;

/// <summary>
/// Needs such as <c>2 x fibre 3; 1 x fibre 1</c>. Within a domain the terms are different people, so the count at a
/// level is the sum of the terms at that level or above. <c>fibre [1 2 0]</c> gives the counts themselves.
/// </summary>
internal sealed partial class NeedsText(NameIndex domains, int levels)
{
    public const string LevelWords = "level|lvl|niveau|niv\\.?|stufe|nivel|livello|l";

    private readonly Dictionary<string, Requirement[]> known = [];

    /// <param name="requirements">The cumulative counts.</param>
    /// <param name="domainNames">The name of each domain.</param>
    /// <param name="isExact">Whether counts that rise with the level must be kept, or only what they ask for.</param>
    public static List<string> Write(
        ImmutableArray<Requirement> requirements, ImmutableArray<string> domainNames, bool isExact = true)
    {
        var terms = new List<string>();
        foreach (var domain in requirements.Where(each => each.Count > 0).GroupBy(each => each.Domain))
        {
            string name = domainNames[domain.Key - 1];
            var counts = new int[domain.Max(each => each.Level)];
            foreach (var (_, level, count) in domain)
                counts[level - 1] = count;
            if (isExact && counts.Zip(counts.Skip(1)).Any(pair => pair.First < pair.Second))
            {
                terms.Add($"{name} [{string.Join(' ', counts)}]");
                continue;
            }

            for (int level = counts.Length, above = 0; level >= 1; above = Math.Max(above, counts[--level]))
            {
                if (counts[level - 1] > above)
                    terms.Add($"{counts[level - 1] - above} x {name} {level}");
            }
        }

        return terms;
    }

    /// <summary>Every name that an item of a list of needs could be asking for.</summary>
    public static IEnumerable<string> PossibleDomains(string item) => Joiner().Split(item).Append(item).Distinct()
        .SelectMany(term => Readings(term).Select(each => each.Domain).Append(Counts().Match(term).Groups[1].Value));

    /// <summary>The number in "L2" or "level 2"; any other text as it is.</summary>
    public static string BareLevel(string text) => NamedLevel().Replace(text, "");

    public ImmutableArray<Requirement> Read(string text)
    {
        var sums = new List<Requirement>();
        CellException.ForEach(Words.IsNothing(text) ? [] : Words.Split(text, ';', '\n'), item =>
        {
            if (!known.TryGetValue(item, out var parts))
                known[item] = parts = ReadItem(item);
            foreach (var part in parts)
                Add(sums, part);
        });
        return [.. CollectionsMarshal.AsSpan(sums)];
    }

    // Keeps them in order of domain and level.
    private static void Add(List<Requirement> sums, Requirement part)
    {
        if (part.Count == 0)
            return;
        int at = sums.Count;
        while (at > 0 && (sums[at - 1].Domain == part.Domain
            ? sums[at - 1].Level >= part.Level
            : sums[at - 1].Domain > part.Domain))
        {
            at--;
        }

        if (at < sums.Count && sums[at].Domain == part.Domain && sums[at].Level == part.Level)
            sums[at] = part with { Count = part.Count + sums[at].Count };
        else
            sums.Insert(at, part);
        if (sums[at].Count > Limits.MaxTechnicians)
            throw new CellException($"{sums[at].Count} technicians are needed; the limit is {Limits.MaxTechnicians}.");
    }

    // A comma or an "and" separates terms, unless it is within a domain's name.
    private Requirement[] ReadItem(string item)
    {
        if (TryReadTerm(item) is { } whole)
            return whole;
        var parts = new List<Requirement>();
        CellException.ForEach(
            Joiner().Split(item).Where(term => term != ""),
            term => parts.AddRange(TryReadTerm(term) ?? throw domains.Unknown(Readings(term).First().Domain)));
        return [.. parts];
    }

    private Requirement[]? TryReadTerm(string term)
    {
        if (Counts().Match(term) is { Success: true } raw && domains.TryFind(raw.Groups[1].Value) is { } counted)
        {
            return [.. Words.Split(raw.Groups[2].Value, ' ', ',')
                .Select((count, index) => new Requirement(counted, Level($"{index + 1}", term), Count(count, term)))];
        }

        foreach (var (count, name, level) in Readings(term))
        {
            if (domains.TryFind(name) is { } domain)
            {
                return [.. Enumerable.Range(1, Level(level, term))
                    .Select(each => new Requirement(domain, each, Count(count, term)))];
            }
        }

        return null;
    }

    /// <summary>The ways to read a term, likeliest first; a name may start with an x or end with a digit.</summary>
    private static IEnumerable<(string Count, string Domain, string Level)> Readings(string term)
    {
        Match[] starts = [Times().Match(term), Leading().Match(term)];
        var heads = starts.Where(match => match.Success)
            .Select(match => (Count: match.Groups[1].Value, Tail: term[match.Length..])).Append(("1", term));
        foreach (var (count, rest) in heads)
        {
            if (Levelled().Match(rest) is { Success: true } match)
                yield return (count, match.Groups[1].Value, match.Groups[2].Value);
            yield return (count, rest, "1");
            if (Marked().Match(rest) is { Success: true } marked)
                yield return (count, marked.Groups[1].Value, marked.Groups[2].Value);
        }
    }

    private int Level(string text, string term) =>
        NumberText.Whole(text, $"the level in {Words.Quote(term)}", 1, levels);

    private static int Count(string text, string term) =>
        NumberText.Whole(text, $"the count in {Words.Quote(term)}", 0, Limits.MaxTechnicians);

    [GeneratedRegex(@"^([0-9]+)\s*[xX×*]\s*")]
    private static partial Regex Times();

    [GeneratedRegex(@"^([0-9]+)\s+")]
    private static partial Regex Leading();

    [GeneratedRegex($@"^(.{{1,200}}?)(?:\s+(?:at\s+)?(?:{LevelWords}))?\s*([0-9]+)\+?$", RegexOptions.IgnoreCase)]
    private static partial Regex Levelled();

    [GeneratedRegex($@"^(.{{1,200}}?)\s*(?:[:(≥]|>=)\s*(?:(?:{LevelWords})\s*)?([0-9]+)\+?\)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Marked();

    [GeneratedRegex($"^(?:{LevelWords}|n) ?(?=[0-9]+$)", RegexOptions.IgnoreCase)]
    private static partial Regex NamedLevel();

    [GeneratedRegex(@"^(.{1,200}?)\s*\[([0-9 ,]+)\]$")]
    private static partial Regex Counts();

    [GeneratedRegex(@"\s*,\s*|\s+(?:and|et|und|y|e|en|\+|&)\s+", RegexOptions.IgnoreCase)]
    private static partial Regex Joiner();
}
