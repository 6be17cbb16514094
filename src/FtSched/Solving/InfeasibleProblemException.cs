using System.Collections.Immutable;

namespace FtSched.Solving;

/// <summary>No valid schedule exists. The message says why, and what would make one possible.</summary>
public sealed class InfeasibleProblemException : Exception
{
    internal InfeasibleProblemException(string message, ImmutableArray<int> interventionIds, long? budgetNeeded)
        : base(message)
    {
        InterventionIds = interventionIds;
        BudgetNeeded = budgetNeeded;
    }

    /// <summary>The interventions that no team can do, or that the clashing rules name.</summary>
    public ImmutableArray<int> InterventionIds { get; }

    /// <summary>The budget that would outsource them and their successors; null if one may not be outsourced.</summary>
    public long? BudgetNeeded { get; }

    /// <summary>The few rules that clash, if the problem has a schedule without them.</summary>
    public ImmutableArray<Model.Rule> Rules { get; internal init; } = [];
}
