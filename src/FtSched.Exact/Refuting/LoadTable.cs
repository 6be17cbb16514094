namespace FtSched.Exact.Refuting;

/// <summary>Adds up a measure over all periods from an earliest start to a due time, to find the fullest.</summary>
internal sealed class LoadTable
{
    private const int MostStarts = 32;
    private const int MostEnds = 96;

    private readonly Windows windows;
    private readonly int[] starts;
    private readonly int[] ends;
    private readonly int[] cellOfDue;
    private readonly double[] weightOfEnd;
    private readonly double[] cells;

    public LoadTable(Windows windows)
    {
        this.windows = windows;
        var instance = windows.Instance;
        Due[] dues = [.. windows.Dues];
        starts = Thin(instance.EarliestStart, MostStarts, [0]);
        ends = Thin(
            dues.Select(due => due.End), MostEnds, windows.Deadlines.Where(end => end != Engine.Deadlines.None));
        cellOfDue = Array.ConvertAll(dues, due =>
        {
            int start = Array.BinarySearch(starts, instance.EarliestStart[due.Intervention]);
            int end = Array.BinarySearch(ends, due.End);
            return (start < 0 ? ~start - 1 : start) * ends.Length + (end < 0 ? ~end : end);
        });
        weightOfEnd = Array.ConvertAll(ends, end => Math.Max(1.0, instance.Weights[windows.PriorityEnding(end)]));
        cells = new double[starts.Length * ends.Length];
    }

    /// <summary>Notes the measure's fullest period for each deadline, where it is fuller than the one noted.</summary>
    /// <param name="measure">What to count.</param>
    /// <param name="kept">By intervention, the share that is not outsourced.</param>
    /// <param name="fullest">By priority.</param>
    public void Scan(Measure measure, double[] kept, Overload?[] fullest)
    {
        Fill(measure, kept);
        int dayLength = windows.Instance.DayLength;
        Span<double> later = stackalloc double[ends.Length];
        for (int start = starts.Length - 1; start >= 0; start--)
        {
            double added = 0, previous = 0;
            for (int end = 0; end < ends.Length; end++)
            {
                added += cells[start * ends.Length + end];
                double load = later[end] += added;

                // A shorter period with the same load is fuller.
                bool isShortest = added > 0 && load > previous;
                previous = load;
                if (!isShortest)
                    continue;
                var period = new Period(starts[start], ends[end]);
                long supply = measure.Supply(period);
                if (2 * load < supply)
                    continue;
                long nextDay = measure.Supply(period with { To = period.To + dayLength }) - supply;
                double rate = Math.Max(1, nextDay) / (dayLength * weightOfEnd[end]);
                ref var noted = ref fullest[windows.PriorityEnding(period.To)];
                if (noted is null || (load - supply) / rate > noted.Value.Excess)
                    noted = new Overload(measure, period, rate, (load - supply) / rate);
            }
        }
    }

    private static int[] Thin(IEnumerable<int> times, int most, IEnumerable<int> required)
    {
        int[] distinct = [.. times.Distinct().Order()];
        int stride = distinct.Length / most + 1;
        return [.. distinct.Where((_, index) => index % stride == 0).Union(required).Order()];
    }

    private void Fill(Measure measure, double[] kept)
    {
        Array.Clear(cells);
        var dues = windows.Dues;
        long[] amounts = measure.Amounts;
        for (int index = 0; index < dues.Length; index++)
        {
            var (intervention, _, witness) = dues[index];
            bool isFirst = index == 0 || dues[index - 1].Intervention != intervention;
            double counted = isFirst ? 0 : kept[dues[index - 1].Witness];
            cells[cellOfDue[index]] += amounts[intervention] * (kept[witness] - counted);
        }
    }
}
