using FtSched.Bounds;
using FtSched.Engine;

namespace FtSched.Exact.Refuting;

/// <summary>A stretch of time, counted from the start of the first day.</summary>
internal readonly record struct Period(int From, int To);

/// <summary>In every valid schedule, the amounts of the work within a period add up to at most its supply.</summary>
internal sealed class Measure(long[] amounts, Func<Period, long> supply, Bottleneck bottleneck)
{
    /// <summary>By intervention.</summary>
    public long[] Amounts => amounts;

    public Bottleneck Bottleneck => bottleneck;

    public static Measure Of(Instance instance, Resource resource, Packing packing) => new(
        [.. resource.Demand.Select((demand, index) => (long)demand * packing.Size[instance.Duration[index]])],
        period => resource.Supply(packing, period.From, period.To),
        resource.Bottleneck);

    public long Supply(Period period) => supply(period);
}
