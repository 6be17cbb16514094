namespace FtSched.Model;

/// <summary>The part of <see cref="ProblemValidator"/> that concerns each rule alone, not whether they agree.</summary>
internal static class RuleValidator
{
    public static void Validate(ProblemDefinition definition, ProblemErrors errors)
    {
        if (definition.Rules.IsEmpty)
            return;
        var interventions = definition.Interventions.Select(each => each?.Id).ToHashSet();
        var technicians = definition.Technicians.Select(each => each?.Id).ToHashSet();
        foreach (var (index, rule) in definition.Rules.Index())
        {
            errors.MoveTo(ProblemPart.Rule, index, null);
            if (rule is null || !Enum.IsDefined(rule.Kind))
            {
                errors.Add(nameof(rule.Kind), $"the rule has no known kind; give it one, or remove it.");
                continue;
            }

            int named = rule.Kind.TechnicianCount();
            Part(nameof(rule.InterventionId), rule.InterventionId, rule.Kind.HasIntervention(), interventions);
            Part(nameof(rule.TechnicianId), rule.TechnicianId, named > 0, technicians);
            Part(nameof(rule.OtherTechnicianId), rule.OtherTechnicianId, named > 1, technicians);
            Part(nameof(rule.Value), rule.Value, rule.Kind.ValueKind() != RuleValue.None, null);
            if (named > 1 && rule.TechnicianId is not null && rule.TechnicianId == rule.OtherTechnicianId)
                errors.Add(nameof(rule.OtherTechnicianId), $"the rule names one technician twice; give two.");
            ValidateValue(rule, definition.DayLength, errors);

            void Part(string property, int? given, bool isUsed, HashSet<int?>? known)
            {
                if (isUsed != given.HasValue)
                    errors.Add(property, $"a rule of kind {rule.Kind} {(isUsed ? "needs its" : "has no")} {property}.");
                else if (isUsed && known?.Contains(given) == false)
                    errors.Add(property, $"the rule's {property} is {given}; give an id that the problem has.");
            }
        }
    }

    private static void ValidateValue(Rule rule, int dayLength, ProblemErrors errors)
    {
        var (label, least, most) = rule.Kind.ValueKind() switch
        {
            RuleValue.Day => ("the rule's day", 1, Limits.MaxDays),
            RuleValue.Time => ("the rule's time", 0, dayLength - 1),
            RuleValue.Count => ("the rule's number", 1, Limits.MaxTechnicians),
            _ => ("", int.MinValue, int.MaxValue),
        };
        if (rule.Value is { } value)
            errors.RequireRange(nameof(rule.Value), label, value, least, most);
    }
}
