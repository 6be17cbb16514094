namespace FtSched.Model;

/// <summary>The one place where problems are validated, whether they come from files or from code.</summary>
internal static class ProblemValidator
{
    public static void ThrowIfInvalid(ProblemDefinition definition)
    {
        // Items are judged against the settings, so a wrong setting would bury its own error under theirs.
        ThrowIfSettingsInvalid(
            definition,
            definition.Technicians.IsDefault ? 0 : definition.Technicians.Length,
            definition.Interventions.IsDefault ? 0 : definition.Interventions.Length);

        var errors = new ProblemErrors();
        TechnicianValidator.Validate(definition, errors);
        InterventionValidator.Validate(definition, errors);
        RuleValidator.Validate(definition, errors);
        errors.ThrowIfAny();
        PlaceValidator.Validate(definition, errors);
        PeriodValidator.Validate(definition, errors);
        errors.ThrowIfAny();
    }

    /// <summary>Takes the sizes apart from the lists, so that a reader can refuse them before it reads on.</summary>
    public static void ThrowIfSettingsInvalid(ProblemDefinition definition, long technicians, long interventions)
    {
        var errors = new ProblemErrors();
        if (definition.Name is null)
            errors.Add(nameof(definition.Name), $"the name is null; give a text.");
        if (definition.Technicians.IsDefault)
            errors.Add(nameof(definition.Technicians), $"the technicians are not set; give a list, even if empty.");
        if (definition.Interventions.IsDefault)
            errors.Add(nameof(definition.Interventions), $"the interventions are not set; give a list, even if empty.");
        if (definition.Rules.IsDefault || definition.Rules.Length > Limits.MaxRules)
            errors.Add(nameof(definition.Rules), $"give a list of up to {Limits.MaxRules} rules, even if empty.");

        errors.RequireRange(
            nameof(definition.DomainCount), "the number of domains", definition.DomainCount, 1, Limits.MaxDomains);
        errors.RequireRange(
            nameof(definition.LevelCount), "the number of levels", definition.LevelCount, 1, Limits.MaxLevels);
        errors.RequireRange(
            nameof(definition.Technicians), "the number of technicians", technicians, 0, Limits.MaxTechnicians);
        errors.RequireRange(
            nameof(definition.Interventions), "the number of interventions", interventions, 0, Limits.MaxInterventions);
        errors.RequireRange(nameof(definition.Budget), "the budget", definition.Budget, 0, Limits.MaxCost);
        int longestDay = definition.Calendar?.SecondsPerUnit is null
            ? Limits.MaxDayLength
            : (int)TimeSpan.SecondsPerDay;
        errors.RequireRange(nameof(definition.DayLength), "the day length", definition.DayLength, 1, longestDay);

        var (t1, t2, t3, t4) = definition.Weights;
        Weight(nameof(definition.Weights), "the weight of t1", t1);
        Weight(nameof(definition.Weights), "the weight of t2", t2);
        Weight(nameof(definition.Weights), "the weight of t3", t3);
        Weight(nameof(definition.Weights), "the weight of t4", t4);

        Weight(nameof(definition.TravelWeight), "the travel weight", definition.TravelWeight);
        Weight(nameof(definition.OutsourcingWeight), "the outsourcing weight", definition.OutsourcingWeight);
        Weight(nameof(definition.LatenessWeight), "the lateness weight", definition.LatenessWeight);
        if (definition.Speed is not (>= 1 and <= 1000))
            errors.Add(nameof(definition.Speed), $"the speed is {definition.Speed}; give km/h from 1 to 1000.");
        if (definition.Places.IsDefault || definition.Places.Length > Limits.MaxPlaces)
            errors.Add(nameof(definition.Places), $"give a list of up to {Limits.MaxPlaces} places, even if empty.");

        var names = definition.DomainNames;
        if (names.IsDefault || names.Any(string.IsNullOrWhiteSpace)
            || (!names.IsEmpty && names.Length != definition.DomainCount))
        {
            errors.Add(nameof(definition.DomainNames), $"give all {definition.DomainCount} domains a name, or none.");
        }

        if (definition.Calendar is { } calendar)
            CalendarValidator.Validate(calendar, definition.DayLength, errors);
        errors.ThrowIfAny();

        void Weight(string property, string label, int weight) =>
            errors.RequireRange(property, label, weight, 0, Limits.MaxWeight);
    }
}
