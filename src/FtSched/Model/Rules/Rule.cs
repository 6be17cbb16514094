namespace FtSched.Model;

/// <summary>
/// Something that the supervisor asks of every schedule. What its kind does not use is null; the static methods fill
/// in the rest.
/// </summary>
public sealed record Rule
{
    /// <summary>What it asks.</summary>
    public required RuleKind Kind { get; init; }

    /// <summary>The intervention concerned.</summary>
    public int? InterventionId { get; init; }

    /// <summary>The technician concerned, or the first of two.</summary>
    public int? TechnicianId { get; init; }

    /// <summary>The second of two technicians.</summary>
    public int? OtherTechnicianId { get; init; }

    /// <summary>A day counted from 1, a time within the day, or a count.</summary>
    public int? Value { get; init; }

    /// <inheritdoc cref="RuleKind.PinToDay"/>
    public static Rule PinToDay(int interventionId, int day) =>
        new() { Kind = RuleKind.PinToDay, InterventionId = interventionId, Value = day };

    /// <inheritdoc cref="RuleKind.PinToTime"/>
    public static Rule PinToTime(int interventionId, int start) =>
        new() { Kind = RuleKind.PinToTime, InterventionId = interventionId, Value = start };

    /// <inheritdoc cref="RuleKind.PinToTechnician"/>
    public static Rule PinToTechnician(int interventionId, int technicianId) =>
        new() { Kind = RuleKind.PinToTechnician, InterventionId = interventionId, TechnicianId = technicianId };

    /// <inheritdoc cref="RuleKind.EarliestDay"/>
    public static Rule EarliestDay(int interventionId, int day) =>
        new() { Kind = RuleKind.EarliestDay, InterventionId = interventionId, Value = day };

    /// <inheritdoc cref="RuleKind.LatestDay"/>
    public static Rule LatestDay(int interventionId, int day) =>
        new() { Kind = RuleKind.LatestDay, InterventionId = interventionId, Value = day };

    /// <inheritdoc cref="RuleKind.NeverOutsource"/>
    public static Rule NeverOutsource(int interventionId) =>
        new() { Kind = RuleKind.NeverOutsource, InterventionId = interventionId };

    /// <inheritdoc cref="RuleKind.AlwaysOutsource"/>
    public static Rule AlwaysOutsource(int interventionId) =>
        new() { Kind = RuleKind.AlwaysOutsource, InterventionId = interventionId };

    /// <inheritdoc cref="RuleKind.AlwaysTogether"/>
    public static Rule AlwaysTogether(int technicianId, int otherId) =>
        new() { Kind = RuleKind.AlwaysTogether, TechnicianId = technicianId, OtherTechnicianId = otherId };

    /// <inheritdoc cref="RuleKind.NeverTogether"/>
    public static Rule NeverTogether(int technicianId, int otherId) =>
        new() { Kind = RuleKind.NeverTogether, TechnicianId = technicianId, OtherTechnicianId = otherId };

    /// <inheritdoc cref="RuleKind.Barred"/>
    public static Rule Barred(int interventionId, int technicianId) =>
        new() { Kind = RuleKind.Barred, InterventionId = interventionId, TechnicianId = technicianId };

    /// <inheritdoc cref="RuleKind.LargestTeam"/>
    public static Rule LargestTeam(int technicians) =>
        new() { Kind = RuleKind.LargestTeam, Value = technicians };

    /// <inheritdoc cref="RuleKind.MostTeams"/>
    public static Rule MostTeams(int teams) =>
        new() { Kind = RuleKind.MostTeams, Value = teams };
}
