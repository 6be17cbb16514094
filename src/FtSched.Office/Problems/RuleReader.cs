using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.RuleTable;

namespace FtSched.Office.Problems;

/// <summary>Reads each rule by itself. Whether the rules agree is for the solver to say.</summary>
internal sealed class RuleReader(Table table, ProblemDefinition settings, Timetable timetable, DateReader dates)
{
    public const int MaxRules = 100_000;

    /// <summary>Null if their sheet is unreadable, when every name would be blamed for it.</summary>
    public required NameIndex? Technicians { get; init; }

    /// <inheritdoc cref="Technicians"/>
    public required NameIndex? Interventions { get; init; }

    /// <summary>The cells with dates; a time such as 8.30 says nothing of the order of day and month.</summary>
    public static IEnumerable<string> Dates(Table? table) => table is null ? [] : table.Rows
        .Where(row => TryKind(table.Text(row, Kind))?.ValueKind() == RuleValue.Day)
        .Select(row => table.Text(row, Value));

    public static void Prepare(Table table) => table.Tidy(row => TryKind(table.Text(row, Kind)) is not null
        || (!Remarks.IsSentence(table.Text(row, Kind)) && Columns.Count(column => table.Text(row, column) != "") > 1));

    public ImmutableArray<Rule> Read()
    {
        ImmutableArray<Rule> rules = [.. table.Rows.Select(Read).OfType<Rule>()];
        Technicians?.TellRestored(table);
        Interventions?.TellRestored(table);
        return rules;
    }

    private Rule? Read(SheetRow row)
    {
        if (table.Read<RuleKind?>(row, Kind, text => ReadKind(text), null) is not { } kind)
            return null;
        var rule = new Rule
        {
            Kind = kind,
            InterventionId = Part(Work, kind.HasIntervention(), "an intervention", text => Interventions?.Find(text)),
            TechnicianId = Part(Person, kind.TechnicianCount() > 0, "a technician", text => Technicians?.Find(text)),
            OtherTechnicianId =
                Part(Other, kind.TechnicianCount() > 1, "a second technician", text => Technicians?.Find(text)),
            Value = Part(Value, kind.ValueKind() != RuleValue.None, ValueName(kind), text => ReadValue(kind, text)),
        };
        if (rule.TechnicianId is not null && rule.TechnicianId == rule.OtherTechnicianId)
            table.Report(row, Other, "the rule names one technician twice; give two.");
        return rule;

        int? Part(Column column, bool isUsed, string what, Func<string, int?> parse)
        {
            string text = table.Text(row, column), name = $"the rule '{WordsFor(kind)}'";
            if (isUsed && text != "")
                return table.Read(row, column, parse, null);
            if (isUsed)
                table.Report(row, column, $"{name} needs {what}; give it under '{column.Name}'.");
            else if (!Words.IsNothing(text))
                table.Report(row, column, $"{name} does not use {Words.Quote(text)}; clear it, or add a rule for it.");
            return null;
        }
    }

    private static string ValueName(RuleKind kind) =>
        kind.ValueKind() switch { RuleValue.Day => "a date", RuleValue.Time => "a time", _ => "a number" };

    private int ReadValue(RuleKind kind, string text) => kind.ValueKind() switch
    {
        RuleValue.Day => ReadDay(kind, dates.Read(text)) is var day && day <= Limits.MaxDays
            ? day
            : throw new CellException(
                $"{Words.Quote(text)} is over {Limits.MaxDays} working days away; check its year."),
        RuleValue.Time => ClockText.ReadStart(text, settings, timetable) is var start && start < settings.DayLength
            ? start
            : throw new CellException($"the day ends at {Words.Quote(text)}; give an earlier time."),
        _ => NumberText.Whole(text, "the number", 1, Limits.MaxTechnicians),
    };

    // A limit may fall on a weekend; it then means the nearest working date within it.
    private int ReadDay(RuleKind kind, DateOnly date) => kind switch
    {
        RuleKind.EarliestDay => timetable.DayOnOrAfter(date),
        RuleKind.LatestDay when date >= timetable.DateOf(1) => AbsenceText.DayOnOrBefore(date, timetable),
        _ => AbsenceText.WorkingDay(date, timetable),
    };
}
