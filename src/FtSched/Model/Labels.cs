using static System.FormattableString;

namespace FtSched.Model;

/// <summary>Things in the user's words: names, dates and clock times where the problem has them.</summary>
/// <remarks>The wording may change between releases.</remarks>
public sealed class Labels
{
    private readonly Problem problem;
    private readonly Dictionary<int, Technician> technicians;
    private readonly Dictionary<int, Intervention> interventions;

    internal Labels(Problem problem)
    {
        this.problem = problem;
        technicians = problem.Technicians.ToDictionary(each => each.Id);
        interventions = problem.Interventions.ToDictionary(each => each.Id);
    }

    /// <summary>"travel, windows, a last date".</summary>
    public static string Features(FieldFeatures features) => string.Join(", ", Enum.GetValues<FieldFeatures>()
        .Where(each => each != FieldFeatures.None && features.HasFlag(each))
        .Select(each => each switch
        {
            FieldFeatures.Travel => "travel",
            FieldFeatures.Windows => "windows",
            FieldFeatures.DueDates => "due dates",
            FieldFeatures.LastDate => "a last date",
            FieldFeatures.OwnDays => "part-time days",
            FieldFeatures.OwnHours => "part days",
            FieldFeatures.LongWork => "work longer than a day",
            _ => "an outsourcing weight",
        }));

    /// <summary>"12.4 km" or "850 m".</summary>
    public static string Distance(long metres) =>
        metres < 1000 ? Invariant($"{metres} m") : Invariant($"{metres / 1000.0:0.#} km");

    /// <summary>"Camille Roux" or "technician 3".</summary>
    public string Technician(int id) => technicians.GetValueOrDefault(id)?.Name ?? Invariant($"technician {id}");

    /// <summary>"Camille Roux, Alex" or "technicians 3, 7".</summary>
    public string Technicians(IEnumerable<int> ids) => ids.ToArray() switch
    {
        [_, _, ..] all when all.All(id => technicians.GetValueOrDefault(id)?.Name is null) =>
            $"technicians {string.Join(", ", all)}",
        var all => string.Join(", ", all.Select(Technician)),
    };

    /// <summary>"F-12" or "12".</summary>
    public string Reference(int id) => interventions.GetValueOrDefault(id)?.Reference ?? Invariant($"{id}");

    /// <summary>"F-12 (Splice the feeder)" or "12".</summary>
    public string Title(int id) =>
        interventions.GetValueOrDefault(id)?.Name is { } name ? $"{Reference(id)} ({name})" : Reference(id);

    /// <summary>"F-12 (Splice the feeder)" or "intervention 12".</summary>
    public string Intervention(int id) =>
        interventions.GetValueOrDefault(id)?.Name is null ? $"intervention {Title(id)}" : Title(id);

    /// <summary>"fibre" or "domain 2".</summary>
    public string Domain(int domain) =>
        problem.DomainNames.IsEmpty ? Invariant($"domain {domain}") : problem.DomainNames[domain - 1];

    /// <summary>"fibre level 3" or "domain 2 level 3".</summary>
    public string Skill(int domain, int level) => Invariant($"{Domain(domain)} level {level}");

    /// <summary>"Tue 5 Jan 2027" or "day 2".</summary>
    public string Day(int day) => problem.Timetable is { } timetable && day >= 1 && day <= Limits.MaxDays
        ? Invariant($"{timetable.DateOf(day):ddd d MMM yyyy}")
        : Invariant($"day {day}");

    /// <summary>A start within its day: "13:00" or "60".</summary>
    public string Start(int time) =>
        problem.Timetable is { } timetable ? Period.Text(timetable.StartOf(time)) : Invariant($"{time}");

    /// <summary>An end within its day: "12:00" or "60".</summary>
    public string End(int time) =>
        problem.Timetable is { } timetable ? Period.Text(timetable.EndOf(time)) : Invariant($"{time}");

