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

    /// <summary>Where work is done and technicians start. Travel needs a <see cref="Calendar"/>.</summary>
    public ImmutableArray<Place> Places { get; init; } = [];

    /// <summary>Real driving times and distances. Pairs that it lacks are driven on straight lines.</summary>
    public TravelMatrix? Travel { get; init; }

    /// <summary>
    /// The name of the place where technicians start unless they have their own. With no start at all, a team's day
    /// begins at its first work and ends at its last.
    /// </summary>
    public string? Base { get; init; }

    /// <summary>In km/h over the straight line; 35 by default, which allows for bends.</summary>
    public double Speed { get; init; } = 35;

    /// <summary>What one kilometre adds to the score.</summary>
    public int TravelWeight { get; init; } = TravelWeights.Balanced;

    /// <summary>What one unit of outsourcing cost adds to the score; 0 by default. The budget binds anyway.</summary>
    public int OutsourcingWeight { get; init; }

    /// <summary>
    /// Each late intervention adds this, times a day's length plus the working units past due; 100 by default.
    /// </summary>
    public int LatenessWeight { get; init; } = 100;

    /// <summary>Set in a problem that is what a record has left of another.</summary>
    internal Resumption? Resumption { get; init; }
}
