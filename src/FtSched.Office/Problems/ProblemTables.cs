using FtSched.Model;
using FtSched.Office.Cells;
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

    public IReadOnlyList<OutputTable> All => [TechnicianTable, InterventionTable, RulesTable, SettingTable()];

    /// <summary>The oldest format version that holds the problem.</summary>
    public int Version => FormatVersion.Of(
    [
        .. TechnicianTable.Columns, .. InterventionTable.Columns, .. RulesTable.Columns,
        .. SettingValues().Select(each => each.Setting),
    ]);

    public OutputTable RulesTable => field ??= RuleTable.Write(problem, naming).Trimmed();

    /// <summary>The columns of details come last.</summary>
    public OutputTable InterventionTable => field ??= WriteInterventions().Trimmed();

    private OutputTable TechnicianTable => field ??= WriteTechnicians().Trimmed();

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
        Column[] columns = [TechnicianId, Name, .. domains, Absences, .. details.For(Technicians, problem.DomainNames)];
        var rows = problem.Technicians.Select(each => (object?[])
        [
            each.Id, each.Name, .. each.Levels.Cast<object>(), AbsenceText.Write(each, problem.Timetable!),
            .. details.Of(each.Details),
        ]);
        return new(Technicians.Name, columns[skipped..], [.. rows.Select(values => new OutputRow(values[skipped..]))])
        {
            Note = Technicians.Help!,
        };
    }

    private OutputTable WriteInterventions()
    {
        var details = new DetailColumns(problem.Interventions.Select(each => each.Details));
        var durations = new DurationText(problem.Calendar!.MinutesPerUnit, problem.DayLength);
        var rows = problem.Interventions.Select(each => new OutputRow(
        [
            naming.Id(each.Id), each.Name, durations.Write(each.Duration), each.Priority,
            NeedsText.Write(each.Requirements, problem.DomainNames), each.Predecessors.Select(naming.Id).ToList(),
            each.OutsourcingCost, .. details.Of(each.Details),
        ]));
        return new(Interventions.Name, [.. InterventionColumns, .. details.For(Interventions)], [.. rows])
        {
            Note = Interventions.Help!,
        };
    }

    private OutputTable SettingTable()
    {
        var rows = SettingValues().Append((Setting: Setting.Version, Value: Version)).Select(each =>
            new OutputRow([each.Setting.Name, each.Value, each.Setting.Help]) { Choices = each.Setting.Choices });
        return new(Settings.Name, Settings.Columns, [.. rows]) { Note = Settings.Help! };
    }

    /// <summary>
    /// The settings to write, but for the version. One that version 1 lacks is left out if it is null.
    /// </summary>
    public IEnumerable<(Column Setting, object? Value)> SettingValues()
    {
        var calendar = problem.Calendar!;
        int start = ClockText.ToMinutes(calendar.DayStart), pause = ClockText.ToMinutes(calendar.BreakStart);
        int resume = pause + calendar.BreakMinutes;
        int end = start + (problem.DayLength * calendar.MinutesPerUnit) + calendar.BreakMinutes;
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
            (Setting.Unit, calendar.MinutesPerUnit),
        ];
        return values.Where(each => each.Setting.Since == 1 || each.Value is not null);
    }
}
