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

    /// <summary>The ids of the open interventions that have no assignment, ascending.</summary>
    public ImmutableArray<int> Outsourced { get; }

    /// <summary>What the outsourced interventions cost together, with those that are done.</summary>
    public long OutsourcingCost { get; }

    /// <summary>The distance that everyone drives; a team counts once while it is together.</summary>
    public long Metres { get; internal init; }

    /// <summary>Each working team's drives, by day and team; empty if the problem has no travel.</summary>
    public ImmutableArray<TeamRoute> Routes { get; internal init; } = [];

    /// <summary>The work that ends after it is due, by id.</summary>
    public ImmutableArray<LateWork> Late { get; internal init; } = [];

    /// <summary>The pins and windows that time has overtaken. They are not judged.</summary>
    public ImmutableArray<Model.Lapse> Lapsed { get; internal init; } = [];
}
