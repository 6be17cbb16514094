namespace FtSched.Model;

/// <summary>What one time unit of each ending time adds to the score.</summary>
/// <param name="T1">The weight of the end of priority 1.</param>
/// <param name="T2">The weight of the end of priority 2.</param>
/// <param name="T3">The weight of the end of priority 3.</param>
/// <param name="T4">The weight of the end of the whole schedule.</param>
public readonly record struct PriorityWeights(int T1, int T2, int T3, int T4)
{
    /// <summary>The challenge's weights: 28, 14, 4 and 1.</summary>
    public static PriorityWeights Challenge { get; } = new(28, 14, 4, 1);
}
