using FtSched.Model;
using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>A matrix by the names of its places, so that it outlasts any change to their list.</summary>
internal sealed record NamedDrives(IReadOnlyList<string> Names, TravelMatrix Matrix)
{
    public static NamedDrives? Of(Problem problem) => problem.Definition.Travel is { Size: > 0 } matrix
        ? new([.. problem.Places.Take(matrix.Size).Select(place => Words.Clean(place.Name))], matrix)
        : null;

    /// <summary>The matrix in another order.</summary>
    /// <param name="positions">The new position of each name; -1 leaves it out.</param>
    public TravelMatrix InOrder(int[] positions)
    {
        if (positions.Index().All(each => each.Index == each.Item))
            return Matrix;
        int size = positions.Max() + 1;
        var (seconds, metres) = (Unknown(size), Unknown(size));
        int[] kept = [.. Enumerable.Range(0, positions.Length).Where(index => positions[index] >= 0)];
        foreach (int from in kept)
        {
            foreach (int to in kept)
            {
                int at = (positions[from] * size) + positions[to];
                (seconds[at], metres[at]) = (Matrix.Seconds(from, to), Matrix.Metres(from, to));
            }
        }

        return new(size, seconds, metres);
    }

    public static int[] Unknown(int size)
    {
        var table = new int[size * size];
        Array.Fill(table, TravelMatrix.Unknown);
        return table;
    }

    public static string TooMany(int places) => $"the travel times cover {places} places; the limit is "
        + $"{Limits.MaxMatrixPlaces}. Give the others coordinates instead.";
}
