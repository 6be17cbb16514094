using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Office.Maps;

/// <summary>What refusals have shown to have no route, so that one bad place does not cost a request a pair.</summary>
internal sealed class Barriers(ImmutableArray<Place> places)
{
    private readonly int[] network = [.. Enumerable.Range(0, places.Length)];
    private HashSet<(int, int)> apart = [];

    /// <summary>Whether each place that was tried alone is off the server's map.</summary>
    public Dictionary<int, bool> IsOffMap { get; } = [];

    public double? MostMetres { get; set; }

    public bool Bar(int from, int to) => IsOffMap.GetValueOrDefault(from) || IsOffMap.GetValueOrDefault(to)
        || apart.Contains((network[from], network[to])) || apart.Contains((network[to], network[from]))
        || (MostMetres is { } most && places[from].MetresTo(places[to]) > most);

    public void Separate(int one, int other)
    {
        if (network[one] != network[other])
            apart.Add((network[one], network[other]));
    }

    public void Join(int one, int other)
    {
        var (kept, gone) = (network[one], network[other]);
        if (kept == gone)
            return;
        int Now(int label) => label == gone ? kept : label;
        network.AsSpan().Replace(gone, kept);
        apart = [.. apart.Select(pair => (Now(pair.Item1), Now(pair.Item2))).Where(pair => pair.Item1 != pair.Item2)];
    }
}
