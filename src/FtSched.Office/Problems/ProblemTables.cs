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
        if (problem.DomainNames.FirstOrDefault(name => TechnicianColumns.Any(each => each.Matches(name))) is { } taken)
            throw new ArgumentException($"Tables cannot hold this problem: rename the domain {Words.Quote(taken)}.");
    }

    public IReadOnlyList<OutputTable> All => [TechnicianTable(), InterventionTable(), RulesTable(), SettingTable()];

    public OutputTable RulesTable() => RuleTable.Write(problem, naming);

    public OutputTable TechnicianTable()
    {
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
        Column[] columns = [TechnicianId, Name, .. domains, Absences];
        var rows = problem.Technicians.Select(each => (object?[])
        [
            each.Id, each.Name, .. each.Levels.Cast<object>(), AbsenceText.Write(each.DaysOff, problem.Timetable!),
        ]);
        return new(Technicians.Name, columns[skipped..], [.. rows.Select(values => new OutputRow(values[skipped..]))])
        {
            Note = "A row for each technician, and a column of levels for each domain. Add or rename columns freely.",
        };
    }

    public OutputTable InterventionTable()
    {
        var durations = new DurationText(problem.Calendar!.MinutesPerUnit, problem.DayLength);
        var rows = problem.Interventions.Select(each => new OutputRow(
        [
            naming.Id(each.Id), each.Name, durations.Write(each.Duration), each.Priority,
            NeedsText.Write(each.Requirements, problem.DomainNames), each.Predecessors.Select(naming.Id).ToList(),
            each.OutsourcingCost,
        ]));
        return new(Interventions.Name, InterventionColumns, [.. rows])
        {
            Note = "A row for each piece of work. '2 x fibre 3' is two people with level 3 or more in fibre. "
                + "Select a cell for help.",
        };
    }

    public OutputTable SettingTable()
    {
        var calendar = problem.Calendar!;
        int start = ClockText.ToMinutes(calendar.DayStart), pause = ClockText.ToMinutes(calendar.BreakStart);
        int resume = pause + calendar.BreakMinutes;
        int end = start + (problem.DayLength * calendar.MinutesPerUnit) + calendar.BreakMinutes;
        var (t1, t2, t3, t4) = problem.Weights;
        static OutputRow Row(Column setting, object? value) =>
            new([setting.Name, value, setting.Help]) { Choices = setting.Choices };
        return new(Settings.Name, [Setting.Label, Setting.Value, Setting.Help],
        [
            Row(Setting.Name, problem.Name),
            Row(Setting.FirstDate, calendar.FirstDate),
            Row(Setting.WorkingDays, WeekdayText.Write(calendar.WorkingDays)),
            Row(Setting.Holidays, calendar.Holidays),
            Row(Setting.Hours, ClockText.WriteSpan(start, end)),
            Row(Setting.Break, resume > pause ? ClockText.WriteSpan(pause, resume) : null),
            Row(Setting.TimeZone, calendar.TimeZone),
            Row(Setting.Budget, problem.Budget),
            Row(Setting.Weights, new[] { t1, t2, t3, t4 }),
            Row(Setting.Levels, problem.LevelCount),
            Row(Setting.DateOrder, null),
            Row(Setting.Unit, calendar.MinutesPerUnit),
            Row(Setting.Version, ProblemLayout.Version),
        ])
        {
            Note = "Only the first date is required.",
        };
    }
}
