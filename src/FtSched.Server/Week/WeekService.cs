using FtSched.Model;
using FtSched.Office.Calendars;
using FtSched.Office.Schedules;
using FtSched.Planning;
using FtSched.Server.Access;
using FtSched.Server.Exchange;
using FtSched.Server.Storage;
using Microsoft.AspNetCore.Http;
using static System.FormattableString;

namespace FtSched.Server.Week;

/// <summary>
/// Running a plan from day to day, for the page, the API and the technicians' links. Each change is made on the latest
/// version and saves the next. With <c>basedOn</c>, it is refused (412) if more than reports was saved since that one.
/// </summary>
/// <remarks><see cref="Refusal.From"/> words whatever it throws. A null <c>now</c> is the clock's.</remarks>
internal sealed class WeekService(
    IPlanStore plans, Caller caller, Database database, WeekStore store, Journal journal, PlanClock clock)
{
    public const int MostHistory = 1000;

    private const int LongestText = 500;

    public DateTime Now(Problem problem) => clock.Now(problem);

    public bool IsUnderWay(Plan plan) => clock.IsUnderWay(plan);

    /// <summary>What is late, at risk and unconfirmed. It saves nothing.</summary>
    public Outlook Outlook(Plan plan, DateTime? now = null) => plan.Work.OutlookAt(clock.Now(plan.Problem, now));

    /// <summary>Returns the latest version as it is if the report changes nothing.</summary>
    public Plan Record(long id, StatusChange change) => Change(id, null, old =>
    {
        if (journal.Has(id, change.Key))
            return old;
        var timed = Timed(old.Problem, change, clock.Now(old.Problem));
        var (before, work) = (old.Work.At(timed.At!.Value), old.Problem.WorkCalled(change.Intervention));
        var after = new Reported([timed]).ApplyTo(before);
        var record = after.Records.GetValueOrDefault(work);
        if (record == before.Records.GetValueOrDefault(work))
        {
            journal.Remember(id, change.Key);
            return old;
        }

        // A run that takes it in later may have given the work to others.
        timed = timed with { Crew = [.. record?.Stints.LastOrDefault()?.Crew ?? []] };
        return Save(old, after, $"{old.Problem.Labels.Reference(work)} {Words(change)}", saved =>
        {
            journal.Add(saved, new([timed]));
            journal.Remember(id, change.Key);
        });
    });

    /// <summary>Confirms all work up to the end of a date as done, but for the exceptions.</summary>
    public Plan CloseDay(long id, DayClosing closing, int? basedOn = null, DateTime? now = null) =>
        Change(id, basedOn, old =>
        {
            if (closing.Date > DateOnly.FromDateTime(clock.Now(old.Problem, now)))
                throw Refusal.BadRequest(Invariant($"{closing.Date:yyyy-MM-dd} is still to come, so it stays open."));
            var end = closing.Date.ToDateTime(new(23, 59, 59));
            var reported = new Reported(
                [.. (closing.Exceptions ?? []).Select(each => Timed(old.Problem, each, end))], closing.Date);
            if (reported.Changes.GroupBy(each => old.Problem.WorkCalled(each.Intervention))
                .FirstOrDefault(each => each.Count() > 1) is { } twice)
            {
                throw Refusal.BadRequest($"The exceptions have '{twice.First().Intervention}' twice. Keep one.");
            }

            string note = Invariant($"Closed {closing.Date:ddd d MMM}");
            return Save(old, reported.ApplyTo(old.Work), note, saved => journal.Add(saved, reported));
        });

    /// <summary>Starts the next period, and moves the finished work into the history.</summary>
    public Rolled Roll(long id, RollOptions options, int? basedOn = null) => Change(id, basedOn, old =>
    {
        var (next, history, lapsed) = old.Work.Roll(options);
        string note = Invariant($"Rolled on to {options.FirstDate:ddd d MMM}");

        // It stays a plan that is worked to, though none of its record may be left.
        var saved = Save(
            old, next.At(options.FirstDate.ToDateTime(default)), note, info => store.AddHistory(info, history));
        return new Rolled(saved.Info, history.Length, [.. lapsed.Select(each => each.Describe(old.Problem.Labels))]);
    });

    /// <summary>The work of earlier periods, the latest first.</summary>
    public List<HistoryEntry> History(long id, string? reference = null, int skip = 0, int take = 100)
    {
        Require(Role.Viewer, id);
        return skip >= 0 && take is >= 1 and <= MostHistory
            ? store.History(id, reference, skip, take)
            : throw Refusal.BadRequest($"Give skip from 0 up, and take from 1 to {MostHistory}.");
    }

    public MergeTarget TargetOf(Plan plan) => new(plan.Problem, name => store.IsInHistory(plan.Info.Id, name));

    /// <summary>Merges an export by reference. Look at a preview, then pass its <see cref="Merged.BasedOn"/>.</summary>
    /// <remarks>What a lone table means depends on the plan, so it is read with the version that it changes.</remarks>
    public Merged Merge(
        long id, Func<MergeTarget, Imported> read, bool isPreview, bool cancelsGone = true, int? basedOn = null,
        DateTime? now = null) =>
        Change(id, basedOn, old =>
        {
            var target = TargetOf(old);
            var export = read(target);
            var (merged, added, changed, gone, inHistory) = clock.BeforeEdit(old, now).Work.Merge(export.Problem, new()
            {
                CancelsGone = cancelsGone,
                IsInHistory = target.IsInHistory.Invoke,
                OuterPredecessors = export.OuterPredecessors,
            });
            var problem = merged.Problem;
            string note = $"Merged an export: {added.Length} new, {changed.Length} changed, {gone.Length} gone";
            var saved = isPreview ? null : Save(old, merged, note);
            string[] news = problem.References(added);
            return new Merged(
                saved?.Info,
                old.Info.Version,
                news,
                saved is null ? [] : [.. news.Select(saved.Problem.WorkCalled)],
                [.. changed.Select(row =>
                    new ChangedRow(problem.Labels.Reference(row.InterventionId), [.. row.Fields]))],
                problem.References(gone),
                [.. inHistory]);
        });

    public List<Slot> Offers(Plan plan, string intervention, OfferOptions options)
    {
        var problem = plan.Problem;
        int work = problem.WorkCalled(intervention);
        var offers = plan.Work.Offers(work, options with { Now = clock.Now(problem, options.Now) });
        return [.. offers.Select(offer => new Slot
        {
            Intervention = problem.Labels.Reference(work),
            Start = offer.Start,
            End = offer.End,
            Window = offer.Window,
            Technicians = problem.Names(offer.Technicians),
            Shifted = problem.References(offer.Shifted),
            AddedMetres = offer.AddedMetres,
            AddedScore = offer.AddedScore,
        })];
    }

    /// <summary>Refuses with 409 if the slot no longer fits, as when another planner has taken the gap.</summary>
    public Plan Book(long id, Slot slot, DateTime? now = null) => Change(id, null, old =>
    {
        var problem = old.Problem;
        var offer = new Offer
        {
            InterventionId = problem.WorkCalled(slot.Intervention),
            Start = clock.Now(problem, slot.Start),
            Window = slot.Window,
            Technicians = [.. (slot.Technicians ?? []).Select(name => problem.TechnicianCalled(name).Id).Order()],
            Shifted = [.. (slot.Shifted ?? []).Select(problem.FindWork).OfType<Intervention>().Select(each => each.Id)],
        };
        try
        {
            string note = Invariant($"Booked {slot.Intervention} for {offer.Start:ddd d MMM HH:mm}");
            return Save(old, old.Work.Book(offer, clock.Now(problem, now)), note);
        }
        catch (OfferGoneException gone)
        {
            throw new Refusal(StatusCodes.Status409Conflict, gone.Message);
        }
    });

    /// <summary>What the technicians see; null before the first publication.</summary>
    public Publication? Published(long id)
    {
        Require(Role.Viewer, id);
        return store.Published(id);
    }

    /// <summary>Who would be affected if this version were published.</summary>
    public Affected Unpublished(Plan plan, DateTime? now = null)
    {
        var before = store.Published(plan.Info.Id);
        var known = before is null ? new(plan.Problem, Schedule.Empty) : plans.Get(plan.Info.Id, before.Version).Work;
        var news = plan.Work.BriefingSince(known, clock.Now(plan.Problem, now));
        return new(plan.Info.Version, before, news.Technicians, before is null ? [] : news.Customers);
    }

    /// <summary>Shows the latest version to the technicians. From then on, the plan has a now.</summary>
    public Affected Publish(long id, int? basedOn = null, DateTime? now = null) => Change(id, basedOn, old =>
    {
        if (old.Schedule is null)
            throw Refusal.BadRequest("There is no schedule to publish yet; solve first.");
        var affected = Unpublished(old, now);
        var present = old.Work.At(clock.Now(old.Problem, now));

        // It refuses a schedule that cannot be put into dates and names.
        _ = new Agenda(present.Problem, present.Schedule);
        var saved = Save(old, present, "Published", info =>
        {
            store.Publish(info, Revision.After(affected.Before?.Published ?? default, clock.UtcNow));
            journal.Add(info, new([]));
        });
        return affected with { Version = saved.Info.Version };
    });

    public List<LinkInfo> Links(long id)
    {
        Require(Role.Planner, id);
        return store.Links(id);
    }

    /// <summary>The earlier link stops working. A link is no part of a version, so no undo revives it.</summary>
    public NewLink MakeLink(long id, string technician)
    {
        Require(Role.Planner, id);
        string name = Naming.NameOf(plans.Get(id).Problem.TechnicianCalled(technician));
        return new(name, $"my/{store.MakeLink(id, new(name, clock.UtcNow, caller.Name))}/");
    }

    public void RevokeLink(long id, string technician)
    {
        var links = Links(id).FindAll(each => each.Technician.Equals(technician, StringComparison.OrdinalIgnoreCase));
        if (links is [])
            throw Refusal.NotFound($"link of '{technician}'");
        links.ForEach(link => store.RevokeLink(id, link.Technician));
    }

    private static string Words(StatusChange change) =>
        (change.Status == WorkStatus.NotDone ? "not done" : change.Status.ToString().ToLowerInvariant())
        + (string.IsNullOrWhiteSpace(change.Reason) ? "" : $": “{change.Reason.ReplaceLineEndings(" ").Trim()}”");

    private StatusChange Timed(Problem problem, StatusChange? change, DateTime now) =>
        change is null || change.Crew?.Any(string.IsNullOrWhiteSpace) is true
            ? throw Refusal.BadRequest("An exception or a name in a crew is empty; leave it out.")
        : change.Reason?.Length > LongestText || change.Key?.Length > LongestText
            ? throw Refusal.BadRequest($"A reason or a key may have up to {LongestText} characters.")
        : change with
        {
            At = clock.Local(problem, change.At) ?? now,
            Start = clock.Local(problem, change.Start),
            End = clock.Local(problem, change.End),
        };

    private void Require(Role role, long id)
    {
        caller.Require(role, id);
        if (plans.LatestNumber(id) == 0)
            throw Refusal.NotFound($"problem {id}");
    }

    /// <summary>If another version gets in first, the change is made again on that.</summary>
    private T Change<T>(long id, int? basedOn, Func<Plan, T> change)
    {
        caller.Require(Role.Planner, id);
        while (true)
        {
            var latest = plans.Get(id);
            if (basedOn is { } seen && (seen > latest.Info.Version || !journal.HasAllSince(id, seen)))
            {
                throw new Refusal(
                    StatusCodes.Status412PreconditionFailed,
                    $"Nothing was saved: this is based on version {seen}, but the latest is {latest.Info.Version}.");
            }

            try
            {
                return change(latest);
            }
            catch (Refusal refusal) when (refusal.Status == StatusCodes.Status412PreconditionFailed)
            {
                // Another version is the latest now.
            }
        }
    }

    private Plan Save(Plan old, WorkPlan next, string note, Action<VersionInfo>? alongside = null)
    {
        var (problem, schedule) = next.Problem == old.Problem ? (old.Problem, next.Schedule) : AsReadBack(next);
        bool isUnsolved = old.Schedule is null && schedule is { Assignments: [], Records.IsEmpty: true };
        return database.InTransaction(() =>
        {
            var saved = plans.Save(old.Info.Id, old.Info.Version, problem, isUnsolved ? null : schedule, note);
            alongside?.Invoke(saved.Info);
            return saved;
        });
    }

    /// <summary>A stored schedule goes by the ids that the stored problem gets when it is read.</summary>
    private static (Problem, Schedule) AsReadBack(WorkPlan plan)
    {
        var (given, normal) = (plan.Problem, Documents.Normal(plan.Problem));
        bool keepsIds = given.Interventions.Select(each => each.Id)
            .SequenceEqual(normal.Interventions.Select(each => each.Id))
            && given.Technicians.Select(each => each.Id).SequenceEqual(normal.Technicians.Select(each => each.Id));
        return (normal, keepsIds ? plan.Schedule : CarryOver.To(normal, given, plan.Schedule));
    }
}
