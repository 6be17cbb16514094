using FtSched.Model;

namespace FtSched.Generation;

/// <summary>Makes realistic problems of any size, each of which has a valid schedule whatever the budget.</summary>
public static class ProblemGenerator
{
    private const int BudgetPercent = 3;

    /// <summary>Generates the problem that the options describe.</summary>
    /// <exception cref="InvalidProblemException">An option is out of range.</exception>
    public static Problem Generate(GeneratorOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        FamilyProfile profile = FamilyProfile.Of(options.Family) ?? throw new InvalidProblemException(
            $"the family is {options.Family}; give one of {string.Join(", ", Enum.GetNames<Family>())}.");
        profile = profile with
        {
            Domains = options.Domains ?? profile.Domains,
            Levels = options.Levels ?? profile.Levels,
        };
        var settings = new ProblemDefinition
        {
            Name = FormattableString.Invariant(
                $"{options.Family}-{options.Interventions}x{options.Technicians}-seed{options.Seed}"),
            DomainCount = profile.Domains,
            LevelCount = profile.Levels,
            Technicians = [],
            Interventions = [],
            Budget = options.Budget ?? 0,
        };
        var errors = new ProblemErrors();
        errors.RequireRange(
            nameof(options.Technicians), "the number of technicians", options.Technicians, 1, Limits.MaxTechnicians);
        errors.ThrowIfAny();
        ProblemValidator.ThrowIfSettingsInvalid(settings, options.Technicians, options.Interventions);

        var dice = new Dice(options.Seed);
        var technicians = new TechnicianGenerator(profile, dice).Generate(options.Technicians);
        var interventions = new InterventionGenerator(profile, technicians, dice).Generate(options.Interventions);
        return new Problem(settings with
        {
            Technicians = technicians,
            Interventions = interventions,
            Budget = options.Budget ?? (interventions.Sum(each => each.OutsourcingCost ?? 0) * BudgetPercent / 100),
        });
    }
}
