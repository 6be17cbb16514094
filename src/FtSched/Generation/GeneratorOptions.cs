namespace FtSched.Generation;

/// <summary>What to generate. The same options give the same problem on any platform.</summary>
public sealed record GeneratorOptions
{
    /// <summary>Chooses among the problems of this shape and size.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The shape of the problem.</summary>
    public Family Family { get; init; } = Family.Mixed;

    /// <summary>The number of interventions.</summary>
    public int Interventions { get; init; } = 200;

    /// <summary>The number of technicians; at least 1.</summary>
    public int Technicians { get; init; } = 30;

    /// <summary>The number of domains; null for the family's own.</summary>
    public int? Domains { get; init; }

    /// <summary>The highest level in a domain; null for the family's own.</summary>
    public int? Levels { get; init; }

    /// <summary>The outsourcing budget; null for 3% of the cost of all the interventions.</summary>
    public long? Budget { get; init; }
}
