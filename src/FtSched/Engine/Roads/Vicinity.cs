namespace FtSched.Engine;

/// <summary>Finds the places near a place. Without a table it looks north and south only as far as it must.</summary>
internal sealed class Vicinity
{
    // A little under the true figure, so that no place is passed over.
    private const double MetresPerDegree = 111_000;

    private readonly Roads roads;
    private readonly int[] southToNorth;
    private readonly double[] latitudes;
    private readonly int[] rankOf;

    public Vicinity(Roads roads)
    {
        this.roads = roads;
        bool sweeps = !roads.IsTabled && roads.Problem.Definition.Travel is null;
        southToNorth = [.. Enumerable.Range(0, roads.Count).Where(place => roads.PlaceAt(place) is not null)];
        latitudes = Array.ConvertAll(southToNorth, place => sweeps ? roads.PlaceAt(place)!.Latitude ?? 0 : 0);
        if (sweeps)
            Array.Sort(latitudes, southToNorth);
        rankOf = new int[roads.Count];
        foreach (var (rank, place) in southToNorth.Index())
            rankOf[place] = rank;
    }

    /// <summary>So many places, by the distance from them to the given one, which comes first.</summary>
    public int[] Of(int place, int count)
    {
        var farthestFirst = new PriorityQueue<int, int>(count);
        for (int step = -1; step <= 1; step += 2)
        {
            for (int rank = rankOf[place] + step; (uint)rank < (uint)southToNorth.Length; rank += step)
            {
                int other = southToNorth[rank], metres = roads.Into(place, other).Metres;
                if (farthestFirst.Count < count - 1)
                    farthestFirst.Enqueue(other, -metres);
                else if (!farthestFirst.TryPeek(out _, out int worst) || IsOutOfRange(rank, -worst))
                    break;
                else if (metres < -worst)
                    farthestFirst.DequeueEnqueue(other, -metres);
            }
        }

        int[] nearest = new int[farthestFirst.Count + 1];
        nearest[0] = place;
        while (farthestFirst.Count > 0)
            nearest[farthestFirst.Count] = farthestFirst.Dequeue();
        return nearest;

        bool IsOutOfRange(int rank, int metres) =>
            Math.Abs(latitudes[rank] - latitudes[rankOf[place]]) * MetresPerDegree > metres + 1;
    }
}
