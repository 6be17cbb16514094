using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>How long to look for advice, and what changes cost. Costs are in the budget's money.</summary>
public sealed record AdviceOptions
{
    /// <summary>The limits for all trials together, the seed and threads, and the current schedule if any.</summary>
    public SolveOptions Limits { get; init; } = new();

    /// <summary>
    /// The cost of raising one technician by one level. With a cost, advice is ranked by gain per cost.
    /// </summary>
    public long? TrainingCost { get; init; }

    /// <summary>The cost of one new technician.</summary>
    public long? HiringCost { get; init; }

    /// <summary>The most to spend on <see cref="Advice.Together"/>.</summary>
    public long? Sum { get; init; }

    /// <summary>A proven bound of the unchanged problem, which may prove more gains than the quick bound.</summary>
    public long KnownLowerBound { get; init; }

    internal bool HasCosts => TrainingCost is not null || HiringCost is not null || Sum is not null;
}
