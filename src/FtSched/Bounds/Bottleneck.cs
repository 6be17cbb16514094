namespace FtSched.Bounds;

/// <summary>What keeps an ending time from being earlier.</summary>
/// <param name="Cause">The kind of argument.</param>
/// <param name="Domain">The scarce domain, if the cause is <see cref="BoundCause.Skill"/>.</param>
/// <param name="Level">The scarce level in that domain.</param>
public readonly record struct Bottleneck(BoundCause Cause, int? Domain = null, int? Level = null)
{
    /// <summary>What is short, in words.</summary>
    public string Describe(Model.Problem problem) => this switch
    {
        { Domain: { } domain } => $"the technicians of level {Level} or more in {problem.Labels.Domain(domain)}",
        { Cause: BoundCause.Chain } when !problem.Rules.IsEmpty => "durations, predecessors, absences and rules",
        { Cause: BoundCause.Chain } => "durations, predecessors and absences",
        { Cause: BoundCause.Staff } => "the size of the staff",
        { Cause: BoundCause.Teams } => "the teams that the staff's skills allow side by side",
        { Cause: BoundCause.Budget } => "the budget, which the priorities share",
        { Cause: BoundCause.Pins } => "the work pinned to one technician",
        _ => "all the rules together",
    };
}
