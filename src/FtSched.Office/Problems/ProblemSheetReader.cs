using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Places;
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
            Notice[] notices = [.. Tables().SelectMany(TableAccount.Notices), .. sheets.Notices, .. others];
            return new(problem, [.. notices], [.. Readings()])
            {
                IsDayFirst = sheets.IsDayFirst,
                WorkHeadings = [.. Tables().Where(table => table.Kind == Interventions).SelectMany(SaidHeadings)],
            };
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
        var places = new PlaceReader(sheets);
        var work = AtMost(Limits.MaxInterventions, sheets.Open(Interventions, InterventionReader.Prepare));
        var layout = new StaffLayout(work?.Texts(Needs) ?? [], places);
        var staff = AtMost(Limits.MaxTechnicians, sheets.Open(Technicians, layout.Prepare, layout.IsNeeded));
        var rules = AtMost(RuleReader.MaxRules, sheets.Open(Rules, RuleReader.Prepare));
        var away = new AbsenceSheets(sheets, staff?.Texts(Name) ?? []);

        int levels = settings.Levels ?? Limits.MaxLevels;
        var technicians = staff is null ? null : new TechnicianReader(staff, levels, places);
        var interventions = work is null ? null : new InterventionReader(work, places, sheets);
        var dates = settings.MakeDateReader(
            [.. technicians?.DateTexts ?? [], .. away.Texts, .. RuleReader.Dates(rules)],
            [.. interventions?.DateTexts ?? [], .. technicians?.NewerDateTexts ?? []]);
        dates = !dates.HasOrder && sheets.IsDayFirst is { } isDayFirst ? new([], isDayFirst) : dates;
        sheets.IsDayFirst = dates.IsDayFirst;
        var definition = settings.ReadDefinition(sheets.Title, dates, away);
        dates.Zone = definition.Calendar!.TimeZone;
        var timetable = new Timetable(definition.Calendar, definition.DayLength);
        var needs = technicians is { DomainNames.IsEmpty: false } ? new NeedsText(technicians.Domains, levels) : null;
        definition = definition with
        {
            DomainNames = technicians?.DomainNames ?? [],
            DomainCount = technicians?.DomainNames.Length ?? 0,
            Technicians = technicians?.Read(dates, timetable, definition.DayLength, away) ?? [],
        };
        definition = definition with
        {
            Interventions = interventions?.Read(definition, needs, dates) ?? [],
            Rules = rules is null ? [] : new RuleReader(rules, definition, timetable, dates)
            {
                Technicians = technicians?.Names,
                Interventions = interventions?.References,
            }.Read(),
            Base = settings.ReadBase(places),
        };
        sheets.Errors.ThrowIfAny();
        technicians!.TellUnneeded(definition.Interventions);
        definition = places.Complete(definition);
        var blame = new Blame(sheets, settings, places, staff!, interventions!);
        try
        {
            var problem = new Problem(definition with { LevelCount = settings.Levels ?? HighestLevel(definition) });
            sheets.Notices.AddRange(problem.Warnings.Select(blame.Warning));
            return problem;
        }
        catch (InvalidProblemException invalid)
        {
            throw new TableException([.. invalid.Errors.Select(blame.Error)], invalid.ErrorCount);
        }
    }

    private static IEnumerable<HeadingMeaning> SaidHeadings(Table table) => Enumerable.Range(0, table.Columns.Count)
        .Where(index => table.Columns.Said(index) is not null)
        .Select(index => new HeadingMeaning(table.Kind.Name, table.Header[index], table.Columns.Said(index)!));

    public static int HighestLevel(ProblemDefinition definition) => definition.Technicians
        .SelectMany(each => each.Levels)
        .Concat(definition.Interventions.SelectMany(each => each.Requirements).Select(each => each.Level))
        .Append(1).Max();
}
