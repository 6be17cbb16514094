using FtSched.Bounds;
using FtSched.Engine;

namespace FtSched.Exact.Refuting;

/// <summary>A stretch of time, counted from the start of the first day.</summary>
internal readonly record struct Period(int From, int To);

/// <summary>In every valid schedule, the amounts of the work within a period add up to at most its supply.</summary>
internal sealed class Measure(long[] amounts, Func<Windows, Period, long> supply, Bottleneck bottleneck)
{
    /// <summary>By intervention.</summary>
    public long[] Amounts => amounts;

    public Bottleneck Bottleneck => bottleneck;

    /// <summary>If it is made for the time up to one deadline alone, the priority of that.</summary>
    public int? OnlyUntil { get; init; }

    public static Measure Of(
        Instance instance, Resource resource, Packing packing, Func<Period, long>? lost = null) => new(
        [.. resource.Demand.Select((demand, index) => (long)demand * packing.Size[instance.Load[index]])],
        (_, period) => resource.Supply(packing, period.From, period.To) - (lost?.Invoke(period) ?? 0),
        resource.Bottleneck);

    public long Supply(Windows windows, Period period) => supply(windows, period);
}
