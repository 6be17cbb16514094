using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>A validated, immutable scheduling problem.</summary>
public sealed class Problem
{
    /// <summary>Validates a definition. Files and code alike come through here.</summary>
    /// <exception cref="InvalidProblemException">The definition breaks a rule or a limit.</exception>
    public Problem(ProblemDefinition definition)
    {
        ArgumentNullException.ThrowIfNull(definition);
        ProblemValidator.ThrowIfInvalid(definition);
        Definition = definition;
        Timetable = definition.Calendar is { } calendar ? new Timetable(calendar, definition.DayLength) : null;
    }

    /// <summary>The data given; change it with a <c>with</c> expression to make another problem.</summary>
    public ProblemDefinition Definition { get; }

    /// <inheritdoc cref="ProblemDefinition.Name"/>
    public string Name => Definition.Name;

    /// <inheritdoc cref="ProblemDefinition.DomainCount"/>
    public int DomainCount => Definition.DomainCount;

    /// <inheritdoc cref="ProblemDefinition.LevelCount"/>
    public int LevelCount => Definition.LevelCount;

    /// <inheritdoc cref="ProblemDefinition.Technicians"/>
    public ImmutableArray<Technician> Technicians => Definition.Technicians;

    /// <inheritdoc cref="ProblemDefinition.Interventions"/>
    public ImmutableArray<Intervention> Interventions => Definition.Interventions;

    /// <inheritdoc cref="ProblemDefinition.Budget"/>
    public long Budget => Definition.Budget;

    /// <inheritdoc cref="ProblemDefinition.DayLength"/>
    public int DayLength => Definition.DayLength;

    /// <inheritdoc cref="ProblemDefinition.Weights"/>
    public PriorityWeights Weights => Definition.Weights;

    /// <inheritdoc cref="ProblemDefinition.DomainNames"/>
    public ImmutableArray<string> DomainNames => Definition.DomainNames;

    /// <inheritdoc cref="ProblemDefinition.Calendar"/>
    public WorkCalendar? Calendar => Definition.Calendar;

    /// <summary>Converts days and time units to dates and clock times, and back; null without a calendar.</summary>
    public Timetable? Timetable { get; }

    /// <inheritdoc cref="ProblemDefinition.Rules"/>
    public ImmutableArray<Rule> Rules => Definition.Rules;

    internal Labels Labels => field ??= new Labels(this);
}
