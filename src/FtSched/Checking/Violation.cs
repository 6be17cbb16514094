using System.Collections.Immutable;

namespace FtSched.Checking;

/// <summary>One broken rule. What does not apply to its kind is null or empty.</summary>
public sealed class Violation
{
    internal Violation(ViolationKind kind, FormattableString message)
    {
        Kind = kind;
        Message = FormattableString.Invariant(message);
    }

    /// <summary>The rule that is broken.</summary>
    public ViolationKind Kind { get; }

    /// <summary>The same facts as a sentence.</summary>
    public string Message { get; }

    /// <summary>The interventions concerned. A pair starts with the predecessor, or with the earlier start.</summary>
    public ImmutableArray<int> InterventionIds { get; internal init; } = [];

    /// <summary>The technicians concerned.</summary>
    public ImmutableArray<int> TechnicianIds { get; internal init; } = [];

    /// <summary>The day, counted from 1.</summary>
    public int? Day { get; internal init; }

    /// <summary>The team's number on that day.</summary>
    public int? Team { get; internal init; }

    /// <summary>The domain of a missing skill.</summary>
    public int? Domain { get; internal init; }

    /// <summary>The level of a missing skill.</summary>
    public int? Level { get; internal init; }

    /// <summary>The bound that the rule sets: a number of technicians, a time or the budget.</summary>
    public long? Required { get; internal init; }

    /// <summary>What the schedule has instead of <see cref="Required"/>.</summary>
    public long? Actual { get; internal init; }

    /// <summary>The supervisor's rule that is not met.</summary>
    public Model.Rule? Rule { get; internal init; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
