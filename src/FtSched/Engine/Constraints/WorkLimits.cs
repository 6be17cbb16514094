namespace FtSched.Engine;

/// <summary>What the rules ask of one intervention. Days count from 0.</summary>
internal sealed class WorkLimits
{
    public int FirstDay { get; set; }

    public int? LastDay { get; set; }

    /// <summary>Its start within the day.</summary>
    public int? Time { get; set; }

    public bool HasTwoTimes { get; set; }

    public bool MustDo { get; set; }

    public bool MustOutsource { get; set; }

    public int[] Pinned { get; set; } = [];

    public int[] Barred { get; set; } = [];
}
