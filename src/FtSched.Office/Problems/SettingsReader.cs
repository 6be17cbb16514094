using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>Reads the settings. A wrong or missing one gets a stand-in, so that the other sheets can be read.</summary>
internal sealed class SettingsReader
{
    private const int MostHolidays = 10_000;
    private const int LastFirstYear = 2999;

    private readonly Table? table;
    private readonly Dictionary<Column, SheetRow> rowOf = [];

    public SettingsReader(SheetSet sheets)
    {
        var errors = sheets.Errors;
        table = sheets.Open(ProblemLayout.Settings);
        table?.Drop(table.Rows.FindAll(row => !Register(table, row, sheets.Glossary)));
        if (table is not null && !rowOf.ContainsKey(Setting.FirstDate))
            table.Report("the setting 'First date' is missing; add it, with a date like 2027-01-25.");
        if (rowOf.TryGetValue(Setting.Holidays, out var holidays))
        {
            table!.Columns.ReportStrays(
                table.Columns.Continuing(table.IndexOf(Setting.Value)), Setting.Value, DateToken.Opens, [holidays]);
        }

        // The rest of a newer file may mean something else, so its errors would mislead.
        if (!Read(Setting.Version, FormatVersion.Check, false) && Text(Setting.Version) != "")
            throw errors.ToException();
        Levels = Read<int?>(Setting.Levels, text => NumberText.Whole(text, "the level", 1, Limits.MaxLevels), null);
    }

    /// <summary>The highest level, if it is stated.</summary>
    public int? Levels { get; }

    public DateReader MakeDateReader(IEnumerable<string> otherCells) => new(
        otherCells.Append(Text(Setting.FirstDate)).Append(Text(Setting.Holidays)),
        Read<bool?>(Setting.DateOrder, text => IsDayFirst(text), null));

    /// <summary>A definition with no domains, technicians or interventions yet.</summary>
    public ProblemDefinition ReadDefinition(string defaultName, DateReader dates, AbsenceSheets sheets)
    {
        var first = DefaultCalendar.FirstDate;
        if (rowOf.TryGetValue(Setting.FirstDate, out var row))
            first = table!.Read(row, Setting.Value, text => ReadFirstDate(text, dates), first);
        dates.Near = first;
        var calendar = new WorkCalendar { FirstDate = first };
        var (hours, dayLength) = ReadHours(calendar);
        return new ProblemDefinition
        {
            Name = Read(Setting.Name, text => text, defaultName),
            DomainCount = 1,
            LevelCount = 1,
            Technicians = [],
            Interventions = [],
            DayLength = dayLength,
            Budget = Read(Setting.Budget, ReadBudget, 0),
            Weights = Read(Setting.Weights, ReadWeights, PriorityWeights.Challenge),
            Calendar = hours with
            {
                WorkingDays = Read(Setting.WorkingDays, WeekdayText.Read, calendar.WorkingDays),
                Holidays = ReadHolidays(dates, sheets),
                TimeZone = Read<string?>(Setting.TimeZone, TimeZoneText.Read, null),
            },
        };
    }

    private static DateOnly ReadFirstDate(string text, DateReader dates) =>
        dates.Read(text) is { Year: <= LastFirstYear } date
            ? date
            : throw new CellException($"the first date {Words.Quote(text)} is after {LastFirstYear}; check its year.");

    // False for a row that is no setting. One that nearly is would change the schedule, so it is an error.
    private bool Register(Table settings, SheetRow row, Glossary glossary)
    {
        string label = settings.Text(row, Setting.Label);
        string? said = glossary.OfHeading(settings.Kind, settings.Source, label, Setting.All.Append(Meanings.Ignore));
        string NameOf(Column each) => settings.Sheet.Keys is null ? each.Name : each.Key;
        if (Meanings.Find(Setting.All, said ?? label) is { } setting)
        {
            if (!rowOf.TryAdd(setting, row))
                settings.Report(row, Setting.Label, $"'{setting.Name}' is set twice; remove one.");
            if (setting == Setting.Budget && NumberText.ScaleFault(label) is { } fault)
                settings.Report(row, Setting.Label, fault);
            return true;
        }

        if (said is null && settings.Text(row, Setting.Value) != ""
            && Setting.All.FirstOrDefault(each => each.IsMisspeltAs(label) || Words.IsTypoOf(label, each.Key)
                || (each != Setting.Name && each != Setting.Version && each.IsMentionedIn(label, Column.AliasRank)
                    && !settings.Texts(Setting.Label).Any(each.Matches))) is { } near)
        {
            settings.Report(row, Setting.Label, $"no setting {Words.Quote(label)}; did you mean '{NameOf(near)}'?");
        }

        return false;
    }

