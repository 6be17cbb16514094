using FtSched.Checking;
using FtSched.Model;
using FtSched.Office.Calendars;
using FtSched.Office.Schedules;
using FtSched.Planning;
using static System.FormattableString;

namespace FtSched.Server.Week;

/// <summary>All that a technician's phone is told. Its owner is the same for each link that they ever get.</summary>
internal sealed record OwnWork(
    string Owner, string Technician, string Plan, DateOnly Today, string? Published, OwnDay[] Days);

internal sealed record OwnDay(DateOnly Date, string Title, OwnJob[] Jobs);

/// <summary>The map is what to search for there: an address, or coordinates.</summary>
internal sealed record Destination(string Name, string? Map);

internal sealed record OwnJob(
    string Intervention, string? Title, string Time, string? Part, string[] Mates, Destination? Meeting,
    string[] Drives, Destination? Place, Detail[] Details, WorkStatus Status, string? Reason);

/// <summary>One technician's share of a publication. Only the statuses come from the latest version.</summary>
internal sealed class OwnWorkReader(Agenda published, WorkPlan then, WorkPlan latest, Technician technician)
{
    private const int DaysShown = 14;

    public OwnDay[] From(DateOnly today) =>
    [
        .. published.Visits
            .Where(visit => visit.Members.Contains(technician.Id) && visit.Date >= today)
            .OrderBy(visit => (visit.Date, visit.Start))
            .GroupBy(visit => visit.Date)
            .Take(DaysShown)
            .Select(day => new OwnDay(
                day.Key,
                Invariant($"{day.Key:dddd d MMMM}"),
                [.. day.Select(visit => Job(visit, day.First(each => each.Place.Team == visit.Place.Team) == visit))])),
    ];

    private static int TimesGivenUp(WorkRecord? record) => record?.Stints.Count(each => each.GivenUp is not null) ?? 0;

    private OwnJob Job(Visit visit, bool isTeamsFirst)
    {
        var (problem, work) = (published.Problem, visit.Work);
        string reference = problem.Labels.Reference(work.Id);
        var record = latest.Problem.FindWork(reference) is { } same ? latest.Records.GetValueOrDefault(same.Id) : null;
        var status = StatusOf(visit, record);
        var teams = published.Days.First(day => day.Day == visit.Place.Day);
        string? meeting = published.MeetingPlace(teams, visit.Place.Team);
        Leg?[] drives = [isTeamsFirst ? published.FirstDrive(technician.Id, visit) : null, visit.Drive];
        string? address = CalendarWriter.AddressOf(published, work);
        return new(
            reference,
            work.Name,
            Invariant($"{visit.Start:HH:mm}–{visit.End:HH:mm}"),
            visit.PartText,
            problem.Names(visit.Members.Remove(technician.Id)),
            isTeamsFirst ? To(meeting, published.PlaceCalled(meeting)?.Address) : null,
            [.. drives.OfType<Leg>().Distinct().Where(leg => leg.Arrives > leg.Leaves).Select(Words)],
            To(work.Place, address),
            [.. Promises(work, visit.Date), .. work.Details.Where(each => each.Text != address && each.Text.Length > 0)],
            status,
            status == WorkStatus.NotDone ? record?.Reason : null);
    }

    private string Words(Leg leg) => Invariant($"Leave {leg.From} at {published.Leaves(leg):HH:mm} for {leg.To}")
        + $" ({published.Problem.Labels.Duration(leg.Arrives - leg.Leaves)})";

    private static IEnumerable<Detail> Promises(Intervention work, DateOnly date)
    {
        var hours = work.Windows.Where(each => each.Has(date) && (each.From ?? each.Until) is not null)
            .Select(each => each with { FirstDate = null, LastDate = null }).ToList();
        if (hours.Count > 0)
            yield return new("Agreed start", string.Join("; ", hours));
        if (work.Due is { } due)
            yield return new("Due", Invariant($"{due.Date:ddd d MMM} {due.Time:HH:mm}").Trim());
    }

    private Destination? To(string? name, string? address) => (name ?? address) is null ? null : new(
        string.Join(", ", new[] { name, address }.OfType<string>().Distinct()),
        address ?? (published.PlaceCalled(name) is { HasCoordinates: true } place
            ? Invariant($"{place.Latitude},{place.Longitude}")
            : null));

    /// <summary>Only what somebody reported counts, and a cancellation is news that waits to be published.</summary>
    private WorkStatus StatusOf(Visit visit, WorkRecord? record) => record switch
    {
        { Status: WorkStatus.Done, IsUnconfirmed: false } => WorkStatus.Done,
        { Stints: [.., { GivenUp: null } last] } when last.Date == visit.Date
            && (!last.IsStartAssumed || record is { Status: WorkStatus.Started, IsUnconfirmed: false })
            => WorkStatus.Started,
        _ => TimesGivenUp(record) > TimesGivenUp(then.Records.GetValueOrDefault(visit.Work.Id))
            ? WorkStatus.NotDone
            : WorkStatus.Planned,
    };
}