    /// <summary>An end above 0, from the start of day 1: "Tue 5 Jan 2027 at 12:00" or "day 2 at 60".</summary>
    public string Ending(long end) =>
        $"{EndingDay(end)} at {End((int)((end - 1) % problem.DayLength) + 1)}";

    /// <summary>The day of such an end: "Tue 5 Jan 2027" or "day 2".</summary>
    public string EndingDay(long end) => Day((int)((end - 1) / problem.DayLength) + 1);

    /// <summary>"Tue 5 Jan 2027 at 12:00", or just the date; it need not be a working day.</summary>
    internal static string Moment(DueDate moment) =>
        Invariant($"{moment.Date:ddd d MMM yyyy}") + (moment.Time is { } time ? $" at {Period.Text(time)}" : "");

    /// <summary>"F-12 (Splice the feeder) is done on Tue 5 Jan 2027".</summary>
    public string Rule(Rule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        string work = Intervention(rule.InterventionId ?? 0), one = Technician(rule.TechnicianId ?? 0);
        string pair = $"{one} and {Technician(rule.OtherTechnicianId ?? 0)}";
        int value = rule.Value ?? 0;
        return rule.Kind switch
        {
            RuleKind.PinToDay => $"{work} is done on {Day(value)}",
            RuleKind.PinToTime => $"{work} starts at {Start(value)}",
            RuleKind.PinToTechnician => $"{one} works on {work}",
            RuleKind.EarliestDay => $"{work} is not done before {Day(value)}",
            RuleKind.LatestDay => $"{work} is not done after {Day(value)}",
            RuleKind.NeverOutsource => $"{work} is never outsourced",
            RuleKind.AlwaysOutsource => $"{work} is outsourced",
            RuleKind.AlwaysTogether => $"{pair} always work together",
            RuleKind.NeverTogether => $"{pair} never work together",
            RuleKind.Barred => $"{one} is barred from {work}",
            RuleKind.LargestTeam => Invariant($"a team has at most {value} technician(s)"),
            _ => Invariant($"a day has at most {value} team(s)"),
        };
    }

    /// <summary>"Tue 5 Jan 2027 at 13:00, with Camille Roux, Alex", or "Outsourced" for no assignment.</summary>
    public string Assignment(Assignment? assignment, IEnumerable<int> team) =>
        assignment is { } at ? $"{Day(at.Day)} at {Start(at.Start)}, with {Technicians(team)}" : "Outsourced";

    /// <summary>"F-12, on Tue 5 Jan 2027 (Camille Roux, Alex)".</summary>
    public string Cancelled(CancelledWork work)
    {
        ArgumentNullException.ThrowIfNull(work);
        return work.Reference + (work.Day is { } day ? $", on {Day(day)}" : "")
            + (work.Team.IsEmpty ? "" : $" ({Technicians(work.Team)})");
    }

    /// <summary>"1 h 30 min", "45 min", "2 h" or "90 time units".</summary>
    public string Duration(long units)
    {
        if (problem.Calendar is not { } calendar)
            return Invariant($"{units} time units");
        var (minutes, seconds) = Math.DivRem(units * calendar.UnitSeconds, 60);
        (long Count, string Unit)[] parts = [(minutes / 60, "h"), (minutes % 60, "min"), (seconds, "s")];
        return string.Join(' ', parts.Where(part => part.Count != 0).DefaultIfEmpty(parts[1])
            .Select(part => Invariant($"{part.Count} {part.Unit}")));
    }

    /// <summary>A delay, in which nights and days off do not count: "2 working days 1 h" or "45 min".</summary>
    public string WorkingTime(long units)
    {
        var (days, rest) = Math.DivRem(units, problem.DayLength);
        string whole = days == 1 ? "1 working day" : Invariant($"{days} working days");
        return days == 0 ? Duration(rest) : rest == 0 ? whole : $"{whole} {Duration(rest)}";
    }
}
