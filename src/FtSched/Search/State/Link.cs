namespace FtSched.Search.State;

/// <summary>A precedence in the working schedule.</summary>
internal struct Link
{
    public int Before { get; init; }

    public int After { get; init; }

    public int Weight { get; set; }

    /// <summary>The weighted penalty; 0 while the precedence holds.</summary>
    public long Cost { get; set; }
}
