using FtSched.Bounds;
using FtSched.Exact.Refuting;

namespace FtSched.Exact.Patterns;

/// <summary>Values of work, and for each kind of day a tariff at which no team earns more than it costs.</summary>
internal sealed class DayRates(Workforce workforce, int[] values, List<(DayKind Kind, Tariff Tariff)> tariffs)
{
    /// <summary>Longer periods get no patterns.</summary>
    public const int MostDays = 100;

    private readonly int[] valued = [.. Enumerable.Range(0, values.Length).Where(own => values[own] > 0)];

    // What all the work is worth, which is a supply that says nothing.
    private readonly long ample = values.Sum(value => (long)value);

    /// <summary>For the time up to one priority's deadline, wherever that lies.</summary>
    public Measure Until(int priority, Detail detail)
    {
        (Windows? Windows, Period Period, long Supply) last = default;
        return new(Array.ConvertAll(values, value => (long)value), Supply, new(BoundCause.Teams))
        {
            OnlyUntil = priority,
        };

        long Supply(Windows windows, Period period)
        {
            if (last.Windows != windows || last.Period != period)
                last = (windows, period, SupplyOf(new Layout(workforce, detail, windows, period)));
            return last.Supply;
        }
    }

    /// <summary>Each day gets the cheapest tariff that holds for it.</summary>
    private long SupplyOf(Layout layout)
    {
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