    private string Text(Column setting) =>
        rowOf.TryGetValue(setting, out var row) ? table!.Text(row, Setting.Value) : "";

    private T Read<T>(Column setting, Func<string, T> parse, T fallback) =>
        Text(setting) == "" ? fallback : table!.Read(rowOf[setting], Setting.Value, parse, fallback);

    private (WorkCalendar Calendar, int DayLength) ReadHours(WorkCalendar calendar)
    {
        var (start, end) = Read(Setting.Hours, ClockText.ReadSpan, (8 * 60, 16 * 60));
        var (pause, resume) = Read(Setting.Break, ReadBreak, (0, 0));
        int working = end - start - (resume - pause), unit = Read(Setting.Unit, ReadUnit, 1);
        calendar = calendar with { DayStart = ClockText.ToTime(start), MinutesPerUnit = unit };
        if (resume > pause)
            calendar = calendar with { BreakStart = ClockText.ToTime(pause), BreakMinutes = resume - pause };
        return (calendar, working / unit);

        (int, int) ReadBreak(string text) => Words.IsNothing(text) ? (0, 0)
            : ClockText.ReadSpan(text) is var span && span.Start > start && span.End < end ? span
            : throw new CellException($"the break {Words.Quote(text)} is not within the working hours, "
                + $"{ClockText.WriteSpan(start, end)}; move it, or leave it empty.");

        int ReadUnit(string text) =>
            NumberText.Whole(text, "a unit", 1, ClockText.MinutesPerDay) is var minutes && working % minutes == 0
                ? minutes
                : throw new CellException(
                    $"the day's {working} minutes are not a multiple of {minutes}; set this to 1.");
    }

    private static bool IsDayFirst(string text) => Words.Fold(text) switch
    {
        ['d' or 'j' or 't' or 'g', ..] => true,
        ['m', ..] => false,
        _ => throw new CellException($"the date order is {Words.Quote(text)}; write 'day first' or 'month first'."),
    };

    private long ReadBudget(string text) =>
        NumberText.Amount(text, "the budget", Limits.MaxCost, table!.Sheet.Separator);

    private static PriorityWeights ReadWeights(string text)
    {
        static int Weight(string each) => NumberText.Whole(each, "a weight", 0, Limits.MaxWeight);
        return Words.Split(text, ';', ',', '/', ' ') is [var t1, var t2, var t3, var t4]
            ? new(Weight(t1), Weight(t2), Weight(t3), Weight(t4))
            : throw new CellException($"the weights are {Words.Quote(text)}; give four, such as 28; 14; 4; 1.");
    }

    private ImmutableArray<DateOnly> ReadHolidays(DateReader dates, AbsenceSheets sheets)
    {
        var days = Read(Setting.Holidays, dates.ReadRanges, []).Concat(sheets.ReadHolidays(dates))
            .SelectMany(
                range => Enumerable.Range(range.First.DayNumber, range.Last.DayNumber - range.First.DayNumber + 1))
            .Take(MostHolidays + 1).Select(DateOnly.FromDayNumber).ToImmutableArray();
        if (days.Length <= MostHolidays)
            return days;
        string fault = $"there are over {MostHolidays} holidays; check the years.";
        if (Text(Setting.Holidays) != "")
            table!.Report(rowOf[Setting.Holidays], Setting.Value, fault);
        else
            table?.Report(fault);
        return [];
    }
}
