using System.CommandLine;
using System.Globalization;
using FtSched.Model;
using FtSched.Planning;

namespace FtSched.Cli.Commands;

/// <summary>The options by which a manager gives changes of their own.</summary>
internal sealed class WhatIfOptions
{
    private const string TrainForm = "technician:domain[:level]";
    private const string HireForm = "domain:level,...";
    private const string AbsenceForm = "technician:day:new-day";

    private readonly Option<string[]> train = Repeated("--train", TrainForm, "one level up, or to that level");
    private readonly Option<string[]> hire = Repeated("--hire", HireForm, "a new technician with these levels");
    private readonly Option<string[]> absence = Repeated("--move-absence", AbsenceForm, "a day off moves");
    private readonly Option<long?> budget = Options.Number("--add-budget", "What if: more budget.", 0, Limits.MaxCost);

    public Option[] All => [train, hire, absence, budget];

    public List<Change> Read(ParseResult parsed, Problem problem) =>
    [
        .. (parsed.GetValue(train) ?? []).Select(text => Training(problem, text)),
        .. (parsed.GetValue(hire) ?? []).Select(text => Hire(problem, text)),
        .. (parsed.GetValue(absence) ?? []).Select(text => Absence(problem, text)),
        .. parsed.GetValue(budget) is { } amount ? [Change.AddBudget(amount)] : Array.Empty<Change>(),
    ];

    private static Option<string[]> Repeated(string name, string form, string meaning) =>
        new(name) { Description = $"What if: {meaning}.", HelpName = form };

    private static Change Training(Problem problem, string text)
    {
        string[] parts = Parts(text, 2, 3, TrainForm);
        var (id, domain) = (UserWords.Technician(problem, parts[0]), UserWords.Domain(problem, parts[1]));
        int next = problem.Technicians.First(each => each.Id == id).Levels[domain - 1] + 1;
        return Change.Train(id, domain, Level(problem, parts.Length == 3 ? parts[2] : $"{next}"));
    }

    private static Change Hire(Problem problem, string text)
    {
        int[] levels = new int[problem.DomainCount];
        foreach (string[] parts in text.Split(',', ';').Select(skill => Parts(skill, 2, 2, HireForm)))
            levels[UserWords.Domain(problem, parts[0]) - 1] = Level(problem, parts[1]);
        return Change.Hire(levels);
    }

    private static Change Absence(Problem problem, string text)
    {
        string[] parts = Parts(text, 3, 3, AbsenceForm);
        var (from, to) = (UserWords.Day(problem, parts[1]), UserWords.Day(problem, parts[2]));
        return Change.MoveAbsence(UserWords.Technician(problem, parts[0]), [from], [to]);
    }

    private static string[] Parts(string text, int least, int most, string form) =>
        text.Split(':', StringSplitOptions.TrimEntries) is var parts && parts.Length >= least && parts.Length <= most
            ? parts
            : throw new UsageException($"'{text}' is not of the form {form}.");

    private static int Level(Problem problem, string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int level) && level >= 0 && level <= problem.LevelCount
            ? level
            : throw new UsageException($"The level would be '{text}', but levels go from 0 to {problem.LevelCount}.");
}
