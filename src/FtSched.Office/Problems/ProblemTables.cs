using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Places;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.ProblemLayout;

namespace FtSched.Office.Problems;

/// <summary>A problem as the tables that every form writes.</summary>
internal sealed class ProblemTables
{
    private readonly Problem problem;
    private readonly Naming naming;

    /// <exception cref="ArgumentException">Names repeat, or could not be read back.</exception>
    public ProblemTables(Problem given)
    {
        problem = DefaultCalendar.Complete(given);
        naming = new Naming(problem);
        bool IsTaken(string name) =>
            TechnicianColumns.Any(each => each.Since == 1 && each.Rank(name) <= Column.AliasRank);
        if (problem.DomainNames.FirstOrDefault(IsTaken) is { } taken)
            throw new ArgumentException($"Tables cannot hold this problem: rename the domain {Words.Quote(taken)}.");
    }

    public IReadOnlyList<OutputTable> All => [.. WithoutTravel, .. PlaceTables.Travel(NamedDrives.Of(problem))];

    /// <summary>For an editor, which keeps the travel times in <see cref="SheetSet.Drives"/>.</summary>
    public IReadOnlyList<OutputTable> WithoutTravel =>
    [
        TechnicianTable, InterventionTable, RulesTable, SettingTable(),
        .. problem.Places.IsEmpty ? [] : new[] { PlaceTables.Places(problem) },
    ];

    /// <summary>The oldest format version that holds the problem.</summary>
    public int Version => FormatVersion.Of(
    [
        .. TechnicianTable.Columns, .. InterventionTable.Columns, .. RulesTable.Columns,
        .. SettingValues().Select(each => each.Setting),
        .. problem.Places.IsEmpty && problem.Technicians.All(each => each.HoursOff.IsEmpty) ? []
            : new[] { PlaceLayout.PlaceSheet },
    ]);

    public OutputTable RulesTable => field ??= RuleTable.Write(problem, naming).Trimmed();

    /// <summary>The columns of details come last.</summary>
    public OutputTable InterventionTable => field ??= WriteInterventions().Trimmed(Offered);

    private OutputTable TechnicianTable => field ??= WriteTechnicians().Trimmed(Offered);

    // Whoever has places is shown the columns that go with them.
    private Column[] Offered => problem.Places.IsEmpty ? [] : [.. TechnicianColumns, .. InterventionColumns];

    private OutputTable WriteTechnicians()
    {
        var details = new DetailColumns(problem.Technicians.Select(each => each.Details));
        string[] levels = [.. Enumerable.Range(0, problem.LevelCount + 1).Select(level => $"{level}")];
        var domains = problem.DomainNames.Select(name => new Column(name)
        {
            Width = Math.Max(9, name.Length + 5),
            Choices = levels,
            Help = $"From 0 or empty (no knowledge) to {problem.LevelCount}.",
        });

        // Names are enough, unless reading them back would number the technicians otherwise.
        int skipped = problem.Technicians.Index()
            .All(each => each.Item.Id == each.Index + 1 && !string.IsNullOrWhiteSpace(each.Item.Name)) ? 1 : 0;
        Column[] columns =
            [TechnicianId, Name, .. domains, .. TechnicianColumns[2..],
                .. details.For(Technicians, problem.DomainNames)];
        var rows = problem.Technicians.Select(each => (object?[])
        [
            each.Id, each.Name, .. each.Levels.Cast<object>(), AbsenceText.Write(each, problem.Timetable!),
            each.Start, WeekdayText.Write(each.WorkingDays), each.WorkingHours, .. details.Of(each.Details),
        ]);
        return new(Technicians.Name, columns[skipped..], [.. rows.Select(values => new OutputRow(values[skipped..]))])
        {
            Note = Technicians.Help!,
        };
    }

