using System.Collections.Immutable;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>
/// A problem and its schedule while the work goes on. It is immutable: each change returns another, whose
/// <see cref="Problem"/> and <see cref="Schedule"/> are what there is to store. Times are local, and always passed in.
/// </summary>
/// <remarks>A change may leave the schedule invalid from now on, for <see cref="Replanner"/> to repair.</remarks>
public sealed class WorkPlan
{
    /// <summary>Takes any schedule, or <see cref="Schedule.Empty"/>.</summary>
    public WorkPlan(Problem problem, Schedule schedule)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(schedule);
        (Problem, Schedule) = (problem, schedule);
    }

    /// <summary>The problem, with the finished work of this period still in it.</summary>
    public Problem Problem { get; }

    /// <summary>The schedule, which holds the record.</summary>
    public Schedule Schedule { get; }

    /// <summary>The problem's and the schedule's records as one, by id. Work that has none is planned.</summary>
    public ImmutableDictionary<int, WorkRecord> Records => field ??= Ledger.Snapshot();

    /// <summary>The recorded work with its planned and real durations, the earliest first.</summary>
    public ImmutableArray<HistoryEntry> Entries => [.. Records.OrderBy(each => (each.Value.Last?.From, each.Key))
        .Select(each => Ledger.Moments.Entry(Ledger.Work[each.Key], each.Value))];

    internal Ledger Ledger => field ??= new Ledger(Problem, Schedule);

    /// <summary>
    /// The problem with all records in it, for what takes no schedule: solving afresh, advice, an export.
    /// </summary>
    public Problem ProblemWithRecords() => Records.IsEmpty ? Problem : new(Problem.Definition with
    {
        Interventions =
            [.. Problem.Interventions.Select(work => work with { Record = Records.GetValueOrDefault(work.Id) })],
    });

    /// <summary>
    /// The plan at a later moment: what was to begin before it, and has no report, is in the record as unconfirmed.
    /// Its now never goes back.
    /// </summary>
    /// <exception cref="ArgumentException">The problem has no calendar.</exception>
    public WorkPlan At(DateTime now)
    {
        Resuming.ThrowIfClockless(Problem, now);
        return new(Problem, Passing.To(Problem, Schedule, now));
    }

    /// <summary>
    /// Records a status, and moves now on to the report. Making the same report again changes nothing.
    /// </summary>
    /// <returns>A plan with another problem only if the problem had a status of its own for that work.</returns>
    /// <exception cref="ArgumentException">There is no such work or calendar, or the times make no sense.</exception>
    public WorkPlan Report(int id, StatusReport report)
    {
        ArgumentNullException.ThrowIfNull(report);
        return At(report.At).Reported(id, report);
    }

    /// <summary>
    /// Confirms all work up to the end of a date as done, but for exceptions. Long work stays started. What
    /// waits for unfinished work, or has an absent technician, stays open unless an exception says that it is done.
    /// </summary>
    /// <param name="date">The date.</param>
    /// <param name="exceptions">By id: what was not done, or has real times.</param>
    /// <exception cref="ArgumentException">As for <see cref="Report"/>.</exception>
    public WorkPlan CloseDay(DateOnly date, IReadOnlyDictionary<int, StatusReport> exceptions)
    {
        ArgumentNullException.ThrowIfNull(exceptions);
        var end = date.ToDateTime(new TimeOnly(23, 59, 59));
        var plan = exceptions.OrderBy(each => each.Key)
            .Aggregate(At(end), (sofar, next) => sofar.Reported(next.Key, next.Value));
        return Closing.Confirm(plan, date, exceptions.Keys);
    }

    /// <summary>What is late, at risk and unconfirmed at a moment.</summary>
    /// <exception cref="ArgumentException">The problem has no calendar.</exception>
    public Outlook OutlookAt(DateTime now) => new(At(now));

    /// <summary>
    /// The plan for an edited problem. The past is recorded first, so it stays as it was; recorded work whose row was
    /// deleted is put back. Ids, names and times are matched as by <see cref="CarryOver.ToEdited"/>.
    /// </summary>
    /// <exception cref="InvalidProblemException">The definition is invalid.</exception>
    /// <exception cref="ArgumentException">The problem has no calendar, or two technicians have one name.</exception>
    public WorkPlan Edit(ProblemDefinition edited, DateTime now)
    {
        ArgumentNullException.ThrowIfNull(edited);
        var present = At(now);
        var problem = ProblemEdits.KeepingRecord(present, edited);
        return new(problem,
            CarryOver.ToEdited(problem, Problem, present.Records.IsEmpty ? Schedule : present.Schedule));
    }

    /// <summary>Starts the next period. What was to be done before it, and has no report, is taken as done.</summary>
    /// <exception cref="ArgumentException">The problem has no calendar, or the first date would go back.</exception>
    public RollResult Roll(RollOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return new Rolling(At(options.FirstDate.ToDateTime(TimeOnly.MinValue)), options).Result();
    }

    /// <summary>
    /// Merges the work of a new export by reference. Look at the result, and then keep its plan or not.
    /// </summary>
    /// <exception cref="ArgumentException">The export needs a domain that the problem lacks, or a calendar.</exception>
    /// <exception cref="InvalidProblemException">The merged problem is invalid.</exception>
    public MergeResult Merge(Problem export, MergeOptions options)
    {
        ArgumentNullException.ThrowIfNull(export);
        ArgumentNullException.ThrowIfNull(options);
        return new Merging(options.Now is { } now ? At(now) : this, export, options).Result();
    }

    /// <summary>
    /// The best few slots for an intervention that is new, outsourced or to be moved; the best first.
    /// </summary>
    /// <exception cref="ArgumentException">It is unknown, has begun, or waits for work that is not planned.</exception>
    public ImmutableArray<Offer> Offers(int id, OfferOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return new Offering(this, id, options).Best();
    }

    /// <summary>Makes an offer's window the intervention's only one, and puts it into the schedule.</summary>
    /// <param name="offer">An offer, perhaps of an earlier state of the plan.</param>
    /// <param name="now">The local time; null for the schedule's own now.</param>
    /// <exception cref="OfferGoneException">The offer no longer fits.</exception>
    /// <exception cref="ArgumentException">As for <see cref="Offers"/>.</exception>
    public WorkPlan Book(Offer offer, DateTime? now)
    {
        ArgumentNullException.ThrowIfNull(offer);
        return new Offering(this, offer.InterventionId, new() { Now = now }).Book(offer);
    }

    /// <summary>
    /// Who must be told what, if they know an earlier plan. Work is matched by reference, people by name.
    /// </summary>
    /// <param name="earlier">The plan that they know, which may be of an earlier period.</param>
    /// <param name="now">Nobody is told of what lies before this; null to compare all.</param>
    public Briefing BriefingSince(WorkPlan earlier, DateTime? now)
    {
        ArgumentNullException.ThrowIfNull(earlier);
        return new(earlier, this, now);
    }

    /// <summary>The checker's verdict on what is still to come.</summary>
    public CheckReport Check() => Checker.Check(Problem, Schedule);

    /// <summary>The problem's own status makes way, or it might overrule the report.</summary>
    private WorkPlan Reported(int id, StatusReport report)
    {
        var problem = Ledger.Work.GetValueOrDefault(id)?.Record is null ? Problem : null;
        var schedule = Reporting.Apply(Problem, Schedule, id, report);
        return new(problem ?? new(Problem.Definition with
        {
            Interventions = [.. Problem.Interventions.Select(work =>
                work.Id == id ? work with { Record = schedule.Records.GetValueOrDefault(id) } : work)],
        }), schedule);
    }
}
