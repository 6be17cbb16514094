using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>Moves a schedule's now on. Work that was to begin meanwhile goes into the record, unconfirmed.</summary>
internal sealed class Passing
{
    private readonly Ledger ledger;
    private readonly Moments moments;
    private readonly Dictionary<int, WorkRecord> records;
    private readonly DateTime now;
    private readonly HashSet<Assignment> dropped = [];

    private Passing(Ledger ledger, DateTime now) =>
        (this.ledger, moments, records, this.now) = (ledger, ledger.Moments, ledger.Records, now);

    /// <summary>Never goes back. With no moment given or to be found in the record, nothing passes.</summary>
    public static Schedule To(Problem problem, Schedule schedule, DateTime? moment, bool readsProblem = true)
    {
        var ledger = new Ledger(problem, schedule, readsProblem);
        DateTime? now = moment is null ? ledger.Latest : moment < schedule.Now ? schedule.Now : moment;
        if (now is null && ledger.Records.Count == 0)
            return schedule;
        var passing = new Passing(ledger, now ?? ledger.Moments.DateOf(1).ToDateTime(TimeOnly.MinValue));
        passing.Run();
        var laidOut = Layout.Of(ledger, schedule.Days, ledger.Open.Except(passing.dropped), passing.now);
        return laidOut.WithLeftoversOf(schedule);
    }

    private void Run()
    {
        foreach (var (id, record) in records.ToList())
            records[id] = Completed(id, record);
        var before = new Dictionary<int, WorkRecord>(records);
        foreach (int id in ledger.Work.Keys)
            TakeAsBegun(id);
        ReopenImpossible(before);
        foreach (var (id, record) in records.ToList())
        {
            if (record is { IsUnconfirmed: true, Status: WorkStatus.Started, TimeLeft: null }
                && record.Last?.Until <= now)
            {
                records[id] = record with { Status = WorkStatus.Done };
            }
        }
    }

    private Assignment[] Planned(int id) => [.. ledger.AssignmentsOf(id).Where(at => Moments.IsDay(at.Day))];

    /// <summary>Fills in what an export leaves out.</summary>
    private WorkRecord Completed(int id, WorkRecord record)
    {
        bool isKept = record.Equals(ledger.Schedule.Records.GetValueOrDefault(id));
        if (record.Status == WorkStatus.NotDone)
            return isKept ? record : GivenUp(id, record);
        if (record.Status == WorkStatus.Cancelled || record.OutsourcingCost is not null
            || (isKept && record.Last is { Start: not null, End: not null }))
        {
            return record;
        }

        int duration = ledger.Work[id].Duration;
        Stint[] planned = [.. Planned(id).Select(at => ledger.StintOf(at, duration, now))];
        ImmutableArray<Stint> stints = record.Stints.IsEmpty
            ? [.. planned.Where(each => each.From < now)]
            : record.Stints;
        if (stints.IsEmpty && record.Status == WorkStatus.Started)
        {
            var (day, time) = moments.Locate(now);
            stints = [new() { Date = moments.DateOf(day), Start = moments.StartOf(time), IsStartAssumed = true }];
        }

        stints = [.. stints.Select(stint =>
            Filled(stint, planned.FirstOrDefault(each => each.Date == stint.Date),
                record.Status == WorkStatus.Started))];
        record = record with { Stints = stints, PlannedDuration = record.PlannedDuration ?? moments.Span(duration) };
        bool goesOn = record is { Status: WorkStatus.Started, TimeLeft: null }
            && ledger.Problem.IsLong(ledger.Work[id]);
        return goesOn && duration - record.Attempt.Sum(moments.Length) is > 0 and var left
            ? record with { TimeLeft = moments.Span(left) }
            : record;

        Stint Filled(Stint stint, Stint? plan, bool isUnderWay)
        {
            var team = plan ?? (isUnderWay ? planned.FirstOrDefault() : null);
            if (stint.Crew.IsEmpty && team is not null)
                stint = stint with { Crew = team.Crew };
            if (plan is not null && stint.Crew.Intersect(plan.Crew).Any())
                stint = stint with { MeetingPlace = stint.MeetingPlace ?? plan.MeetingPlace };
            if (stint.Start is null && (plan is not null || isUnderWay || stint.End is not null))
            {
                var start = plan?.Start ?? moments.StartOf(
                    stint.End is { } end ? Math.Max(0, moments.Units(end) - duration) : 0);
                stint = stint with { Start = start > stint.End ? stint.End : start, IsStartAssumed = true };
            }

            if (stint is not { Start: { } from, End: null })
                return stint;
            int length = plan is not null ? moments.Length(plan)
                : ledger.Problem.IsLong(ledger.Work[id]) ? ledger.Problem.DayLength - moments.Units(from)
                : duration;
            return stint with { End = moments.After(from, length), IsEndAssumed = true };
        }
    }

