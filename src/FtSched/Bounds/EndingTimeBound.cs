namespace FtSched.Bounds;

/// <summary>What a lower bound knows of one of the ending times t1 to t4.</summary>
public sealed class EndingTimeBound
{
    internal EndingTimeBound(long floor, long time, Bottleneck bottleneck)
    {
        Floor = floor;
        Time = time;
        Bottleneck = bottleneck;
    }

    /// <summary>No valid schedule has this ending time earlier, even at the expense of the others.</summary>
    public long Floor { get; }

    /// <summary>
    /// Its value in the cheapest four ending times that are not ruled out. A schedule may end earlier, but then it
    /// ends another priority later.
    /// </summary>
    public long Time { get; }

    /// <summary>What keeps <see cref="Time"/> from being earlier.</summary>
    public Bottleneck Bottleneck { get; }
}
