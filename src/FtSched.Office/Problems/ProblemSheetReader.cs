using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Problems;

/// <summary>The one reader of problems behind workbooks, CSV files and JSON.</summary>
internal static class ProblemSheetReader
{
    public static ProblemReading Load(SheetSet sheets, ReadOptions? options)
    {
        sheets.Options = options ?? sheets.Options;
        IEnumerable<Table> Tables() => sheets.Tables.OrderBy(table => (uint)Array.IndexOf(AllSheets, table.Kind));
        IEnumerable<SheetReading> Readings() => Tables()
            .Where(table => table.Sheet.Keys is null && table.Kind != Glossary.OwnSheet).Select(TableAccount.Reading);
        try
        {
            var problem = Read(sheets);

            // A folder's schedule is written beside its problem.
            var others = sheets.NameUnused(name => sheets.IsFolder && ScheduleLayout.IsOwnFile(name)).ToList();
            sheets.Glossary.DropUnused();
            return new(
                problem, [.. Tables().SelectMany(TableAccount.Notices), .. sheets.Notices, .. others], [.. Readings()]);
        }
        catch (TableException error)
        {
            error.Sheets = [.. Readings()];
            throw;
        }
    }

    public static Problem Read(SheetSet sheets)
    {
        static Table? AtMost(int most, Table? table) => table?.HasAtMost(most, table.Kind.Key) == true ? table : null;

        sheets.Glossary.Read(AllSheets, kind => Meanings.Of(kind).Concat(kind == Settings ? Setting.All : []));
        var settings = new SettingsReader(sheets);
        var work = AtMost(Limits.MaxInterventions, sheets.Open(Interventions, InterventionReader.Prepare));
        var layout = new StaffLayout(work?.Texts(Needs) ?? []);
        var staff = AtMost(Limits.MaxTechnicians, sheets.Open(Technicians, layout.Prepare, layout.IsNeeded));
        var rules = AtMost(RuleReader.MaxRules, sheets.Open(Rules, RuleReader.Prepare));
        var away = new AbsenceSheets(sheets, staff?.Texts(Name) ?? []);

        int levels = settings.Levels ?? Limits.MaxLevels;
        var technicians = staff is null ? null : new TechnicianReader(staff, levels);
        var dates =
            settings.MakeDateReader([.. technicians?.DateTexts ?? [], .. away.Texts, .. RuleReader.Dates(rules)]);
        var definition = settings.ReadDefinition(sheets.Title, dates, away);
        var timetable = new Timetable(definition.Calendar!, definition.DayLength);
        var interventions = work is null ? null : new InterventionReader(work);
        var needs = technicians is { DomainNames.IsEmpty: false } ? new NeedsText(technicians.Domains, levels) : null;
        definition = definition with
        {
            DomainNames = technicians?.DomainNames ?? [],
            DomainCount = technicians?.DomainNames.Length ?? 0,
            Technicians = technicians?.Read(dates, timetable, away) ?? [],
            Interventions = interventions?.Read(definition, needs) ?? [],
            Rules = rules is null ? [] : new RuleReader(rules, definition, timetable, dates)
            {
                Technicians = technicians?.Names,
                Interventions = interventions?.References,
            }.Read(),
        };
        sheets.Errors.ThrowIfAny();
        try
        {
            return new Problem(definition with { LevelCount = settings.Levels ?? HighestLevel(definition) });
        }
        catch (InvalidProblemException invalid)
        {
            throw new TableException(
                [.. invalid.Errors.Select(error => new CellError(sheets.Source, error.Message))], invalid.ErrorCount);
        }
    }

    private static int HighestLevel(ProblemDefinition definition) => definition.Technicians
        .SelectMany(each => each.Levels)
        .Concat(definition.Interventions.SelectMany(each => each.Requirements).Select(each => each.Level))
        .Append(1).Max();
}
