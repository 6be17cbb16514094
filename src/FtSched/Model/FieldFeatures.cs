namespace FtSched.Model;

/// <summary>What a problem uses beyond the challenge's model and the supervisor's rules.</summary>
[Flags]
public enum FieldFeatures
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>Teams drive between places.</summary>
    Travel = 1,

    /// <summary>Work has windows or appointments.</summary>
    Windows = 2,

    /// <summary>Work has due dates.</summary>
    DueDates = 4,

    /// <summary>The calendar has a last date.</summary>
    LastDate = 8,

    /// <summary>Technicians have working days of their own.</summary>
    OwnDays = 16,

    /// <summary>Technicians have working hours of their own, or absences of some hours.</summary>
    OwnHours = 32,

    /// <summary>Work is longer than a day, and so is cut into parts.</summary>
    LongWork = 64,

    /// <summary>The outsourcing cost counts in the score.</summary>
    OutsourcingWeight = 128,
}
