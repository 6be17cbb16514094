using FtSched.Model;

namespace FtSched.Office.Keeping;

/// <summary>What a problem has gained in places and travel times. Its lists have the same order as before.</summary>
internal sealed record PlaceChange(Problem Before, Problem After)
{
    public bool HasNewTravel => After.Definition.Travel != Before.Definition.Travel;

    /// <summary>The places that were there, and have got coordinates.</summary>
    public IEnumerable<Place> Located => After.Places.Zip(Before.Places)
        .Where(pair => pair.First.HasCoordinates && !pair.Second.HasCoordinates).Select(pair => pair.First);

    /// <summary>The interventions that have got a place, by position.</summary>
    public IEnumerable<(int Index, string Place)> Sites =>
        Gained(problem => problem.Interventions.Select(each => each.Place));

    /// <summary>The technicians that have got a start place, by position.</summary>
    public IEnumerable<(int Index, string Place)> Starts =>
        Gained(problem => problem.Technicians.Select(each => each.Start));

    /// <summary>
    /// The places to add to a list of places. Once it has coordinates, it must hold all that have none of their own.
    /// </summary>
    public List<Place> Unlisted(string[] listed) => After.Places.Length == Before.Places.Length && !Located.Any()
        ? []
        : [.. After.Places.Where((_, at) => at >= Before.Places.Length || !Before.Places[at].HasCoordinates)
            .ExceptBy(listed, place => place.Name)];

    /// <summary>What a problem that was read back has wrong of this change; null if nothing.</summary>
    public string? FindLost(Problem read)
    {
        if (!read.Interventions.Select(each => (each.Id, each.Place))
                .SequenceEqual(After.Interventions.Select(each => (each.Id, each.Place)))
            || !read.Technicians.Select(each => (each.Id, each.Start))
                .SequenceEqual(After.Technicians.Select(each => (each.Id, each.Start))))
        {
            return "the places of the work and the technicians";
        }

        int[] at = [.. After.Places.Select(place => read.Geography.IndexOf(place.Name) ?? -1)];
        foreach (var (place, index) in After.Places.Zip(at))
        {
            if (index < 0 || (place.HasCoordinates && !(place.MetresTo(read.Places[index]) < 1)))
                return $"the place '{place.Name}'";
        }

        int size = After.Definition.Travel?.Size ?? 0;
        for (int from = 0; from < size; from++)
        {
            for (int to = 0; to < size; to++)
            {
                if (After.Geography.Between(from, to) != read.Geography.Between(at[from], at[to]))
                    return $"the drive from '{After.Places[from].Name}' to '{After.Places[to].Name}'";
            }
        }

        return null;
    }

    private IEnumerable<(int, string)> Gained(Func<Problem, IEnumerable<string?>> places) =>
        places(Before).Zip(places(After)).Index()
            .Where(each => each.Item is (null, not null)).Select(each => (each.Index, each.Item.Second!));
}
