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

        // A load includes the drive, which may come before an earliest start but not before its day.
        int unit = instance.Timing.Roads.Exist ? instance.DayLength : 1;
        starts = Thin(instance.EarliestStart.Select(start => start / unit * unit), MostStarts, [0]);
        int[] dueEnds = Array.ConvertAll(dues, due => due.End);
        ends = Thin(
            dueEnds,
            MostEnds,
            windows.Deadlines.Where(end => end != Engine.Deadlines.None).Append(dueEnds.DefaultIfEmpty().Max()));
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
        if (measure.OnlyUntil is { } priority)
        {
            ScanUntil(priority, measure, kept, fullest);
            return;
        }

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
                long supply = measure.Supply(windows, period);
                if (2 * load < supply)
                    continue;
                long nextDay = measure.Supply(windows, period with { To = period.To + dayLength }) - supply;
                double rate = Math.Max(1, nextDay) / (dayLength * weightOfEnd[end]);
                Note(new(measure, period, rate, (load - supply) / rate), fullest);
            }
        }
    }

    private static int[] Thin(IEnumerable<int> times, int most, IEnumerable<int> required)
    {
        int[] distinct = [.. times.Distinct().Order()];
        int stride = distinct.Length / most + 1;
        return [.. distinct.Where((_, index) => index % stride == 0).Union(required).Order()];
    }

    private void ScanUntil(int priority, Measure measure, double[] kept, Overload?[] fullest)
    {
        var period = new Period(0, windows.Deadlines[priority]);
        if (period.To is 0 or Engine.Deadlines.None)
            return;
        double load = windows.Within(period).Sum(due => measure.Amounts[due.Intervention] * kept[due.Witness]);
        long supply = measure.Supply(windows, period);
        double rate = Math.Max(1, supply) / (period.To * Math.Max(1.0, windows.Instance.Weights[priority]));
        if (supply < measure.Amounts.Sum())
            Note(new(measure, period, rate, (load - supply) / rate), fullest);
    }

    private void Note(Overload load, Overload?[] fullest)
    {
        ref var noted = ref fullest[windows.PriorityEnding(load.Period.To)];
        if (noted is null || load.Excess > noted.Value.Excess)
            noted = load;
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
