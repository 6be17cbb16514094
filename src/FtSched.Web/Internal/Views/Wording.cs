using FtSched.Checking;
using FtSched.Model;
using static System.FormattableString;

namespace FtSched.Web.Internal.Views;

/// <summary>The page's forms of <see cref="Labels"/>: headings, and short ones for tight places.</summary>
internal sealed class Wording(Problem problem)
{
    private readonly Dictionary<int, string?> names = problem.Technicians.ToDictionary(t => t.Id, t => t.Name);

    public Labels Labels => problem.Labels;

    public string Title => string.IsNullOrWhiteSpace(problem.Name) ? "Schedule" : problem.Name;

    public static string Number(long value) => Invariant($"{value:N0}");

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Rounded, but only nothing is 0 and only the whole is 100.</summary>
    public static long Percent(long part, long whole) =>
        whole == 0 || part == 0 ? 0
        : part >= whole ? (long)(100.0 * part / whole)
        : Math.Clamp((long)Math.Round(100.0 * part / whole), 1, 99);

    /// <summary>"Camille Roux" or "Technician 3".</summary>
    public string Technician(int id) => names.GetValueOrDefault(id) ?? Invariant($"Technician {id}");

    /// <summary>"Camille Roux" or "3".</summary>
    public string Member(int id) => names.GetValueOrDefault(id) ?? Invariant($"{id}");

    public string Members(IEnumerable<int> ids) => string.Join(", ", ids.Select(Member));

    /// <summary>The members, where no heading says what bare ids are: "Technicians 3, 7".</summary>
    public string Team(IReadOnlyList<int> ids) =>
        ids.Count == 0 || ids.Any(id => names.GetValueOrDefault(id) is not null)
            ? Members(ids)
            : $"{(ids.Count == 1 ? "Technician" : "Technicians")} {Members(ids)}";

    /// <summary>"F-12 Splice the feeder" or "Intervention 12".</summary>
    public string Intervention(InterventionView work) =>
        work.Source.Name is { } name ? $"{Reference(work)} {name}" : $"Intervention {Reference(work)}";

    public string Reference(InterventionView work) => Labels.Reference(work.Id);

    public string Domain(int domain) =>
        problem.DomainNames.IsEmpty ? Invariant($"Domain {domain}") : Labels.Domain(domain);

    /// <summary>"Tue 5 Jan 2027" or "Day 2".</summary>
    public string Day(int day) => DateOf(day) is null ? Invariant($"Day {day}") : Labels.Day(day);

    /// <summary>"Tue 5 Jan" or "Day 2".</summary>
    public string ShortDay(int day) => DateOf(day) is { } date ? Invariant($"{date:ddd d MMM}") : Day(day);

    /// <summary>"Tuesday 5 January 2027" or "Day 2".</summary>
    public string LongDay(int day) => DateOf(day) is { } date ? Invariant($"{date:dddd d MMMM yyyy}") : Day(day);

    /// <summary>The same number for the days from a Monday to a Sunday; null without a calendar.</summary>
    public int? Week(int day) => DateOf(day)?.DayNumber / 7;

    /// <summary>"Tue 5 Jan, 12:00" or "Day 2 at 60", for an end above 0 that counts from the start of day 1.</summary>
    public string Ending(long end)
    {
        var (days, time) = Math.DivRem(end - 1, problem.DayLength);
        return $"{ShortDay((int)days + 1)}{(problem.Calendar is null ? " at" : ",")} {Labels.End((int)time + 1)}";
    }

    /// <summary>"08:00–09:30" or "0–90".</summary>
    public string Times(int start, int end) => $"{Labels.Start(start)}–{Labels.End(end)}";

    public string Times(PartView part) => Times(part.Start, part.End);

    /// <summary>"Tue 5 Jan, 08:00–09:30, team 2".</summary>
    public string Slot(PartView part) => Invariant($"{ShortDay(part.Team.Day)}, {Times(part)}, team {part.Team.Number}")
        + (Part(part) is { } which ? $", {which}" : "");

