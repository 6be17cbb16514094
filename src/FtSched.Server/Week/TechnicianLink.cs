using FtSched.Model;
using FtSched.Office.Calendars;
using FtSched.Office.Schedules;
using FtSched.Server.Access;
using FtSched.Server.Storage;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Caching.Memory;
using static System.FormattableString;

namespace FtSched.Server.Week;

/// <summary>
/// A tap on the phone. Both times are by the phone's clock, so their difference holds even if that is wrong.
/// </summary>
internal sealed record Tap
{
    public required string Id { get; init; }

    public required string Intervention { get; init; }

    public required WorkStatus Status { get; init; }

    public required DateTimeOffset Tapped { get; init; }

    public required DateTimeOffset Sent { get; init; }

    public string? Reason { get; init; }
}

/// <summary>What a private link opens, for one request.</summary>
internal sealed class TechnicianLink(
    WeekStore store, Caller caller, IPlanStore plans, WeekService week, Journal journal, PlanClock clock,
    IMemoryCache cache)
{
    // A tap may be about work that was withdrawn while the phone had no connection.
    private const int PublicationsSearched = 50;

    private static readonly TimeSpan OldestTap = TimeSpan.FromDays(31);

    private long id;
    private string name = "";
    private Plan latest = null!;

    /// <summary>A wrong link, a revoked one and that of someone who has left are refused alike.</summary>
    public void Open(string secret)
    {
        if (store.OwnerOf(secret) is { } owner)
        {
            (id, name) = owner;
            caller.EnterByLink(id, $"{name}, by phone");
            latest = plans.Get(id);
            if (latest.Problem.FindTechnician(name) is not null)
                return;
        }

        throw new Refusal(StatusCodes.Status404NotFound, "This link does not work. Ask your supervisor for a new one.");
    }

    public OwnWork Work()
    {
        var today = DateOnly.FromDateTime(clock.Now(latest.Problem));
        var own = new OwnWork($"{id}/{name}", name, latest.Problem.Name, today, null, []);
        if (store.Published(id) is not { } publication)
            return own;
        var (plan, agenda) = Read(publication);
        return own with
        {
            Plan = plan.Problem.Name,
            Published = Invariant($"{clock.Local(plan.Problem, publication.Published):ddd d MMM HH:mm}"),
            Days = plan.Problem.FindTechnician(name) is { } technician
                ? new OwnWorkReader(agenda, plan.Work, latest.Work, technician).From(today)
                : [],
        };
    }

    public byte[] Calendar()
    {
        var publication = store.Published(id);
        var agenda = publication is null ? null : Read(publication).Agenda;
        if (agenda?.Problem.FindTechnician(name) is null)
            agenda = new Agenda(new(latest.Problem.Definition with { Interventions = [], Rules = [] }), Schedule.Empty);
        return new CalendarWriter(agenda, publication?.Published ?? clock.UtcNow)
            .Write(agenda.Problem.TechnicianCalled(name));
    }

    public void Take(Tap tap)
    {
        if (tap.Status is not (WorkStatus.Started or WorkStatus.Done or WorkStatus.NotDone))
            throw Refusal.BadRequest("A technician can report started, done or notDone.");
        if (string.IsNullOrEmpty(tap.Id) || (tap.Status == WorkStatus.NotDone && string.IsNullOrWhiteSpace(tap.Reason)))
            throw Refusal.BadRequest("Each tap needs an id, and work that is not done needs a reason.");
        string key = $"{name}/{tap.Id}";
        if (journal.Has(id, key))
            return;
        var age = tap.Sent > tap.Tapped ? tap.Sent - tap.Tapped : TimeSpan.Zero;
        if (age > OldestTap)
            throw Refusal.BadRequest("It is more than a month old.");

        string[] crew = store.Publications(id, PublicationsSearched).Select(each => CrewOf(each, tap.Intervention))
            .FirstOrDefault(each => each is not null) ?? throw Forbidden();
        var work = latest.Problem.FindWork(tap.Intervention)
            ?? throw new Refusal(StatusCodes.Status409Conflict, "That work is no longer in this period's plan.");
        bool hasCrew = latest.Work.Records.GetValueOrDefault(work.Id) is
        { IsUnconfirmed: false, Status: WorkStatus.Started or WorkStatus.Done, Stints: [.., var last] }
            && last.Crew.Contains(name);
        week.Record(id, new()
        {
            Intervention = tap.Intervention,
            Status = tap.Status,
            At = clock.Local(latest.Problem, clock.UtcNow - age),
            IsTap = true,
            Reason = tap.Status == WorkStatus.NotDone ? tap.Reason?.Trim() : null,

            // The supervisor's draft may have given it to others by now.
            Crew = hasCrew ? null : crew,
            Key = key,
        });
    }

    private static Refusal Forbidden() => new(StatusCodes.Status403Forbidden, "That work is not on your list.");

    private string[]? CrewOf(Publication publication, string reference)
    {
        var (plan, agenda) = Read(publication);
        var (work, technician) = (plan.Problem.FindWork(reference), plan.Problem.FindTechnician(name));
        var today = DateOnly.FromDateTime(clock.Now(plan.Problem));
        return agenda.Visits.Where(each => each.Work.Id == work?.Id && each.Members.Any(one => one == technician?.Id))
            .OrderBy(each => Math.Abs(each.Date.DayNumber - today.DayNumber))
            .Select(each => plan.Problem.Names(each.Members)).FirstOrDefault();
    }

    /// <summary>Every phone asks for the same one, twice a minute.</summary>
    private (Plan Plan, Agenda Agenda) Read(Publication publication) =>
        cache.GetOrCreate((typeof(Agenda), id, publication.Version), entry =>
        {
            entry.SlidingExpiration = TimeSpan.FromMinutes(2);
            var plan = plans.Get(id, publication.Version);
            return (plan, new Agenda(plan.Problem, plan.Work.Schedule));
        });
}
