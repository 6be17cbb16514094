namespace FtSched.Checking;

/// <summary>The rules that a schedule can break. A later release may add more.</summary>
public enum ViolationKind
{
    /// <summary>The teams of a day are given more than once.</summary>
    RepeatedDay,

    /// <summary>A day's number is below 1.</summary>
    InvalidDay,

    /// <summary>The days do not run from 1 without a gap.</summary>
    MissingDay,

    /// <summary>A team holds an id that no technician has.</summary>
    UnknownTechnician,

    /// <summary>A technician is listed more than once on a day.</summary>
    RepeatedTechnician,

    /// <summary>A technician is in no team on a day, not even team 0.</summary>
    MissingTechnician,

    /// <summary>A technician is outside team 0 on a day off.</summary>
    AbsentTechnician,

    /// <summary>An assignment has an id that no intervention has.</summary>
    UnknownIntervention,

    /// <summary>An intervention is assigned more than once.</summary>
    RepeatedIntervention,

    /// <summary>An intervention is given to team 0, or to a team that its day does not have.</summary>
    UnknownTeam,

    /// <summary>An intervention is given to a team with no technician.</summary>
    EmptyTeam,

    /// <summary>A team has too few technicians of some domain and level for its intervention.</summary>
    MissingSkill,

    /// <summary>An intervention starts before its day does, or ends after it.</summary>
    OutsideDay,

    /// <summary>A team does two interventions at once.</summary>
    Overlap,

    /// <summary>An intervention starts before a predecessor ends.</summary>
    Precedence,

    /// <summary>An intervention is scheduled although a predecessor is outsourced.</summary>
    OutsourcedPredecessor,

    /// <summary>An intervention that has no outsourcing cost is outsourced.</summary>
    OutsourcingForbidden,

    /// <summary>The outsourced interventions cost more than the budget.</summary>
    BudgetExceeded,

    /// <summary>One of the problem's own rules is not met; <see cref="Violation.Rule"/> says which.</summary>
    BrokenRule,

    /// <summary>An intervention starts outside its windows.</summary>
    OutsideWindow,

    /// <summary>An intervention is done after the last date.</summary>
    AfterLastDate,

    /// <summary>An intervention starts before its team can be there.</summary>
    TravelTime,

    /// <summary>A technician works during an absence of some hours, or is not back within their hours.</summary>
    OutsideHours,

    /// <summary>A team meets where none of its members starts.</summary>
    MeetingPlace,

    /// <summary>Neither the matrix nor coordinates give the time of a drive.</summary>
    UnknownDrive,

    /// <summary>The parts of an intervention do not add up, skip a day, or share no technician.</summary>
    BrokenParts,

    /// <summary>An intervention that has not begun is to start before the schedule's now.</summary>
    BeforeNow,

    /// <summary>A team that has set out today is split up, or joined by someone.</summary>
    TeamUnderWay,
}
