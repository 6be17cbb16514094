namespace FtSched.Engine;

/// <summary>What the rules and its windows ask of one intervention. Days count from 0.</summary>
internal sealed class WorkLimits
{
    public int FirstDay { get; set; }

    public int? LastDay { get; set; }

    /// <summary>Its start within the day.</summary>
    public int? Time { get; set; }

    /// <summary>It starts within one of these; null for no such limit.</summary>
    public Window[]? Windows { get; set; }

    /// <summary>The days and the time that it may start on, as one window.</summary>
    public Window Ruled => new(FirstDay, LastDay ?? Window.NoLastDay, Time ?? 0, Time ?? int.MaxValue);

    public bool HasTwoTimes { get; set; }

    public bool MustDo { get; set; }

    public bool MustOutsource { get; set; }

    public int[] Pinned { get; set; } = [];

    public int[] Barred { get; set; } = [];
}
