using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Places;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>Reads the settings. A wrong or missing one gets a stand-in, so that the other sheets can be read.</summary>
internal sealed class SettingsReader
{
    private const int MostHolidays = 10_000;
    private const int LastFirstYear = 2999;

    private readonly Table? table;
    private readonly Dictionary<Column, SheetRow> rowOf;

    public SettingsReader(SheetSet sheets)
    {
        var errors = sheets.Errors;
        rowOf = sheets.SettingRows;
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
        sheets.Version =
            Math.Max(sheets.Version, NumberText.TryWhole(Text(Setting.Version), 1, FormatVersion.Latest) ?? 1);

        // Version 1 left out the rows that it did not know, whatever they said.
        foreach (var setting in new[] { Setting.LastDate, Setting.Speed }.Where(each => sheets.Version == 1
            && Text(each) != "" && !Text(each).Any(char.IsAsciiDigit)))
        {
            LeaveOut(setting);
        }

        Levels = Read<int?>(Setting.Levels, text => NumberText.Whole(text, "the level", 1, Limits.MaxLevels), null);
    }

    /// <summary>The highest level, if it is stated.</summary>
    public int? Levels { get; }

    /// <param name="otherCells">The dates of the other sheets.</param>
    /// <param name="newerCells">
    /// Those that version 1 did not read, which must not change what it made of the rest.
    /// </param>
    public DateReader MakeDateReader(IEnumerable<string> otherCells, IEnumerable<string> newerCells)
    {
        string[] cells = [.. otherCells, Text(Setting.FirstDate), Text(Setting.Holidays)];
        var older = new DateReader(cells, Read<bool?>(Setting.DateOrder, text => IsDayFirst(text), null));
        string[] newer = [.. newerCells.Append(Text(Setting.LastDate)).Where(text => text != "")];
        return older.HasOrder || newer.Length == 0 ? older : new([.. cells, .. newer]);
    }

    /// <summary>A definition with no domains, technicians or interventions yet.</summary>
    public ProblemDefinition ReadDefinition(string defaultName, DateReader dates, AbsenceSheets sheets)
    {
        var first = DefaultCalendar.FirstDate;
        if (rowOf.TryGetValue(Setting.FirstDate, out var row))
            first = table!.Read(row, Setting.Value, text => ReadFirstDate(text, dates), first);
        dates.Near = first;
        var calendar = new WorkCalendar { FirstDate = first };
        var (hours, dayLength) = ReadHours(calendar);
        var definition = new ProblemDefinition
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
                LastDate =
                    Read<DateOnly?>(Setting.LastDate, text => Words.IsNothing(text) ? null : dates.Read(text), null),
            },
        };
        return definition with
        {
            Speed = Read(Setting.Speed, ReadSpeed, definition.Speed),
            TravelWeight = Read(Setting.TravelWeight, TravelWeightText.Read, definition.TravelWeight),
            LatenessWeight = Read(Setting.LatenessWeight, Weight, definition.LatenessWeight),
            OutsourcingWeight = Read(Setting.OutsourcingWeight, Weight, definition.OutsourcingWeight),
        };
    }

    /// <summary>Call it once the other places are known.</summary>
    public string? ReadBase(PlaceReader places)
    {
        string text = Text(Setting.Base);
        if (text == "")
            return null;
        if (places.IsListComplete || places.IsKnown(text) || CoordinateText.TryPair(text) is not null)
            return places.Read(OriginOf(Setting.Base)!.Value, Setting.Base.Name, null).Name;
        if (places.HasAny)
        {
            table!.Tell(NoticeKind.Assumed,
                $"the base {Words.Quote(text)} is no known place, so no day starts there; give its coordinates.");
        }

        LeaveOut(Setting.Base);
        return null;
    }

    public CellOrigin? OriginOf(Column? setting) => setting is not null && rowOf.TryGetValue(setting, out var row)
        ? new(table!, row, table!.IndexOf(Setting.Value))
        : null;

    private void LeaveOut(Column setting)
    {
        table!.Drop([rowOf[setting]]);
        rowOf.Remove(setting);
    }

    private double ReadSpeed(string text)
    {
        const double KilometresPerMile = 1.609344;
        string folded = Words.Fold(text), unit =
            $"{folded} {Words.Fold(table!.Text(rowOf[Setting.Speed], Setting.Label))}";
        return NumberText.TryDecimal(folded.Replace("km/h", "").Replace("km/u", "").Replace("kph", "")
            .Replace("mph", ""))
            is > 0 and var speed
            ? (double)speed * (unit.Contains("mph", StringComparison.Ordinal) ? KilometresPerMile : 1)
            : throw new CellException($"the speed is {Words.Quote(text)}; give km/h, such as 35.");
    }

    private static int Weight(string text) => NumberText.Whole(text, "a weight", 0, Limits.MaxWeight);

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
            && Setting.All.FirstOrDefault(each => each.Since > 1
                ? each != Setting.Base && Words.IsSlipOf(Column.Stem(label), Column.Stem(each.Name))
                : each.IsMisspeltAs(label) || Words.IsTypoOf(label, each.Key)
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
        var (start, end, gap) = Read(Setting.Hours, ClockText.ReadDay, (8 * 3600, 16 * 3600, (0, 0)));
        var (pause, resume) = Read(Setting.Break, ReadBreak, gap);
        if (gap != (0, 0) && (pause, resume) != gap)
            table!.Report(rowOf[Setting.Break], Setting.Value, "the working hours have another break; keep one.");
        int working = end - start - (resume - pause), minutes = Read(Setting.Unit, text => ReadUnit(text, 60), 1);
        int? seconds = Read<int?>(Setting.Seconds, text => ReadUnit(text, 1), null);
        if (minutes > 1 && seconds is not null && seconds != 60 * minutes)
        {
            table!.Report(rowOf[Setting.Seconds], Setting.Value,
                $"'{Setting.Unit.Name}' gives another unit; keep one of the two.");
        }

        if (Text(Setting.Seconds) == "" && (start % 60 != 0 || end % 60 != 0))
        {
            table!.Report(rowOf[Setting.Hours], Setting.Value,
                $"the hours have seconds; round them, or set '{Setting.Seconds.Name}' to 1.");
        }

        calendar =
            calendar with { DayStart = ClockText.ToTime(start), MinutesPerUnit = minutes, SecondsPerUnit = seconds };
        if (resume > pause)
            calendar = calendar with { BreakStart = ClockText.ToTime(pause), BreakMinutes = (resume - pause) / 60 };
        return (calendar, working / calendar.UnitSeconds);

        (int, int) ReadBreak(string text) => Words.IsNothing(text) ? (0, 0)
            : ClockText.ReadSpan(text) is var span && (span.End - span.Start) % 60 != 0
                ? throw new CellException($"the break {Words.Quote(text)} is no whole number of minutes; round it.")
            : span.Start > start && span.End < end ? span
            : throw new CellException($"the break {Words.Quote(text)} is not within the working hours, "
                + $"{ClockText.WriteSpan(start, end)}; move it, or leave it empty.");

        int ReadUnit(string text, int grain) =>
            NumberText.Whole(text, "a unit", 1, ClockText.SecondsPerDay / grain) is var count
                && working / grain % count == 0
                ? count
                : throw new CellException($"the day's {working / grain} {(grain == 1 ? "seconds" : "minutes")} "
                    + $"are not a multiple of {count}; set this to 1.");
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
