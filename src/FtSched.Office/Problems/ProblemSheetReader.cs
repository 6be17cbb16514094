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
        sheets.Options = options ?? new();
        try
        {
            return new(Read(sheets), [.. sheets.Notices], [.. sheets.Readings]);
        }
        catch (TableException error)
        {
            error.Sheets = [.. sheets.Readings];
            throw;
        }
    }

    public static Problem Read(SheetSet sheets)
    {
        var errors = sheets.Errors;
        Table? Open(Column name, Column[] columns, int most) =>
            sheets.Find(name, isRequired: name != Rules) is { } sheet && (name != Rules || sheet.Rows.Count > 0)
            && Table.Open(sheet, columns, errors, keepsOtherRows: name == Technicians) is { } table
            && table.HasAtMost(most, name.Key) ? table : null;

        var settings = new SettingsReader(sheets.Require(Settings), errors);
        var staff = Open(Technicians, TechnicianColumns, Limits.MaxTechnicians);
        var work = Open(Interventions, InterventionColumns, Limits.MaxInterventions);
        var rules = Open(Rules, RuleTable.Columns, RuleReader.MaxRules);

        var dates = settings.MakeDateReader([.. staff?.Texts(Absences) ?? [], .. RuleReader.Dates(rules)]);
        var definition = settings.ReadDefinition(sheets.Title, dates);
        var timetable = new Timetable(definition.Calendar!, definition.DayLength);
        int levels = settings.Levels ?? Limits.MaxLevels;
        var technicians = staff is null ? null : new TechnicianReader(staff, work?.Texts(Needs) ?? [], levels);
        var interventions = work is null ? null : new InterventionReader(work);
        var needs = technicians is { DomainNames.IsEmpty: false } ? new NeedsText(technicians.Domains, levels) : null;
        definition = definition with
        {
            DomainNames = technicians?.DomainNames ?? [],
            DomainCount = technicians?.DomainNames.Length ?? 0,
            Technicians = technicians?.Read(dates, timetable) ?? [],
            Interventions = interventions?.Read(definition, needs) ?? [],
            Rules = rules is null ? [] : new RuleReader(rules, definition, timetable, dates)
            {
                Technicians = technicians?.Names,
                Interventions = interventions?.References,
            }.Read(),
        };
        errors.ThrowIfAny();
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
