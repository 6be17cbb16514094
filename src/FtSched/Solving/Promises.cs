using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Solving;

/// <summary>The windows and pinned days that a replan may have to give up, rather than fail as a whole.</summary>
internal sealed class Promises(Ledger ledger, CheckReport report, Remainder left)
{
    private readonly Problem problem = ledger.Problem;
    private readonly Schedule schedule = ledger.Schedule;

    private ILookup<int?, Rule> Rules => field ??= left.Problem.Rules.ToLookup(rule => rule.InterventionId);

    private Dictionary<int, Intervention> Work => field ??= left.Problem.Interventions.ToDictionary(each => each.Id);

    private DateOnly Today => ledger.Moments.DateOf(left.Today);

    /// <summary>
    /// Ever more work whose promises to release: that which nobody is left to keep, that which today's events have
    /// broken, that which they endanger, and that which is endangered on later days. Nothing without a time of day.
    /// </summary>
    public IEnumerable<int[]> AtStake(IEnumerable<int> unplanned)
    {
        if (report.IsValid || problem.Timetable is null || schedule.Now is not { TimeOfDay.Ticks: > 0 } now)
            yield break;

        var faults = report.Violations.Where(each => each.Day is not null).ToList();
        int[] broken = [.. faults.SelectMany(each => each.InterventionIds).Concat(unplanned)];
        var hit = left.Old.Assignments.Where(at => faults.Exists(fault => Hits(fault, at))).ToList();
        var promised = left.Problem.Interventions
            .Where(work => ledger.Records.GetValueOrDefault(work.Id)?.Status != WorkStatus.Started
                && DatesOf(work.Id).Any())
            .ToLookup(work => DatesOf(work.Id).Min() <= DateOnly.FromDateTime(now), work => work.Id);

        // A window or a day that the old schedule never kept is a new wish, and the planner must hear why it fails.
        var wishes = faults.Where(fault => fault.Kind == ViolationKind.OutsideWindow)
            .Concat(report.Violations.Where(fault => fault.Rule?.Kind.ValueKind() is RuleValue.Day))
            .SelectMany(fault => fault.InterventionIds);
        int[] later = [.. promised[false].Intersect(left.Old.Assignments.Select(at => at.InterventionId))
            .Except(wishes).Intersect(WithSuccessors(hit.Select(at => at.InterventionId).Union(broken)))];
        int[] today = DateOnly.FromDateTime(now) == Today ? [.. promised[true]] : [];
        var shaken = hit.Where(at => at.Day <= left.Today).Select(at => at.InterventionId).Union(broken);
        IEnumerable<int>[] steps =
            [later.Where(IsUnstaffed), today.Intersect(broken), today.Intersect(WithSuccessors(shaken)), later];
        HashSet<int> released = [];
        foreach (var step in steps)
        {
            if (released.IsSupersetOf(step))
                continue;
            released.UnionWith(step);
            yield return [.. released.Order()];
        }
    }

    /// <summary>The record with which an intervention's promises lapse.</summary>
    public WorkRecord Released(int id)
    {
        var record = schedule.Records.GetValueOrDefault(id);
        return DatesOf(id).Min() <= DateOnly.FromDateTime(schedule.Now!.Value)
            ? Lapses.Missed(record, Today, isToday: true)
            : DatesOf(id).Distinct().Aggregate(record, (sofar, date) => Lapses.Missed(sofar, date, isToday: false))!;
    }

    private IEnumerable<DateOnly> DatesOf(int id) => Rules[id]
        .Where(rule => rule.Kind is RuleKind.PinToDay or RuleKind.LatestDay && rule.Value >= left.Today)
        .Select(rule => (DateOnly?)ledger.Moments.DateOf(Math.Min(rule.Value!.Value, Limits.MaxDays)))
        .Append(Lapses.LastDateOf(Work[id])).OfType<DateOnly>();

    private bool Hits(Violation fault, Assignment at) => fault.Day == at.Day
        && (fault.Team == at.Team || fault.TechnicianIds.Intersect(schedule.TechniciansOf(at)).Any());

    private IEnumerable<int> WithSuccessors(IEnumerable<int> ids) =>
        ids.Concat(ledger.Behind(ids, _ => true).Select(each => each.Id));

    /// <summary>Whether each day that it was promised for lacks the skills or the technicians that it needs.</summary>
    private bool IsUnstaffed(int id)
    {
        var work = Work[id];
        int last = Math.Min(Limits.MaxDays, problem.Timetable!.DayOnOrBefore(DatesOf(id).Min()));
        return !Enumerable.Range(left.Today, Math.Max(0, last - left.Today + 1)).Where(IsAllowed).Any(IsStaffed);

        bool IsAllowed(int day) => Rules[id].All(rule => rule.Kind != RuleKind.PinToDay || rule.Value == day)
            && (work.Windows.IsEmpty || work.Windows.Any(window => window.Has(ledger.Moments.DateOf(day))));

        bool IsStaffed(int day)
        {
            var present = problem.Technicians.Where(each => problem.IsOnDuty(each, day)).ToList();
            return work.Requirements.All(
                    need => present.Count(each => each.Levels[need.Domain - 1] >= need.Level) >= need.Count)
                && Rules[id].All(rule =>
                    rule.Kind != RuleKind.PinToTechnician || present.Exists(each => each.Id == rule.TechnicianId));
        }
    }
}
