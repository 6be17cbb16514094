namespace FtSched.Exact.Refuting;

/// <summary>What a refutation may use when the known measures fail.</summary>
internal sealed record Effort
{
    public IMeasureSource? Teams { get; init; }

    /// <summary>Asked in order.</summary>
    public IReadOnlyList<IPatternSource> Patterns { get; init; } = [];

    /// <summary>How often it may tell the cases apart in which an intervention is outsourced and is kept.</summary>
    public int Splits { get; init; }

    /// <summary>Whether each of those cases gets patterns of its own.</summary>
    public bool HasPatternsInCases { get; init; }
}
