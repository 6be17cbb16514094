using System.Runtime.CompilerServices;
using FtSched.Model;

namespace FtSched.Engine;

/// <summary>A drive, in time units and metres.</summary>
internal readonly record struct Hop(int Time, int Metres);

/// <summary>
/// The places in use, numbered from 0, and the drives between them. Place 0 is where most technicians start; without
/// starts or travel it is nowhere, and no drive to or from it takes anything.
/// </summary>
internal sealed class Roads
{
    public const int Depot = 0;

    /// <summary>The place of work that is done wherever the team is.</summary>
    public const int Anywhere = -1;

    // Beyond this a table would take too long to fill, and miss the caches anyway.
    private const int MostTabledOnStraightLines = 1500;
    private const int MostTabled = 3000;

    // A problem is indexed several times over, by proofs, searches and explanations.
    private static readonly ConditionalWeakTable<Problem, Roads> Known = [];

    private readonly Problem problem;
    private readonly Dictionary<string, int> numberOf = [];
    private readonly int?[] places;

    // Set if every place has coordinates and there is no matrix, which spares a large problem most look-ups.
    private readonly Globe[]? points;
    private readonly Hop[]? outward;
    private readonly Hop[]? inward;

    private Roads(Problem problem, bool mayTabulate)
    {
        this.problem = problem;
        Exist = problem.Geography.HasTravel;
        string?[] starts =
            [.. problem.Technicians.Select(each => Exist ? each.Start ?? problem.Definition.Base : null)];
        List<string?> names = [starts.CountBy(name => name ?? "").OrderByDescending(each => each.Value)
            .Select(each => each.Key == "" ? null : each.Key).FirstOrDefault()];
        if (Exist)
        {
            var mayMeetAt = starts.Append(problem.Definition.Base).Concat(Whereabouts).OfType<string>();
            names.AddRange(mayMeetAt.Except(names).ToList());
        }
        MeetingCount = names.Count;
        if (Exist)
            names.AddRange(problem.Interventions.Select(each => each.Place).OfType<string>().Except(names).ToList());
        Names = [.. names];
        places = Array.ConvertAll(Names, problem.Geography.IndexOf);
        foreach (var (number, name) in Names.Index().Where(each => each.Item is not null))
            numberOf.Add(name!, number);
        Homes = Array.ConvertAll(starts, name => Math.Max(Depot, Number(name)));
        Count = Names.Length;
        bool IsLocated(int number) => PlaceAt(number) is { HasCoordinates: true };
        if (problem.Definition.Travel is null && Enumerable.Range(0, Count).All(IsLocated))
            points = [.. Enumerable.Range(0, Count).Select(each => Geography.PointOf(PlaceAt(each)!)!.Value)];
        if (mayTabulate && Count <= (problem.Definition.Travel is null ? MostTabledOnStraightLines : MostTabled))
            (outward, inward) = Tabulate();
    }

    /// <summary>Whether anyone drives at all.</summary>
    public bool Exist { get; }

    public int Count { get; }

    /// <summary>The places below this number are starts, the base, or where a team is now.</summary>
    public int MeetingCount { get; }

    public string?[] Names { get; }

    /// <summary>By technician.</summary>
    public int[] Homes { get; }

    public bool IsTabled => outward is not null;

    public Problem Problem => problem;

    private IEnumerable<string?> Whereabouts =>
        (problem.Definition.Resumption?.Outings ?? []).SelectMany(outing => new[] { outing.At, outing.MeetingPlace });

    public static Roads Of(Problem problem) => Known.GetValue(problem, key => new Roads(key, mayTabulate: true));

    /// <summary>For a problem of which few drives will be asked, before it is indexed.</summary>
    public static void SkipTable(Problem problem) => Known.TryAdd(problem, new Roads(problem, mayTabulate: false));

    public int Number(string? name) =>
        name is not null && numberOf.TryGetValue(name, out int number) ? number : Anywhere;

    public Place? PlaceAt(int number) => places[number] is { } index ? problem.Places[index] : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Hop Between(int from, int to) => outward is null ? Compute(from, to) : outward[from * Count + to];

    /// <summary>The same drive, quicker to look up for many origins and one destination.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Hop Into(int to, int from) => inward is null ? Compute(from, to) : inward[to * Count + from];

    private Hop Compute(int from, int to)
    {
        if (points is not null)
            return HopOf(problem.Geography.Straight(points[from], points[to]));
        if (places[from] is not { } one || places[to] is not { } other)
            return default;
        return HopOf(problem.Geography.Between(one, other) ?? new Drive(Limits.MaxLeg, 0));
    }

    private Hop HopOf(Drive drive) =>
        new(Math.Min(problem.DayLength + 1, problem.Timetable!.UnitsFor(drive)), drive.Metres);

    private (Hop[] Outward, Hop[] Inward) Tabulate()
    {
        var table = new Hop[Count * Count];
        bool isSymmetric = true, isStraight = problem.Definition.Travel is null;
        for (int from = 0; from < Count; from++)
        {
            for (int to = 0; to <= from; to++)
            {
                var there = table[from * Count + to] = Compute(from, to);
                isSymmetric &= there == (table[to * Count + from] = isStraight ? there : Compute(to, from));
            }
        }

        if (isSymmetric)
            return (table, table);
        var transposed = new Hop[table.Length];
        for (int cell = 0; cell < table.Length; cell++)
            transposed[cell] = table[cell % Count * Count + cell / Count];
        return (table, transposed);
    }
}
