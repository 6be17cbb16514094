using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Office.Maps;

/// <summary>A problem with what a server added to it.</summary>
public sealed class FetchResult
{
    internal FetchResult(Problem problem, int count, IEnumerable<PlaceDoubt> doubts) =>
        (Problem, Count, Doubts) = (problem, count, [.. doubts]);

    /// <summary>The very problem that was given, if nothing has changed.</summary>
    public Problem Problem { get; }

    /// <summary>The pairs of places that got a road time, or the places that got coordinates.</summary>
    public int Count { get; }

    /// <summary>What somebody should look at.</summary>
    public ImmutableArray<PlaceDoubt> Doubts { get; }
}