    /// <summary>The schedule may still hold the attempt that the problem says was given up.</summary>
    private WorkRecord GivenUp(int id, WorkRecord record)
    {
        Assignment[] stale = [.. Planned(id).TakeWhile(at => record.Last is { } last
            ? moments.DateOf(at.Day) < last.Date
                || (moments.DateOf(at.Day) == last.Date && !(moments.StartOf(at) >= last.Until && last.End is not null))
            : moments.StartOf(at) < now)];
        if (stale.Length > 0)
            dropped.UnionWith(Planned(id));
        var stints = record.Stints.IsEmpty
            ? [.. stale.Select(at => ledger.StintOf(at, ledger.Work[id].Duration, now))]
            : record.Stints;
        return stints is [.., { GivenUp: null } attempt]
            ? record with { Stints = stints.SetItem(stints.Length - 1, attempt with { GivenUp = record.Reason ?? "" }) }
            : record;
    }

    /// <summary>Work that an earlier now has passed over was known not to have begun.</summary>
    private void TakeAsBegun(int id)
    {
        Assignment[] open = [.. Planned(id).Where(ledger.IsOpen).Except(dropped)];
        if (open.Length == 0 || moments.DateOf(open[0].Day) > DateOnly.FromDateTime(now))
            return;
        int left = ledger.Left(id);
        Stint[] begun = [.. open.Select(at => ledger.StintOf(at, left)).TakeWhile(stint => stint.From < now)];
        if (begun.Length == 0 || begun[0].From < ledger.Schedule.Now || LacksItsCrewToday(begun[0], open[0].Day))
            return;
        records[id] = ledger.Begun(open, begun.Length, now);
    }

    /// <summary>Someone who is off all day has not come this morning. Earlier days are beyond such doubt.</summary>
    private bool LacksItsCrewToday(Stint stint, int day) => stint.Date == DateOnly.FromDateTime(now)
        && ledger.Problem.Technicians.IntersectBy(moments.IdsOf(stint.Crew), each => each.Id)
            .Any(member => !ledger.Problem.IsOnDuty(member, day));

    /// <summary>Unconfirmed work cannot have begun while its crew was elsewhere, or before its predecessors.</summary>
    private void ReopenImpossible(Dictionary<int, WorkRecord> before)
    {
        var reported = records.Values.Where(record => !record.IsUnconfirmed)
            .SelectMany(record => record.Stints.Select(stint => (stint, isOn: record.Status == WorkStatus.Started)))
            .Where(each => (each.isOn || !each.stint.IsEndAssumed) && each.stint.From <= now)
            .ToLookup(each => each.stint.Date, each => each.stint);
        int[] blocked = [.. records.Keys.Where(id => IsAssumed(id) && records[id].Attempt[0] is var own
            && reported[own.Date].Any(other => other.From < own.Until && other.Until > own.From
                && (other.Until > now || other.Until >= own.Until) && other.Crew.Intersect(own.Crew).Any()))];
        var unfinished = ledger.Work.Keys.Where(id => records.GetValueOrDefault(id) switch
        {
            null => Planned(id) is [var first, ..] && moments.StartOf(first) < now,
            { Status: WorkStatus.Started, IsUnconfirmed: false } record => record.Last?.Until > now,
            var record => record.Status == WorkStatus.NotDone,
        });
        foreach (int id in blocked.Concat(ledger.Behind(blocked.Concat(unfinished), IsAssumed).Select(each => each.Id))
            .ToList())
        {
            var (record, old) = (records[id], before.GetValueOrDefault(id));
            var earlier = record.Stints[..^record.Attempt.Length];
            int length = record.Attempt.Sum(moments.Length) + ledger.Left(id);
            var left = length == ledger.Work[id].Duration ? (TimeSpan?)null : moments.Span(length);
            if (old?.Status == WorkStatus.NotDone)
                records[id] = old;
            else if (earlier.IsEmpty)
                records.Remove(id);
            else
                records[id] = Reopened(record, earlier, left);
        }

        bool IsAssumed(int id) => records.GetValueOrDefault(id) is
        { IsUnconfirmed: true, Status: not WorkStatus.NotDone, Attempt: [{ IsStartAssumed: true }, ..] }
            && ledger.AssignmentsOf(id).Any();
    }

    private static WorkRecord Reopened(WorkRecord record, ImmutableArray<Stint> earlier, TimeSpan? left) => record with
    {
        Status = WorkStatus.NotDone,
        IsUnconfirmed = false,
        Stints = earlier,
        Reason = earlier[^1].GivenUp is "" ? null : earlier[^1].GivenUp,
        TimeLeft = left,
    };
}
