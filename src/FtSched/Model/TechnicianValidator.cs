namespace FtSched.Model;

/// <summary>The part of <see cref="ProblemValidator"/> that concerns technicians.</summary>
internal static class TechnicianValidator
{
    public static void Validate(ProblemDefinition definition, ProblemErrors errors)
    {
        var ids = new HashSet<int>();
        for (int index = 0; index < definition.Technicians.Length; index++)
        {
            Technician? technician = definition.Technicians[index];
            errors.MoveTo(ProblemPart.Technician, index, technician?.Id);
            if (technician is null)
            {
                errors.Add("", $"the technician is null; remove it from the list.");
                continue;
            }

            errors.RequireRange(nameof(technician.Id), "the id", technician.Id, 0, int.MaxValue);
            if (!ids.Add(technician.Id))
                errors.Add(nameof(technician.Id), $"the id is repeated; give each technician an id of their own.");
            ValidateLevels(technician, definition, errors);
            ValidateDaysOff(technician, errors);
            DetailValidator.Validate(technician.Details, errors);
        }
    }

    private static void ValidateLevels(Technician technician, ProblemDefinition definition, ProblemErrors errors)
    {
        const string Property = nameof(technician.Levels);
        int given = technician.Levels.IsDefault ? 0 : technician.Levels.Length;
        if (given != definition.DomainCount)
        {
            errors.Add(Property, $"{given} levels are given; give {definition.DomainCount}, one for each domain.");
            return;
        }

        int highest = definition.LevelCount;
        for (int domain = 1; domain <= given; domain++)
        {
            int level = technician.Levels[domain - 1];
            if (level < 0 || level > highest)
                errors.Add(Property, $"the level in domain {domain} is {level}; give a number from 0 to {highest}.");
        }
    }

    private static void ValidateDaysOff(Technician technician, ProblemErrors errors)
    {
        const string Property = nameof(technician.DaysOff);
        if (technician.DaysOff.IsDefault)
        {
            errors.Add(Property, $"the days off are not set; give a list, even if empty.");
            return;
        }

        foreach (int day in technician.DaysOff)
            errors.RequireRange(Property, "a day off", day, 1, Limits.MaxDays);
    }
}
