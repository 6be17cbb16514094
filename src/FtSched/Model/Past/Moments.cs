using System.Globalization;

namespace FtSched.Model;

/// <summary>Between a record's dates, clock times and names, and a problem's days, units and ids.</summary>
internal sealed class Moments(Problem problem)
{
    private readonly Timetable? timetable = problem.Timetable;
    private readonly int unit = problem.Calendar?.UnitSeconds ?? 60;

    private Dictionary<int, string> NameById => field ??= problem.Technicians.ToDictionary(each => each.Id, NameOf);

    private ILookup<string, int> IdsByName =>
        field ??= NameById.ToLookup(each => each.Value, each => each.Key, StringComparer.OrdinalIgnoreCase);

    public static string NameOf(Technician technician) =>
        string.IsNullOrWhiteSpace(technician.Name) ? Text(technician.Id) : technician.Name;

    public static string ReferenceOf(Intervention work) =>
        string.IsNullOrWhiteSpace(work.Reference) ? Text(work.Id) : work.Reference;

    public static bool IsDay(int day) => day >= 1 && day <= Limits.MaxDays;

    public string NameOf(int id) => NameById.GetValueOrDefault(id) ?? Text(id);

    /// <summary>Lowest first, and without those who have left.</summary>
    public int[] IdsOf(IEnumerable<string> crew) =>
        [.. crew.SelectMany(name => IdsByName[name].OrderBy(id => NameById[id] != name).Take(1)).Distinct().Order()];

    public DateOnly DateOf(int day) => timetable?.DateOf(day) ?? DateOnly.FromDayNumber(day);

    public int? DayOf(DateOnly date) =>
        (timetable is null ? date.DayNumber : timetable.DayOf(date)) is { } day && IsDay(day) ? day : null;

    public int DayOnOrAfter(DateOnly date) => timetable?.DayOnOrAfter(date) ?? Math.Max(1, date.DayNumber);

    public int DayAfter(DateOnly date) => DayOnOrAfter(date.AddDays(1));

    public TimeOnly StartOf(int time) => timetable?.StartOf(time) ?? TimeOnly.MinValue.AddMinutes(time);

    public TimeOnly EndOf(int time) => timetable?.EndOf(time) ?? StartOf(time);

    public DateTime StartOf(Assignment at) => DateOf(at.Day).ToDateTime(StartOf(at.Start));

    /// <summary>Below 0 before the working hours, and above the day's length after them.</summary>
    public int Units(TimeOnly clock)
    {
        if (timetable is null)
            return (int)clock.ToTimeSpan().TotalMinutes;
        var (opens, closes) = (StartOf(0), EndOf(problem.DayLength));
        return clock < opens ? -Units(opens - clock)
            : clock > closes && closes > opens ? problem.DayLength + Units(clock - closes)
            : timetable.UnitsBefore(clock);
    }

    public int Units(TimeSpan span) => (int)Math.Ceiling(span.TotalSeconds / unit);

    public TimeSpan Span(long units) => TimeSpan.FromSeconds(units * unit);

    /// <summary>A stint's end within its day.</summary>
    public int EndUnits(Stint stint) => stint.End is not { } end ? Units(stint.Start ?? StartOf(0))
        : end < stint.Start ? Units(TimeOnly.MaxValue) + Units(end.ToTimeSpan())
        : Units(end);

    public int Length(Stint stint) => Math.Max(0, EndUnits(stint) - Units(stint.Start ?? StartOf(0)));

    /// <summary>The clock time so much work after another, with overtime up to midnight.</summary>
    public TimeOnly After(TimeOnly start, int units) =>
        EndOf(Math.Min(Units(start) + units, Units(TimeOnly.MaxValue) - 1)) is var end && end > start ? end : start;

    /// <summary>The first working moment from one on.</summary>
    public (int Day, int Time) Locate(DateTime moment)
    {
        var date = DateOnly.FromDateTime(moment);
        int time = Math.Max(0, Units(TimeOnly.FromDateTime(moment)));
        return DayOf(date) is not { } day ? (Math.Min(Limits.MaxDays, DayOnOrAfter(date)), 0)
            : time >= problem.DayLength ? (Math.Min(Limits.MaxDays, day + 1), 0)
            : (day, time);
    }

    /// <summary>The same, in units from the start of day 1.</summary>
    public int Time(DateTime moment)
    {
        var (day, time) = Locate(moment);
        return ((day - 1) * problem.DayLength) + time;
    }

    public HistoryEntry Entry(Intervention work, WorkRecord record) => new()
    {
        Reference = ReferenceOf(work),
        Record = record,
        Name = work.Name,
        Priority = work.Priority,
        Place = work.Place,
        Due = work.Due,
        Details = work.Details,
        PlannedDuration = record.PlannedDuration ?? Span(work.Duration),
        RealDuration = record is { Status: WorkStatus.Done, Attempt: [var first, ..] and [.., var last] }
            && first is { Start: not null, IsStartAssumed: false } && last is { End: not null, IsEndAssumed: false }
            ? TimeSpan.FromTicks(record.Stints.Where(IsWorked).Sum(stint => Worked(stint).Ticks))
            : null,
    };

    private static bool IsWorked(Stint stint) =>
        stint.GivenUp is null || stint is { Start: not null, IsStartAssumed: false, IsEndAssumed: false };

    private static string Text(int id) => id.ToString(CultureInfo.InvariantCulture);

    private TimeSpan Worked(Stint stint)
    {
        var pause = stint.Date.ToDateTime(problem.Calendar?.BreakStart ?? default);
        var resumes = pause.AddMinutes(problem.Calendar?.BreakMinutes ?? 0);

        // Whoever finishes within the break has worked into it.
        bool spansBreak = stint.From <= pause && stint.Until >= resumes;
        return stint.Until - stint.From - (spansBreak ? resumes - pause : TimeSpan.Zero);
    }
}
