namespace FtSched.Generation;

/// <summary>The shape of a generated problem. Each strains a different part of a solver.</summary>
public enum Family
{
    /// <summary>Like the challenge's set B: short and whole-day work, for teams of one to five.</summary>
    Mixed,

    /// <summary>Many domains, few holders of each high level, and mostly whole-day work for four or five.</summary>
    RareSkills,

    /// <summary>Long chains of whole-day interventions, each waiting for the one before.</summary>
    LongChains,

    /// <summary>Many short interventions, for teams of one or two.</summary>
    ShortInterventions,
}
