using System.Collections.Immutable;
using FtSched.Model;
using static FtSched.Model.TravelMatrix;

namespace FtSched.Office.Maps;

/// <summary>A problem's matrix while it is being filled in. What it holds is never overwritten.</summary>
internal sealed class DriveTable
{
    private readonly int size;
    private readonly int[] seconds;
    private readonly int[] metres;
    private readonly TravelMatrix? old;

    public DriveTable(ProblemDefinition definition)
    {
        (Places, old) = (definition.Places, definition.Travel);
        Located = [.. Enumerable.Range(0, Places.Length).Where(place => Places[place].HasCoordinates)];
        size = Places.Length;
        if (size > Limits.MaxMatrixPlaces)
        {
            throw new ArgumentException($"There are {size} places, and road times are kept for at most "
                + $"{Limits.MaxMatrixPlaces}. Remove those that are not needed, or plan on straight lines.");
        }

        (seconds, metres) = (new int[size * size], new int[size * size]);
        for (int at = 0; at < seconds.Length; at++)
            (seconds[at], metres[at]) = OldAt(at);
    }

    public ImmutableArray<Place> Places { get; }

    /// <summary>The places that have coordinates.</summary>
    public int[] Located { get; }

    public bool HasChanged => Enumerable.Range(0, seconds.Length).Any(at => (seconds[at], metres[at]) != OldAt(at));

    public bool HasTime(int from, int to) => seconds[(from * size) + to] != Unknown;

    public bool Lacks(int from, int to) => from != to && (!HasTime(from, to) || Metres(from, to) == Unknown);

    public int CountLacking() => Located.Sum(from => Located.Count(to => Lacks(from, to)));

    public int Metres(int from, int to) => metres[(from * size) + to];

    public void Fill(int from, int to, Drive drive)
    {
        int at = (from * size) + to;
        seconds[at] = seconds[at] == Unknown ? drive.Seconds : seconds[at];
        metres[at] = metres[at] == Unknown ? drive.Metres : metres[at];
    }

    /// <summary>Drops the drives that a server could give again: those to and from places with coordinates.</summary>
    public void Forget(int place)
    {
        foreach (int other in Located.Where(other => other != place))
        {
            seconds[(place * size) + other] = metres[(place * size) + other] = Unknown;
            seconds[(other * size) + place] = metres[(other * size) + place] = Unknown;
        }
    }

    /// <summary>Few places that explain all the faulty pairs, each with the others that it is faulty with.</summary>
    public List<(int Place, int[] Others)> Blame(Func<int, int, bool> isFaulty)
    {
        var others = Located.ToDictionary(
            place => place,
            place => Array.FindAll(Located, each => each != place && (isFaulty(place, each) || isFaulty(each, place))));
        var counts = others.ToDictionary(each => each.Key, each => each.Value.Length);
        var blamed = new List<(int, int[])>();
        while (counts.Count > 0 && counts.MaxBy(each => (each.Value, each.Key)) is (var place, > 0))
        {
            counts.Remove(place);
            blamed.Add((place, others[place]));
            foreach (int other in others[place].Where(counts.ContainsKey))
                counts[other]--;
        }

        return blamed;
    }

    public TravelMatrix ToMatrix()
    {
        foreach (int place in Located)
            Fill(place, place, new(0, 0));
        return new(size, seconds, metres);
    }

    private (int Seconds, int Metres) OldAt(int at) =>
        old is null ? (Unknown, Unknown) : (old.Seconds(at / size, at % size), old.Metres(at / size, at % size));
}