    private OutputTable WriteInterventions()
    {
        var details = new DetailColumns(problem.Interventions.Select(each => each.Details));
        var durations = new DurationText(problem.Calendar!.UnitSeconds, problem.DayLength);
        var rows = problem.Interventions.Select(each => new OutputRow(
        [
            naming.Id(each.Id), each.Name, durations.Write(each.Duration), each.Priority,
            NeedsText.Write(each.Requirements, problem.DomainNames), each.Predecessors.Select(naming.Id).ToList(),
            each.OutsourcingCost, each.Place, each.Windows.ToList(), DueCell(each.Due),
            .. RecordColumns.Write(each.Record), .. details.Of(each.Details),
        ]));
        Column[] columns = [.. InterventionColumns, .. RecordLayout.OfWork, .. details.For(Interventions)];
        return new(Interventions.Name, columns, [.. rows])
        {
            Note = Interventions.Help!,
        };
    }

    // Midnight would be read as the bare date that spreadsheets save it for.
    private static object? DueCell(DueDate? due) => due switch
    {
        (var date, null) => date,
        var (date, time) when time == TimeOnly.MinValue => date.AddDays(-1),
        _ => due,
    };

    private OutputTable SettingTable()
    {
        var rows = SettingValues()
            .Select(each => each is (_, int weight) && each.Setting == Setting.TravelWeight
            ? (each.Setting, TravelWeightText.Write(weight)) : each)
            .Append((Setting.Version, Version))
            .Select(each =>
            new OutputRow([each.Item1.Name, each.Item2, each.Item1.Help]) { Choices = each.Item1.Choices });
        return new(Settings.Name, Settings.Columns, [.. rows]) { Note = Settings.Help! };
    }

    /// <summary>
    /// The settings to write, but for the version. One that version 1 lacks is left out if it is null.
    /// </summary>
    public IEnumerable<(Column Setting, object? Value)> SettingValues()
    {
        var calendar = problem.Calendar!;
        int start = ClockText.ToSeconds(calendar.DayStart), pause = ClockText.ToSeconds(calendar.BreakStart);
        int resume = pause + (60 * calendar.BreakMinutes);
        int end = start + (problem.DayLength * calendar.UnitSeconds) + resume - pause;
        var (given, hasPlaces) = (problem.Definition, !problem.Places.IsEmpty);
        var usual = new ProblemDefinition { DomainCount = 1, LevelCount = 1, Technicians = [], Interventions = [] };
        var (t1, t2, t3, t4) = problem.Weights;
        (Column Setting, object? Value)[] values =
        [
            (Setting.Name, problem.Name),
            (Setting.FirstDate, calendar.FirstDate),
            (Setting.WorkingDays, WeekdayText.Write(calendar.WorkingDays)),
            (Setting.Holidays, calendar.Holidays),
            (Setting.Hours, ClockText.WriteSpan(start, end)),
            (Setting.Break, resume > pause ? ClockText.WriteSpan(pause, resume) : null),
            (Setting.TimeZone, calendar.TimeZone),
            (Setting.Budget, problem.Budget),
            (Setting.Weights, new[] { t1, t2, t3, t4 }),
            (Setting.Levels, problem.LevelCount),
            (Setting.DateOrder, null),
            (Setting.Unit, calendar.SecondsPerUnit is null ? calendar.MinutesPerUnit : null),
            (Setting.Seconds, calendar.SecondsPerUnit),
            (Setting.LastDate, calendar.LastDate),
            (Setting.Base, given.Base),
            (Setting.Speed, hasPlaces || given.Speed != usual.Speed ? given.Speed : null),
            (Setting.TravelWeight, hasPlaces || given.TravelWeight != usual.TravelWeight ? given.TravelWeight : null),
            (Setting.LatenessWeight, given.LatenessWeight != usual.LatenessWeight ? given.LatenessWeight : null),
            (Setting.OutsourcingWeight, given.OutsourcingWeight != 0 ? given.OutsourcingWeight : null),
        ];
        return values.Where(each => each.Setting.Since == 1 || each.Value is not null
            || (hasPlaces && each.Setting != Setting.Seconds));
    }
}
