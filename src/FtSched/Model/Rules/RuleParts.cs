namespace FtSched.Model;

/// <summary>What a rule's <see cref="Rule.Value"/> is.</summary>
public enum RuleValue
{
    /// <summary>The rule has no value.</summary>
    None,

    /// <summary>A day, counted from 1.</summary>
    Day,

    /// <summary>Time units from the start of a day.</summary>
    Time,

    /// <summary>A number of technicians or teams.</summary>
    Count,
}

/// <summary>Which parts each kind of rule has, for whatever validates, reads or edits rules.</summary>
public static class RuleParts
{
    /// <summary>Whether it is about one intervention.</summary>
    public static bool HasIntervention(this RuleKind kind) =>
        kind.TechnicianCount() < 2 && kind.ValueKind() != RuleValue.Count;

    /// <summary>How many technicians it names: 0, 1 or 2.</summary>
    public static int TechnicianCount(this RuleKind kind) => kind switch
    {
        RuleKind.AlwaysTogether or RuleKind.NeverTogether => 2,
        RuleKind.PinToTechnician or RuleKind.Barred => 1,
        _ => 0,
    };

    /// <summary>What its value is.</summary>
    public static RuleValue ValueKind(this RuleKind kind) => kind switch
    {
        RuleKind.PinToDay or RuleKind.EarliestDay or RuleKind.LatestDay => RuleValue.Day,
        RuleKind.PinToTime => RuleValue.Time,
        RuleKind.LargestTeam or RuleKind.MostTeams => RuleValue.Count,
        _ => RuleValue.None,
    };

    /// <summary>Whether its intervention must be done in-house.</summary>
    public static bool ForbidsOutsourcing(this RuleKind kind) =>
        kind is RuleKind.PinToDay or RuleKind.PinToTime or RuleKind.PinToTechnician or RuleKind.NeverOutsource;
}
