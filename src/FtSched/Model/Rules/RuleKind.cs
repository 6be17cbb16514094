namespace FtSched.Model;

/// <summary>What a supervisor's <see cref="Rule"/> asks. A pin also forbids outsourcing.</summary>
public enum RuleKind
{
    /// <summary>The intervention is done on the day in <see cref="Rule.Value"/>.</summary>
    PinToDay,

    /// <summary>The intervention starts <see cref="Rule.Value"/> time units into its day, whichever that is.</summary>
    PinToTime,

    /// <summary>The technician is in the intervention's team.</summary>
    PinToTechnician,

    /// <summary>The intervention is outsourced, or done on the day in <see cref="Rule.Value"/> or later.</summary>
    EarliestDay,

    /// <summary>The intervention is outsourced, or done on the day in <see cref="Rule.Value"/> or sooner.</summary>
    LatestDay,

    /// <summary>The intervention is not outsourced.</summary>
    NeverOutsource,

    /// <summary>The intervention is outsourced.</summary>
    AlwaysOutsource,

    /// <summary>Neither technician is in a team with work without the other, unless the other is absent.</summary>
    AlwaysTogether,

    /// <summary>No team with work has both technicians.</summary>
    NeverTogether,

    /// <summary>The technician is not in the intervention's team.</summary>
    Barred,

    /// <summary>A team with work has at most <see cref="Rule.Value"/> technicians.</summary>
    LargestTeam,

    /// <summary>A day has at most <see cref="Rule.Value"/> teams with work.</summary>
    MostTeams,
}
