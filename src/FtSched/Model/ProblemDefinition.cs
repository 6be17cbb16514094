using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>The data of a problem, not yet validated. Pass it to <see cref="Problem(ProblemDefinition)"/>.</summary>
public sealed record ProblemDefinition
{
    /// <summary>A label for the problem.</summary>
    public string Name { get; init; } = "problem";

    /// <summary>The number of skill domains.</summary>
    public required int DomainCount { get; init; }

    /// <summary>The highest level in a domain.</summary>
    public required int LevelCount { get; init; }

    /// <summary>The technicians, in any order.</summary>
    public required ImmutableArray<Technician> Technicians { get; init; }

    /// <summary>The interventions, in any order.</summary>
    public required ImmutableArray<Intervention> Interventions { get; init; }

    /// <summary>The most that all outsourced interventions may cost together.</summary>
    public long Budget { get; init; }

    /// <summary>The time units in a working day.</summary>
    public int DayLength { get; init; } = 120;

    /// <summary>The weights of the four ending times in the score.</summary>
    public PriorityWeights Weights { get; init; } = PriorityWeights.Challenge;

    /// <summary>What people call each domain, the first domain first; empty if the source does not say.</summary>
    public ImmutableArray<string> DomainNames { get; init; } = [];

    /// <summary>The dates and clock times; null if the problem only has days and time units.</summary>
    public WorkCalendar? Calendar { get; init; }

    /// <summary>What the supervisor asks of every schedule, beyond the challenge's rules.</summary>
    public ImmutableArray<Rule> Rules { get; init; } = [];
}
