namespace FtSched.Model;

/// <summary>
/// Driving times and distances between places, in the order of <see cref="ProblemDefinition.Places"/>. They need be
/// neither symmetric nor obey the triangle inequality. The diagonal counts between two stops at one place.
/// </summary>
public sealed class TravelMatrix
{
    /// <summary>Stands for a pair that the matrix does not cover.</summary>
    public const int Unknown = -1;

    private readonly int[] seconds;
    private readonly int[] metres;

    /// <summary>Copies two square tables, given row by row. Either may be empty, for all unknown.</summary>
    /// <exception cref="ArgumentException">A table has the wrong size, or a value is out of range.</exception>
    public TravelMatrix(int size, ReadOnlySpan<int> seconds, ReadOnlySpan<int> metres)
    {
        if (size < 0 || size > Limits.MaxMatrixPlaces)
        {
            throw new ArgumentException(
                $"A matrix has at most {Limits.MaxMatrixPlaces} places, not {size}.", nameof(size));
        }
        Size = size;
        this.seconds = Checked(seconds, nameof(seconds));
        this.metres = Checked(metres, nameof(metres));
    }

    /// <summary>Copies two square tables, given as rows.</summary>
    /// <exception cref="ArgumentException">A table has the wrong size, or a value is out of range.</exception>
    public TravelMatrix(int[][] seconds, int[][] metres)
        : this(Math.Max(seconds?.Length ?? 0, metres?.Length ?? 0), Flat(seconds), Flat(metres))
    {
    }

    /// <summary>How many places it covers: the first so many of the problem.</summary>
    public int Size { get; }

    /// <summary>The driving time, or <see cref="Unknown"/>. Places count from 0.</summary>
    public int Seconds(int from, int to) => At(seconds, from, to);

    /// <summary>The distance, or <see cref="Unknown"/>. Places count from 0.</summary>
    public int Metres(int from, int to) => At(metres, from, to);

    private static int[] Flat(int[][]? rows) => rows?.Any(row => row?.Length != rows.Length) == true
        ? throw new ArgumentException($"Each of the {rows.Length} rows needs {rows.Length} values.", nameof(rows))
        : [.. (rows ?? []).SelectMany(row => row)];

    private int At(int[] table, int from, int to) =>
        table.Length > 0 && (uint)from < (uint)Size && (uint)to < (uint)Size ? table[from * Size + to] : Unknown;

    private int[] Checked(ReadOnlySpan<int> table, string name)
    {
        if (!table.IsEmpty && table.Length != Size * Size)
            throw new ArgumentException($"{Size} places need {Size * Size} {name}, not {table.Length}.", name);
        if (table.IndexOfAnyExceptInRange(Unknown, Limits.MaxLeg) is >= 0 and var wrong)
        {
            var (row, column) = (wrong / Size + 1, wrong % Size + 1);
            throw new ArgumentException(
                $"Row {row}, column {column} has {table[wrong]} {name}; give 0 to {Limits.MaxLeg}.",
                name);
        }

        return table.ToArray();
    }
}
