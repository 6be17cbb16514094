using FtSched.Bounds;
using FtSched.Exact.Refuting;

namespace FtSched.Exact.Patterns;

/// <summary>Makes a measure of values, and of tariffs at which no team earns more on a kind of day than it costs.</summary>
internal sealed class PatternMeasures(Workforce workforce, int[] values, List<(DayKind Kind, Tariff Tariff)> tariffs)
{
    /// <summary>Longer periods get no patterns, and no use of these measures.</summary>
    public const int MostDays = 100;

    private readonly long[] amounts = Array.ConvertAll(values, value => (long)value);

    // What all the work is worth, which is a supply that says nothing.
    private long Ample => amounts.Sum();

    /// <summary>For any period, from kinds of day that differ only in their length.</summary>
    public Measure Pooled()
    {
        var days = workforce.Instance.Days;
        long ample = Ample;
        ulong[] present = [.. Enumerable.Range(0, MostDays).Select(workforce.PresentOn)];
        var worths = tariffs.ConvertAll(
            each => (Length: each.Kind.Dues.Max(), ByDay: Array.ConvertAll(present, each.Tariff.WorthOf)));
        return new(amounts, (_, period) => Supply(period), new(BoundCause.Teams));

        long Supply(Period period)
        {
            if (days.Until(period.To) > MostDays)
                return ample;
            long supply = 0;
            for (int day = days.Of(period.From); days.Start(day) < period.To; day++)
            {
                long least = ample, length = days.PartBefore(period.To, day) - days.PartBefore(period.From, day);
                foreach (var worth in worths)
                    least = length <= worth.Length ? Math.Min(least, worth.ByDay[day]) : least;
                supply += least;
            }

            return supply;
        }
    }

    /// <summary>For the time up to one priority's deadline. Each day gets the cheapest tariff that holds for it.</summary>
    public Measure Until(int priority, Detail detail)
    {
        int[] valued = [.. Enumerable.Range(0, values.Length).Where(own => values[own] > 0)];
        long ample = Ample;
        (Windows? Windows, Period Period, long Supply) last = default;
        return new(amounts, Remembered, new(BoundCause.Teams)) { OnlyUntil = priority };

        long Remembered(Windows windows, Period period) =>
            (last = last.Windows == windows && last.Period == period ? last : (windows, period, Supply(windows, period)))
            .Supply;

        long Supply(Windows windows, Period period)
        {
            var layout = new Layout(workforce, detail, windows, period);
            long supply = layout.DayCount > MostDays ? ample : 0;
            for (int day = 0; day < layout.DayCount && supply < ample; day++)
            {
                var kind = layout.KindOf(day);
                ulong present = workforce.PresentOn(day);
                supply += Array.TrueForAll(valued, own => kind.Dues[own] == 0) ? 0 : tariffs
                    .Where(each => each.Kind.Covers(kind, valued))
                    .Select(each => each.Tariff.WorthOf(present))
                    .Append(ample)
                    .Min();
            }

            return supply;
        }
    }
}
