using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>The supervisor's rules as a table: its columns, the words for each kind, and its rows.</summary>
internal static class RuleTable
{
    public static readonly ImmutableArray<(RuleKind Kind, Column Words)> Kinds =
    [
        (RuleKind.PinToDay, new("on day", "pin to day", "on date", "on")),
        (RuleKind.PinToTime, new("at time", "pin to time", "at")),
        (RuleKind.PinToTechnician, new("done by", "pin to technician", "by")),
        (RuleKind.EarliestDay, new("earliest day", "earliest", "earliest date", "not before")),
        (RuleKind.LatestDay, new("latest day", "latest", "latest date", "not after", "deadline")),
        (RuleKind.NeverOutsource, new("never outsource", "never outsourced")),
        (RuleKind.AlwaysOutsource, new("always outsource", "always outsourced", "outsource")),
        (RuleKind.AlwaysTogether, new("always together", "together")),
        (RuleKind.NeverTogether, new("never together", "apart")),
        (RuleKind.Barred, new("not done by", "barred", "barred from", "not by")),
        (RuleKind.LargestTeam, new("largest team", "seats")),
        (RuleKind.MostTeams, new("most teams a day", "most teams", "vans")),
    ];

    public static readonly Column Kind = new("Rule", "Kind")
    {
        IsRequired = true,
        Width = 20,
        Choices = [.. Kinds.Select(each => each.Words.Name)],
        Help = "Choose a rule, then fill in the cells that it needs.",
    };

    public static readonly Column Work = new("Intervention", "Id")
    {
        Width = 15,
        IsText = true,
        Help = "An id. Leave it empty for always together, never together, largest team and most teams a day.",
    };

    public static readonly Column Person = new("Technician", "Name")
    {
        Width = 24,
        Help = "A name, for done by, not done by, always together and never together.",
    };

    public static readonly Column Other = new("Other technician", "With")
    {
        Width = 24,
        Help = "The second name, for always together and never together.",
    };

    public static readonly Column Value = new("Value")
    {
        Width = 20,
        Help = "A date for on day, earliest day and latest day. A time for at time. "
            + "A number for largest team and most teams a day.",
    };

    public static readonly Column[] Columns = [Kind, Work, Person, Other, Value];

    public static string WordsFor(RuleKind kind) => Kinds.First(each => each.Kind == kind).Words.Name;

    public static RuleKind? TryKind(string text) =>
        Kinds.Where(each => each.Words.Matches(text)).Select(each => (RuleKind?)each.Kind).FirstOrDefault();

    public static RuleKind ReadKind(string text) => TryKind(text) ?? throw new CellException(text == ""
        ? "the rule is missing; choose one, or clear the row."
        : Words.Unknown("rule", text, Kind.Choices!, $"choose from {string.Join(", ", Kind.Choices!)}"));

    public static OutputTable Write(Problem problem, Naming naming)
    {
        string? Name(int? id) => id is null ? null : naming.Technician(id.Value);
        var rows = problem.Rules.Select(rule => new OutputRow(
        [
            WordsFor(rule.Kind),
            rule.InterventionId is { } id ? naming.Id(id) : null,
            Name(rule.TechnicianId),
            Name(rule.OtherTechnicianId),
            rule.Kind.Value() switch
            {
                RuleValue.Day => problem.Timetable!.DateOf(rule.Value!.Value),
                RuleValue.Time => problem.Timetable!.StartOf(rule.Value!.Value),
                _ => rule.Value,
            },
        ]));
        return new(ProblemLayout.Rules.Name, Columns, [.. rows])
        {
            Note = "Optional: what every schedule must respect, one rule a row. Select a cell for help.",
        };
    }
}
