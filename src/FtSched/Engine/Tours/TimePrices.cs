using System.Runtime.CompilerServices;

namespace FtSched.Engine;

/// <summary>
/// What it costs for work to end when it does. Lateness is the score's own. The rest guides a search towards lower
/// ending times, which no single move changes: a ramp past a target for each, and a rent for technicians' time.
/// </summary>
internal sealed class TimePrices(Instance instance)
{
    private readonly Sums sums = instance.Sums;
    private readonly int[] priority = instance.Priority;
    private readonly int[] weights = instance.Weights;

    public bool HasEndWeights { get; } = instance.Weights.Sum() > 0;

    public bool AreZero { get; } = instance.Weights.Sum() == 0 && !instance.Sums.HasDueDates;

    /// <summary>By priority: the ending times at present. Going past one costs its whole weight.</summary>
    public int[] Ends { get; } = new int[Instance.PriorityCount];

    /// <summary>By priority: where its ramp begins.</summary>
    public int[] Targets { get; } = new int[Instance.PriorityCount];

    /// <summary>By priority: the price of each unit past its target.</summary>
    public double[] Slopes { get; } = new double[Instance.PriorityCount];

    /// <summary>By priority: the price of one technician for one unit, up to <see cref="RentEnds"/>.</summary>
    public double[] Rents { get; } = new double[Instance.PriorityCount];

    public int[] RentEnds { get; } = new int[Instance.PriorityCount];

    /// <summary>Ending later than this has a price.</summary>
    public int FreeUntil(int work) => HasEndWeights
        ? Math.Min(sums.Due[work], Math.Min(Targets[priority[work]], Targets[Instance.WholeSchedule]))
        : sums.Due[work];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Ramps(int work, int end) =>
        Ramp(Instance.WholeSchedule, end) + (priority[work] == Instance.WholeSchedule ? 0 : Ramp(priority[work], end));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Rent(int end)
    {
        double rent = 0;
        for (int each = 0; each < Instance.PriorityCount; each++)
            rent += end <= RentEnds[each] ? Rents[each] : 0;
        return rent;
    }

    /// <summary>All that an end costs, rent apart.</summary>
    public double Of(int work, int end) =>
        sums.Lateness(work, end) + (HasEndWeights ? Ramps(work, end) + Excess(work, end) : 0);

    /// <summary>What an end adds to the score by raising ending times.</summary>
    public double Excess(int work, int end) =>
        Rise(Instance.WholeSchedule, end) + (priority[work] == Instance.WholeSchedule ? 0 : Rise(priority[work], end));

    private double Ramp(int of, int end) => Slopes[of] * Math.Max(0, end - Targets[of]);

    private double Rise(int of, int end) => (double)weights[of] * Math.Max(0, end - Ends[of]);
}
