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
        (RuleKind.PinToDay, new("on day", "pin to day", "on date", "on")
        {
            Also = ["le jour, à la date, am Tag, am Datum, el día, il giorno, op dag, op datum"],
        }),
        (RuleKind.PinToTime, new("at time", "pin to time", "at")
        {
            Also = ["à l'heure, um, zur Uhrzeit, a la hora, all'ora, op tijdstip, om"],
        }),
        (RuleKind.PinToTechnician, new("done by", "pin to technician", "by")
        {
            Also = ["fait par, réalisé par, erledigt von, durch, hecho por, fatto da, gedaan door, door"],
        }),
        (RuleKind.EarliestDay, new("earliest day", "earliest", "earliest date", "not before")
        {
            Also = ["au plus tôt, pas avant, frühestens, no antes de, non prima di, niet voor, op zijn vroegst"],
        }),
        (RuleKind.LatestDay, new("latest day", "latest", "latest date", "not after", "deadline")
        {
            Also = ["au plus tard, pas après, spätestens, a más tardar, entro, al più tardi, uiterlijk"],
        }),
        (RuleKind.NeverOutsource, new("never outsource", "never outsourced")
        {
            Also = ["ne jamais sous-traiter, nie fremdvergeben, nunca subcontratar, mai subappaltare",
                "nooit uitbesteden"],
        }),
        (RuleKind.AlwaysOutsource, new("always outsource", "always outsourced", "outsource")
        {
            Also = ["toujours sous-traiter, immer fremdvergeben, siempre subcontratar",
                "sempre subappaltare, altijd uitbesteden"],
        }),
        (RuleKind.AlwaysTogether, new("always together", "together")
        {
            Also = ["toujours ensemble, immer zusammen, siempre juntos, sempre insieme, altijd samen"],
        }),
        (RuleKind.NeverTogether, new("never together", "apart")
        {
            Also = ["jamais ensemble, nie zusammen, nunca juntos, mai insieme, nooit samen"],
        }),
        (RuleKind.Barred, new("not done by", "barred", "barred from", "not by")
        {
            Also = ["pas fait par, pas par, nicht von, nicht durch, no hecho por, non fatto da, niet door"],
        }),
        (RuleKind.LargestTeam, new("largest team", "seats")
        {
            Also = ["plus grande équipe, größtes Team, equipo más grande, squadra più grande, grootste team"],
        }),
        (RuleKind.MostTeams, new("most teams a day", "most teams", "vans")
        {
            Also = ["équipes par jour, Teams pro Tag, equipos por día, squadre al giorno, teams per dag"],
        }),
    ];

    public static readonly Column Kind = new("Rule", "Kind")
    {
        IsRequired = true,
        Width = 20,
        Choices = [.. Kinds.Select(each => each.Words.Name)],
        Help = "Choose a rule, then fill in the cells that it needs.",
        Also = ["Règle, Contrainte", "Regel", "Regla", "Regola", "Type"],
    };

    public static readonly Column Work = new("Intervention", "Id")
    {
        Width = 15,
        IsText = true,
        Help = "An id. Leave it empty for always together, never together, largest team and most teams a day.",
        IsShown = true,
        Also = ["Job, Task", "Tâche", "Auftrag, Einsatz", "Intervención, Tarea", "Intervento", "Opdracht, Interventie"],
    };

    public static readonly Column Person = new("Technician", "Name")
    {
        Width = 24,
        Help = "A name, for done by, not done by, always together and never together.",
        IsShown = true,
        Also = ["Technicien, Nom", "Techniker, Mitarbeiter", "Técnico, Nombre", "Nome", "Technicus, Monteur, Naam"],
    };

    public static readonly Column Other = new("Other technician", "With")
    {
        Width = 24,
        Help = "The second name, for always together and never together.",
        IsShown = true,
        Also = ["Autre technicien, Avec", "Anderer Techniker, Mit", "Otro técnico, Con", "Altro tecnico",
            "Andere technicus, Andere monteur, Met"],
    };

    public static readonly Column Value = new("Value")
    {
        Width = 20,
        Help = "A date for on day, earliest day and latest day. A time for at time. "
            + "A number for largest team and most teams a day.",
        Also = Setting.Value.Also,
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
            rule.Kind.ValueKind() switch
            {
                RuleValue.Day => problem.Timetable!.DateOf(rule.Value!.Value),
                RuleValue.Time => problem.Timetable!.StartOf(rule.Value!.Value),
                _ => rule.Value,
            },
        ]));
        return new(ProblemLayout.Rules.Name, Columns, [.. rows]) { Note = ProblemLayout.Rules.Help! };
    }
}
