using System.CommandLine;
using FtSched.Generation;
using FtSched.Model;
using FtSched.Office;

namespace FtSched.Cli.Commands;

internal static class GenerateCommand
{
    private const string FamilyNames = "mixed, rare-skills, long-chains, short-interventions";

    public static Command Create()
    {
        var defaults = new GeneratorOptions();
        var folder = new Argument<string?>("folder")
        {
            Description = "Where the problem goes: a folder, or an .xlsx or .json file.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var output = new Option<string>("-o", "--output") { Description = "The folder, as an option." };
        var seed = Options.Seed();
        var family = new Option<string>("--family") { Description = $"One of {FamilyNames}; the first by default." };
        var interventions =
            Options.Number("--interventions", $"{defaults.Interventions} by default.", 0, Limits.MaxInterventions);
        var technicians =
            Options.Number("--technicians", $"{defaults.Technicians} by default.", 1, Limits.MaxTechnicians);
        var domains = Options.Number("--domains", "The family's own by default.", 1, Limits.MaxDomains);
        var levels = Options.Number("--levels", "The family's own by default.", 1, Limits.MaxLevels);
        var budget = Options.Number("--budget", "3% of all costs by default.", 0, Limits.MaxCost);
        var force = Options.Force();
        var command = new Command("generate", "Make a realistic problem from a seed.")
        {
            folder, output, seed, family, interventions, technicians, domains, levels, budget, force,
        };
        command.SetAction(parsed =>
        {
            string?[] places = [parsed.GetValue(folder), parsed.GetValue(output)];
            if (places.OfType<string>().ToArray() is not [var target])
                throw new UsageException("Give one folder for the problem, as in 'ftsched generate my-problem'.");

            var problem = ProblemGenerator.Generate(new GeneratorOptions
            {
                Seed = parsed.GetValue(seed) ?? defaults.Seed,
                Family = parsed.GetValue(family) is { } name ? FindFamily(name) : defaults.Family,
                Interventions = parsed.GetValue(interventions) ?? defaults.Interventions,
                Technicians = parsed.GetValue(technicians) ?? defaults.Technicians,
                Domains = parsed.GetValue(domains),
                Levels = parsed.GetValue(levels),
                Budget = parsed.GetValue(budget),
            });
            Target.Of(target, null, FileForm.Roadef).WriteProblem(problem, parsed.GetValue(force));
            return ExitCode.Done;
        });
        return command;
    }

    private static Family FindFamily(string name) =>
        name.All(letter => char.IsAsciiLetter(letter) || letter == '-')
        && Enum.TryParse(name.Replace("-", ""), ignoreCase: true, out Family family)
            ? family
            : throw new UsageException($"There is no family '{name}'; choose from {FamilyNames}.");
}
