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
        Geography = new Geography(definition);
        if (Timetable is not null)
            PeriodValidator.ThrowIfOutsideHours(definition, Timetable);
        Features = FeaturesUsed();
        HasRecord = Interventions.Any(each => each.Record is { Status: not WorkStatus.Planned });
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

    /// <inheritdoc cref="ProblemDefinition.Places"/>
    public ImmutableArray<Place> Places => Definition.Places;

    /// <summary>The drives between the places.</summary>
    public Geography Geography { get; }

    /// <summary>What it uses that the challenge's model lacks, apart from rules.</summary>
    public FieldFeatures Features { get; }

    /// <summary>Whether any intervention has a status other than planned.</summary>
    public bool HasRecord { get; }

    /// <summary>What is allowed but probably a mistake, such as a place far from all others; the first 50.</summary>
    public ImmutableArray<ProblemError> Warnings => field.IsDefault ? field = Doubts.Of(this) : field;

    /// <summary>Its technicians, work, days and times in the user's words.</summary>
    public Labels Labels => field ??= new Labels(this);

    /// <summary>
    /// Whether a day, counted from 1, is one of a technician's working days and no day off. Whoever is absent on day
    /// <see cref="Limits.MaxDays"/> has left for good.
    /// </summary>
    public bool IsOnDuty(Technician technician, int day)
    {
        ArgumentNullException.ThrowIfNull(technician);
        return !technician.DaysOff.Contains(Math.Min(day, Limits.MaxDays))
            && (technician.WorkingDays.IsEmpty || day < 1 || day > Limits.MaxDays
                || technician.WorkingDays.Contains(Timetable!.DateOf(day).DayOfWeek));
    }

    /// <summary>Whether an intervention is cut into parts, on consecutive days.</summary>
    public bool IsLong(Intervention intervention) => Calendar is not null && intervention is not null
        && (intervention.Duration > DayLength || Definition.Resumption?.InParts.Contains(intervention.Id) == true);

    private FieldFeatures FeaturesUsed()
    {
        (bool IsUsed, FieldFeatures Feature)[] all =
        [
            (Geography.HasTravel, FieldFeatures.Travel),
            (Interventions.Any(each => !each.Windows.IsEmpty), FieldFeatures.Windows),
            (Interventions.Any(each => each.Due is not null), FieldFeatures.DueDates),
            (Calendar?.LastDate is not null, FieldFeatures.LastDate),
            (Technicians.Any(each => !each.WorkingDays.IsEmpty), FieldFeatures.OwnDays),
            (Technicians.Any(each => each.WorkingHours is not null || !each.HoursOff.IsEmpty), FieldFeatures.OwnHours),
            (Definition.Resumption?.IsWithinDay == true, FieldFeatures.OwnHours),
            (Interventions.Any(IsLong), FieldFeatures.LongWork),
            (Definition.OutsourcingWeight > 0, FieldFeatures.OutsourcingWeight),
        ];
        return all.Aggregate(FieldFeatures.None, (used, each) => each.IsUsed ? used | each.Feature : used);
    }
}
