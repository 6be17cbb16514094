using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>Reads the settings. A wrong or missing one gets a stand-in, so that the other sheets can be read.</summary>
internal sealed class SettingsReader
{
    private const int MostHolidays = 10_000;

    private readonly Table? table;
    private readonly Dictionary<Column, SheetRow> rowOf = [];

    public SettingsReader(Sheet? sheet, CellErrors errors)
    {
        table = sheet is null ? null : Table.Open(sheet, [Setting.Label, Setting.Value], errors);
        foreach (var row in table?.Rows ?? [])
            Register(table!, row);
        if (table is not null && !rowOf.ContainsKey(Setting.FirstDate))
            errors.Add(table.Sheet.Error("the setting 'First date' is missing; add it, with a date like 2027-01-25."));

        if (rowOf.TryGetValue(Setting.Holidays, out var holidays))
            table!.ReportStrays(Setting.Value, DateToken.Opens, [holidays]);

        // The rest of a newer file may mean something else, so its errors would mislead.
        if (!Read(Setting.Version, CheckVersion, false) && Text(Setting.Version) != "")
            throw errors.ToException();
        Levels = Read<int?>(Setting.Levels, text => NumberText.Whole(text, "the level", 1, Limits.MaxLevels), null);
    }

    /// <summary>The highest level, if it is stated.</summary>
    public int? Levels { get; }

    public static bool CheckVersion(string text) => NumberText.TryDecimal(text) == ProblemLayout.Version
        ? true
        : throw new CellException(
            $"the format version is {Words.Quote(text)}, and this ftsched reads {ProblemLayout.Version}; upgrade it.");

    public DateReader MakeDateReader(IEnumerable<string> otherCells) => new(
        otherCells.Append(Text(Setting.FirstDate)).Append(Text(Setting.Holidays)),
        Read<bool?>(Setting.DateOrder, text => IsDayFirst(text), null));

    /// <summary>A definition with no domains, technicians or interventions yet.</summary>
    public ProblemDefinition ReadDefinition(string defaultName, DateReader dates)
    {
        var first = DefaultCalendar.FirstDate;
        if (rowOf.TryGetValue(Setting.FirstDate, out var row))
            first = table!.Read(row, Setting.Value, dates.Read, first);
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
                Holidays = Read(Setting.Holidays, text => ReadHolidays(text, dates), []),
                TimeZone = Read<string?>(Setting.TimeZone, TimeZoneText.Read, null),
            },
        };
    }

    private void Register(Table settings, SheetRow row)
    {
        string label = settings.Text(row, Setting.Label);
        var names = Setting.All.Select(each => settings.Sheet.Keys is null ? each.Name : each.Key);
        if (Array.Find(Setting.All, each => each.Matches(label)) is { } setting)
        {
            if (!rowOf.TryAdd(setting, row))
                settings.Report(row, Setting.Label, $"'{setting.Name}' is set twice; remove one.");
        }
        else if (settings.Text(row, Setting.Value) != "")
        {
            string fix = $"choose from {string.Join(", ", names)}";
            settings.Report(row, Setting.Label, Words.Unknown("setting", label, names, fix));
        }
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
        ['d' or 'j', ..] => true,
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

    private static ImmutableArray<DateOnly> ReadHolidays(string text, DateReader dates)
    {
        var days = dates.ReadRanges(text)
            .SelectMany(
                range => Enumerable.Range(range.First.DayNumber, range.Last.DayNumber - range.First.DayNumber + 1))
            .Take(MostHolidays + 1).Select(DateOnly.FromDayNumber).ToImmutableArray();
        return days.Length <= MostHolidays
            ? days
            : throw new CellException($"there are over {MostHolidays} holidays; check the years.");
    }
}
