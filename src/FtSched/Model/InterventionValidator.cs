namespace FtSched.Model;

/// <summary>The part of <see cref="ProblemValidator"/> that concerns interventions.</summary>
internal sealed class InterventionValidator(ProblemDefinition definition, ProblemErrors errors)
{
    private readonly Dictionary<int, int> indexOfId = new(definition.Interventions.Length);
    private readonly bool[] isRequired = new bool[definition.DomainCount * definition.LevelCount];

    public static void Validate(ProblemDefinition definition, ProblemErrors errors) =>
        new InterventionValidator(definition, errors).ValidateAll();

    private void ValidateAll()
    {
        var interventions = definition.Interventions;
        for (int index = 0; index < interventions.Length; index++)
        {
            if (interventions[index] is { } intervention)
                indexOfId.TryAdd(intervention.Id, index);
        }

        var predecessors = new int[interventions.Length][];
        for (int index = 0; index < interventions.Length; index++)
        {
            Intervention? intervention = interventions[index];
            errors.MoveTo(ProblemPart.Intervention, index, intervention?.Id);
            if (intervention is null)
            {
                errors.Add("", $"the intervention is null; remove it from the list.");
                predecessors[index] = [];
                continue;
            }

            ValidateNumbers(intervention, index);
            ValidateRequirements(intervention);
            DetailValidator.Validate(intervention.Details, errors);
            if (intervention.Record is { } record && RecordValidator.Fault(record) is { } fault)
                errors.Add(nameof(intervention.Record), $"{fault}");
            predecessors[index] = ResolvePredecessors(intervention);
        }

        foreach (int[] cycle in CycleFinder.Find(predecessors))
            ReportCycle(cycle);
    }

    private void ValidateNumbers(Intervention intervention, int index)
    {
        errors.RequireRange(nameof(intervention.Id), "the id", intervention.Id, 0, int.MaxValue);
        if (indexOfId[intervention.Id] != index)
            errors.Add(nameof(intervention.Id), $"the id is repeated; give each intervention an id of its own.");
        errors.RequireRange(nameof(intervention.Duration), "the duration", intervention.Duration, 1, int.MaxValue);
        errors.RequireRange(nameof(intervention.Priority), "the priority", intervention.Priority, 1, 4);
        if (intervention.OutsourcingCost is long cost)
            errors.RequireRange(nameof(intervention.OutsourcingCost), "the outsourcing cost", cost, 0, Limits.MaxCost);
    }

    private void ValidateRequirements(Intervention intervention)
    {
        const string Property = nameof(intervention.Requirements);
        if (intervention.Requirements.IsDefault)
        {
            errors.Add(Property, $"the requirements are not set; give a list, even if empty.");
            return;
        }

        Array.Clear(isRequired);
        foreach (var (domain, level, count) in intervention.Requirements)
        {
            if (!errors.RequireRange(Property, "a required domain", domain, 1, definition.DomainCount)
                || !errors.RequireRange(Property, "a required level", level, 1, definition.LevelCount))
            {
                continue;
            }

            if (count < 0 || count > Limits.MaxTechnicians)
            {
                string label = $"the count required in domain {domain}, level {level}";
                errors.RequireRange(Property, label, count, 0, Limits.MaxTechnicians);
            }

            int skill = ((domain - 1) * definition.LevelCount) + level - 1;
            if (isRequired[skill])
                errors.Add(Property, $"domain {domain}, level {level} is required twice; keep one count.");
            isRequired[skill] = true;
        }
    }

    private int[] ResolvePredecessors(Intervention intervention)
    {
        const string Property = nameof(intervention.Predecessors);
        if (intervention.Predecessors.IsDefault)
        {
            errors.Add(Property, $"the predecessors are not set; give a list, even if empty.");
            return [];
        }

        var indices = new List<int>(intervention.Predecessors.Length);
        foreach (int id in intervention.Predecessors)
        {
            if (indexOfId.TryGetValue(id, out int index))
                indices.Add(index);
            else
                errors.Add(Property, $"predecessor {id} is unknown; add that intervention or correct the id.");
        }

        return [.. indices];
    }

    private void ReportCycle(int[] cycle)
    {
        string ids = string.Join(" -> ", cycle.Append(cycle[0]).Select(index => definition.Interventions[index].Id));
        errors.MoveTo(ProblemPart.Intervention, cycle[0], definition.Interventions[cycle[0]].Id);
        errors.Add(
            nameof(Intervention.Predecessors),
            $"the predecessors form a cycle, each waiting for the next: {ids}; remove one of these links.");
    }
}
