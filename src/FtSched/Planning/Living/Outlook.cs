using System.Collections.Immutable;
using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>An intervention that needs the supervisor's attention.</summary>
/// <param name="InterventionId">Which.</param>
/// <param name="Reason">Why, as a sentence.</param>
public sealed record Concern(int InterventionId, string Reason);

/// <summary>What needs attention at one moment. Each list is by id, and has an intervention once.</summary>
public sealed class Outlook
{
    internal Outlook(WorkPlan plan)
    {
        (Plan, Report) = (plan, plan.Check());
        var (labels, now) = (plan.Problem.Labels, plan.Schedule.Now!.Value);
        var planned = plan.Ledger.Open.ToLookup(at => at.InterventionId);
        Late = Listed(plan.Problem.Interventions.Select(work => WhyLate(work) is { } why ? Of(work.Id, why) : null));
        Unconfirmed =
            [.. plan.Records.Where(each => each.Value is { IsUnconfirmed: true, Status: not WorkStatus.NotDone })
            .Select(each => each.Key).Order()];
        var faults = Report.Violations.Where(each => each.Kind != ViolationKind.BudgetExceeded).SelectMany(
            fault => fault.InterventionIds.IsEmpty ? WorkOf(fault) : fault.InterventionIds,
            (fault, id) => fault is { Kind: ViolationKind.OutsourcedPredecessor, InterventionIds: [var first, _] }
                && plan.Records.ContainsKey(first)
                ? Of(id, $"waits for {labels.Reference(first)}, which is not done")
                : new Concern(id, fault.Message));
        AtRisk = Listed(plan.Records.Where(each => !each.Value.IsSettled && !planned.Contains(each.Key))
            .Select(each => Of(each.Key, "is not done, and has no new date"))
            .Concat(faults)
            .Concat(Report.Late.Select(late =>
                Of(late.InterventionId, $"is planned to end {labels.WorkingTime(late.Units)} after it is due")))
            .ExceptBy(Late.Select(each => each.InterventionId), each => each.InterventionId));

        Concern Of(int id, string fact) => new(id, $"Intervention {labels.Title(id)} {fact}.");

        IEnumerable<int> WorkOf(Violation fault) => plan.Ledger.Open
            .Where(at => at.Day == fault.Day && plan.Schedule.TechniciansOf(at).Intersect(fault.TechnicianIds).Any())
            .Select(at => at.InterventionId);

        string? WhyLate(Intervention work)
        {
            var record = plan.Records.GetValueOrDefault(work.Id);
            if (record?.Status is WorkStatus.Done or WorkStatus.Cancelled
                || (record is null && !planned.Contains(work.Id) && work.OutsourcingCost is not null))
            {
                return null;
            }

            if (work.Due is { } due && due.Date.ToDateTime(due.Time ?? TimeOnly.MaxValue) < now)
                return $"was due on {Labels.Moment(due)}";
            if (record is { Status: WorkStatus.Started, TimeLeft: null, Last: { } last } && last.Until < now)
                return $"was expected to end on {Labels.Moment(new(last.Date, last.End))}";
            return planned[work.Id].Take(1).Where(at => Moments.IsDay(at.Day) && plan.Ledger.Moments.StartOf(at) < now)
                .Select(at => $"was to start on {labels.Day(at.Day)} at {labels.Start(at.Start)}, and cannot have")
                .FirstOrDefault();
        }
    }

    /// <summary>The plan at that moment.</summary>
    public WorkPlan Plan { get; }

    /// <summary>The checker's verdict on it. If it is invalid, it is time to replan.</summary>
    public CheckReport Report { get; }

    /// <summary>
    /// Work that is past its due date or its expected end, or that should have started and cannot have.
    /// </summary>
    public ImmutableArray<Concern> Late { get; }

    /// <summary>Other work that cannot be done as planned, is planned to end too late, or needs a new date.</summary>
    public ImmutableArray<Concern> AtRisk { get; }

    /// <summary>The ids of the work that is taken as begun or done without a report.</summary>
    public ImmutableArray<int> Unconfirmed { get; }

    private static ImmutableArray<Concern> Listed(IEnumerable<Concern?> concerns) =>
        [.. concerns.OfType<Concern>().DistinctBy(each => each.InterventionId).OrderBy(each => each.InterventionId)];
}
