namespace FtSched.Model;

/// <summary>The largest input accepted. Properties rather than constants, so that a release can raise them.</summary>
public static class Limits
{
    /// <summary>The most interventions in a problem.</summary>
    public static int MaxInterventions => 20_000;

    /// <summary>The most technicians in a problem, and so the largest count in a requirement.</summary>
    public static int MaxTechnicians => 2_000;

    /// <summary>The most rules in a problem.</summary>
    public static int MaxRules => 100_000;

    /// <summary>The most details of one intervention or technician.</summary>
    public static int MaxDetails => 500;

    /// <summary>The most skill domains.</summary>
    public static int MaxDomains => 100;

    /// <summary>The most levels in a domain.</summary>
    public static int MaxLevels => 10;

    /// <summary>The last day that an absence may name, and the most days that the work may be known to need.</summary>
    public static int MaxDays => 3_650;

    /// <summary>The most time units in a day without <see cref="WorkCalendar.SecondsPerUnit"/>.</summary>
    public static int MaxDayLength => 1_440;

    /// <summary>The most places in a problem.</summary>
    public static int MaxPlaces => 25_000;

    /// <summary>The most places in a travel matrix. Any others need coordinates.</summary>
    public static int MaxMatrixPlaces => 2_500;

    /// <summary>The most seconds or metres between two places in a matrix.</summary>
    public static int MaxLeg => 100_000_000;

    /// <summary>The most windows of an intervention, and the most absences of some hours of a technician.</summary>
    public static int MaxPeriods => 1_000;

    /// <summary>The largest budget or outsourcing cost; the sum of all costs then fits in 64 bits.</summary>
    public static long MaxCost => 1_000_000_000_000;

    /// <summary>The largest weight in the score.</summary>
    public static int MaxWeight => 1_000_000;
}
