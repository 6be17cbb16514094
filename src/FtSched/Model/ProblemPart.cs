namespace FtSched.Model;

/// <summary>The part of a problem that an error concerns.</summary>
public enum ProblemPart
{
    /// <summary>A value of the whole problem, such as the budget or the number of domains.</summary>
    Setting,

    /// <summary>One technician.</summary>
    Technician,

    /// <summary>One intervention.</summary>
    Intervention,

    /// <summary>One rule.</summary>
    Rule,

    /// <summary>One place.</summary>
    Place,
}
