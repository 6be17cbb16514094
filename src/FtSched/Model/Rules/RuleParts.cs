namespace FtSched.Model;

/// <summary>What a rule's <see cref="Rule.Value"/> is.</summary>
internal enum RuleValue
{
    None,
    Day,
    Time,
    Count,
}

/// <summary>Which parts each kind of rule has, for whatever validates, reads or edits rules.</summary>
internal static class RuleParts
{
    public static bool HasIntervention(this RuleKind kind) =>
        kind.TechnicianCount() < 2 && kind.Value() != RuleValue.Count;

    public static int TechnicianCount(this RuleKind kind) => kind switch
    {
        RuleKind.AlwaysTogether or RuleKind.NeverTogether => 2,
        RuleKind.PinToTechnician or RuleKind.Barred => 1,
        _ => 0,
    };

    public static RuleValue Value(this RuleKind kind) => kind switch
    {
        RuleKind.PinToDay or RuleKind.EarliestDay or RuleKind.LatestDay => RuleValue.Day,
        RuleKind.PinToTime => RuleValue.Time,
        RuleKind.LargestTeam or RuleKind.MostTeams => RuleValue.Count,
        _ => RuleValue.None,
    };

    public static bool ForbidsOutsourcing(this RuleKind kind) =>
        kind is RuleKind.PinToDay or RuleKind.PinToTime or RuleKind.PinToTechnician or RuleKind.NeverOutsource;
}
