using System.Collections.Immutable;

namespace FtSched.Checking;

/// <summary>The verdict on a schedule.</summary>
public sealed class CheckReport
{
    internal CheckReport(
        Score score, ImmutableArray<Violation> violations, ImmutableArray<int> outsourced, long outsourcingCost)
    {
        Score = score;
        Violations = violations;
        Outsourced = outsourced;
        OutsourcingCost = outsourcingCost;
    }

    /// <summary>Whether the schedule keeps every rule.</summary>
    public bool IsValid => Violations.IsEmpty;

    /// <summary>The score of the assignments as given; comparable only between valid schedules.</summary>
    public Score Score { get; }

    /// <summary>Every broken rule.</summary>
    public ImmutableArray<Violation> Violations { get; }

    /// <summary>The ids of the interventions that have no assignment, ascending.</summary>
    public ImmutableArray<int> Outsourced { get; }

    /// <summary>What the outsourced interventions cost together.</summary>
    public long OutsourcingCost { get; }
}