    public string Slot(InterventionView work) => work.Parts switch
    {
        [var only] => Slot(only),
        [var first, .., var last] => $"{ShortDay(first.Team.Day)}, {Labels.Start(first.Start)} to "
            + $"{ShortDay(last.Team.Day)}, {Labels.End(last.End)}",
        _ when work.Record?.Status == WorkStatus.NotDone => "No new date yet",
        _ when work.IsOutsourced => "Outsourced",
        _ => work.Record is null ? "Given to no working team" : "Not on the timeline",
    };

    /// <summary>"part 2 of 3"; null for work that is done in one go.</summary>
    public static string? Part(PartView part) =>
        part.Work.Parts.Count > 1 ? Invariant($"part {part.Number} of {part.Work.Parts.Count}") : null;

    /// <summary>"Depot, 4 Quay Lane": the name, and the address if that says more.</summary>
    public string Place(string name) =>
        problem.Geography.IndexOf(name) is { } index && problem.Places[index].Address is [_, ..] address
            ? address.StartsWith(name, StringComparison.Ordinal) ? address : $"{name}, {address}"
            : name;

    /// <summary>Where work is done. A place that is only named after it goes by its address.</summary>
    public string? Site(InterventionView work) => work.Source.Place is not { } name ? null
        : name != Reference(work) ? Place(name)
        : problem.Places[problem.Geography.IndexOf(name)!.Value] is { Address: [_, ..] address } ? address
        : problem.Places[problem.Geography.IndexOf(name)!.Value] is { HasCoordinates: true } place
            ? Invariant($"{place.Latitude:0.#####}, {place.Longitude:0.#####}")
        : name;

    /// <summary>"12 min, 6.4 km".</summary>
    public string Drive(Leg leg) => $"{Labels.Duration((long)leg.Arrives - leg.Leaves)}, {Labels.Distance(leg.Metres)}";

    /// <summary>"Tue 5 Jan, 08:00–12:00 or Wed 6 Jan, 14:00"; null if it may start at any time.</summary>
    public string? Windows(InterventionView work) =>
        work.Source.Windows.IsEmpty ? null : string.Join(" or ", work.Source.Windows.Select(Window));

    /// <summary>"Tue 5 Jan" or "Tue 5 Jan, 14:00".</summary>
    public string Due(DueDate due) => Date(due.Date) + (due.Time is { } time ? $", {Clock(time)}" : "");

    /// <summary>"2 working days 1 h late"; null if it is on time.</summary>
    public string? Late(InterventionView work) =>
        work.Lateness is { } units ? $"{problem.Labels.WorkingTime(units)} late" : null;

    /// <summary>"12:00–13:00"; null if there is no break.</summary>
    public string? Break => problem.Calendar is { BreakMinutes: > 0 } calendar
        ? Invariant($"{calendar.BreakStart:HH:mm}–{calendar.BreakStart.AddMinutes(calendar.BreakMinutes):HH:mm}")
        : null;

    /// <summary>"3 at level 1+, of whom 2 at 3+", for one domain's needs by rising level.</summary>
    public static string Needs(IEnumerable<Requirement> needs) => string.Concat(needs.Select((need, index) =>
        index switch
        {
            0 => Invariant($"{need.Count} at level {need.Level}+"),
            1 => Invariant($", of whom {need.Count} at {need.Level}+"),
            _ => Invariant($", {need.Count} at {need.Level}+"),
        }));

    private string Window(Period window)
    {
        string? dates = Range(Date(window.FirstDate), Date(window.LastDate), " to ");
        string? hours = Range(Clock(window.From), Clock(window.Until), "–");
        return dates is null || hours is null ? dates ?? hours ?? "any time" : $"{dates}, {hours}";
    }

    private static string? Range(string? first, string? last, string between) =>
        first == last ? first
        : first is null ? $"until {last}"
        : last is null ? $"from {first}"
        : first + between + last;

    private string? Date(DateOnly? date) => date is null ? null
        : date.Value.Year == problem.Calendar?.FirstDate.Year ? Invariant($"{date:ddd d MMM}")
        : Invariant($"{date:ddd d MMM yyyy}");

    private static string? Clock(TimeOnly? time) =>
        time is null ? null : time.Value.Second == 0 ? Invariant($"{time:HH:mm}") : Invariant($"{time:HH:mm:ss}");

    private DateOnly? DateOf(int day) => day <= Limits.MaxDays ? problem.Timetable?.DateOf(day) : null;
}
