namespace FtSched.Exact.Teams;

/// <summary>
/// The dual simplex method for the cheapest team with fractions of technicians allowed. A bound needs very many of
/// these tiny programs, too many for the cost of a call to GLOP. The variables are the candidates, then
/// each need's surplus; a row gives a basic variable in terms of the others.
/// </summary>
internal sealed class CoverTableau
{
    private const double Tolerance = 1e-7;
    private const int MostPivots = 200;

    private readonly int width;
    private readonly int height;

    // The last row holds the reduced costs.
    private readonly double[] rows;
    private readonly int[] basic;
    private readonly int[] nonbasic;

    public CoverTableau(ulong[] masks, int[] prices, int[] counts)
        : this(masks.Length, counts.Length)
    {
        for (int candidate = 0; candidate < width; candidate++)
        {
            nonbasic[candidate] = candidate;
            Most[candidate] = 1;
            rows[height * width + candidate] = prices[candidate];
            for (int need = 0; need < height; need++)
                rows[need * width + candidate] = masks[candidate] >> need & 1;
        }

        for (int need = 0; need < height; need++)
            (basic[need], Values[width + need], Most[width + need]) = (width + need, -counts[need], double.MaxValue);
    }

    private CoverTableau(int width, int height)
    {
        (this.width, this.height) = (width, height);
        rows = new double[(height + 1) * width];
        (basic, nonbasic) = (new int[height], new int[width]);
        (Values, Least, Most) = (new double[width + height], new double[width + height], new double[width + height]);
    }

    public double[] Values { get; }

    public double[] Least { get; }

    public double[] Most { get; }

    /// <summary>A copy, in the room of an old one if there is one.</summary>
    public CoverTableau CopyTo(CoverTableau? copy)
    {
        copy ??= new CoverTableau(width, height);
        rows.CopyTo(copy.rows, 0);
        basic.CopyTo(copy.basic, 0);
        nonbasic.CopyTo(copy.nonbasic, 0);
        Values.CopyTo(copy.Values, 0);
        Least.CopyTo(copy.Least, 0);
        Most.CopyTo(copy.Most, 0);
        return copy;
    }

    /// <summary>Writes each need's multiplier, never negative. False if it did not reach the optimum.</summary>
    public bool Solve(Span<double> multipliers)
    {
        int row = WorstRow();
        for (int pivots = 0; row >= 0 && pivots < MostPivots && Entering(row) is >= 0 and var column; pivots++)
        {
            Pivot(row, column);
            row = WorstRow();
        }

        multipliers.Clear();
        for (int column = 0; column < width; column++)
        {
            if (nonbasic[column] >= width && rows[height * width + column] > 0)
                multipliers[nonbasic[column] - width] = rows[height * width + column];
        }

        return row < 0;
    }

    private double Shortfall(int variable) =>
        Math.Clamp(Values[variable], Least[variable], Most[variable]) - Values[variable];

    private int WorstRow()
    {
        int worst = -1;
        double largest = Tolerance;
        for (int row = 0; row < height; row++)
        {
            if (Math.Abs(Shortfall(basic[row])) is var distance && distance > largest)
                (worst, largest) = (row, distance);
        }

        return worst;
    }

    private int Entering(int row)
    {
        int best = -1, direction = Math.Sign(Shortfall(basic[row]));
        double lowest = double.MaxValue;
        for (int column = 0; column < width; column++)
        {
            int variable = nonbasic[column];
            double help = rows[row * width + column] * (Values[variable] > 0.5 ? -direction : direction);
            double cost = Math.Abs(rows[height * width + column]) + Tolerance;
            if (help > Tolerance && cost < lowest * help && Least[variable] < Most[variable])
                (best, lowest) = (column, cost / help);
        }

        return best;
    }

    private void Pivot(int row, int column)
    {
        var own = rows.AsSpan(row * width, width);
        double pivot = own[column], step = Shortfall(basic[row]) / pivot;
        for (int other = 0; other < height; other++)
            Values[basic[other]] += rows[other * width + column] * step;
        Values[basic[row]] = Math.Round(Values[basic[row]]);
        Values[nonbasic[column]] += step;
        (basic[row], nonbasic[column]) = (nonbasic[column], basic[row]);

        own[column] = -1;
        foreach (ref double entry in own)
            entry /= -pivot;
        for (int other = 0; other <= height; other++)
        {
            var target = rows.AsSpan(other * width, width);
            double factor = target[column];
            if (other == row || factor == 0)
                continue;
            target[column] = 0;
            for (int index = 0; index < target.Length; index++)
                target[index] += factor * own[index];
        }
    }
}
