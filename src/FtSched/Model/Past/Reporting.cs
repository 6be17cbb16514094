using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>Puts one report into the record.</summary>
internal sealed class Reporting
{
    private readonly Ledger ledger;
    private readonly Moments moments;
    private readonly Intervention work;
    private readonly StatusReport report;
    private readonly WorkRecord? old;
    private readonly Assignment[] open;

    private Reporting(Ledger ledger, int id, StatusReport report)
    {
        (this.ledger, moments, work, this.report) = (ledger, ledger.Moments, ledger.Work[id], report);
        old = ledger.Records.GetValueOrDefault(id);
        open = [.. ledger.AssignmentsOf(id).Where(at => ledger.IsOpen(at) && Moments.IsDay(at.Day))];
    }

    private DateTime? RealStart =>
        report.Start ?? (report is { IsTap: true, Status: WorkStatus.Started } ? report.At : null);

    private DateTime? GivenEnd =>
        report.End ?? (report is { IsTap: true, Status: not WorkStatus.Started } ? report.At : null);

    /// <summary>
    /// Takes a schedule that <see cref="Passing"/> has brought up to the report, and returns another.
    /// </summary>
    /// <exception cref="ArgumentException">The report makes no sense.</exception>
    public static Schedule Apply(Problem problem, Schedule schedule, int id, StatusReport report)
    {
        var ledger = new Ledger(problem, schedule, readsProblem: false);
        ThrowIfWrong(ledger, id, report);
        var reporting = new Reporting(ledger, id, report);
        if (reporting.IsOldNews())
            return schedule;
        var record = reporting.Next();
        if (record is not null && RecordValidator.Fault(record) is { } fault)
            throw new ArgumentException($"For {problem.Labels.Intervention(id)}, {fault}");
        Assignment[] own = [.. reporting.Kept(record)], others = [.. ledger.Open.Where(at => at.InterventionId != id)];
        if (record is null)
            ledger.Records.Remove(id);
        else
            ledger.Records[id] = record;
        var reported = Layout.Of(ledger, schedule.Days, others.Concat(own), schedule.Now).WithLeftoversOf(schedule);
        return Passing.To(problem, reported, schedule.Now, readsProblem: false);
    }

    private static void ThrowIfWrong(Ledger ledger, int id, StatusReport report)
    {
        if (!ledger.Work.ContainsKey(id))
            throw new ArgumentException($"There is no intervention {id}.");
        string? fault = !Enum.IsDefined(report.Status) ? "an unknown status"
            : report.Crew.IsDefault ? "no list for its crew; give one, even if empty"
            : report.End < report.Start ? "an end before its start; correct one of them"
            : report.Start > report.At ? "a start that is still to come; correct it"
            : report.End > report.At && report.Status != WorkStatus.Started
                ? "an end that is still to come; mark it as started"
            : report.End - (report.Start ?? report.At) > TimeSpan.FromDays(Limits.MaxDays)
                ? "an end that is years away; correct it"
            : null;
        if (fault is not null)
            throw new ArgumentException($"The report on {ledger.Problem.Labels.Intervention(id)} has {fault}.");
    }

    private bool IsOldNews() => report.IsTap && old is not null
        && (old.Stints.Any(stint =>
            stint is { GivenUp: not null, End: not null, IsEndAssumed: false } && report.At <= stint.Until)
            || (old.Status, report.Status) switch
            {
                _ when old.IsUnconfirmed => false,
                (WorkStatus.Done, WorkStatus.Done) => old.Last is not { IsEndAssumed: true },
                (WorkStatus.Done or WorkStatus.Started, WorkStatus.Started) =>
                    (old.Status == WorkStatus.Done && !(report.At < old.Last?.Until))
                    || old.Attempt.Any(stint =>
                        !stint.IsStartAssumed && stint.Date >= DateOnly.FromDateTime(report.At)),
                (WorkStatus.Done, _) => report.At <= old.Last?.Until,
                (WorkStatus.NotDone, WorkStatus.NotDone) => true,
                _ => old.Status == WorkStatus.Cancelled && report.Status != WorkStatus.Done,
            });

    /// <summary>The assignments that are still a plan afterwards.</summary>
    private IEnumerable<Assignment> Kept(WorkRecord? record) => record switch
    {
        null => ledger.AssignmentsOf(work.Id),
        { IsSettled: true } => [],
        { Status: WorkStatus.Started, Last: { } last } => open.Where(at => at.Day >= moments.DayAfter(last.Date)),
        _ => old?.Status == WorkStatus.NotDone ? open : [],
    };

    private WorkRecord? Next() => report.Status switch
    {
        WorkStatus.Planned => TakenBack(),
        WorkStatus.Cancelled => new WorkRecord
        {
            Status = WorkStatus.Cancelled,
            Reason = report.Reason ?? (old?.Status == WorkStatus.Cancelled ? old.Reason : null),
            Stints = old?.Status == WorkStatus.Cancelled ? old.Stints : [.. (old?.Stints ?? [])
                .Where(stint => !old!.IsUnconfirmed || stint.GivenUp is not null)
                .Select(stint => stint.Until > report.At ? Ended(stint, report.At, isAssumed: true) : stint)],
        },
        WorkStatus.NotDone when old is { Status: WorkStatus.NotDone, IsUnconfirmed: false } => old with
        {
            Reason = report.Reason ?? old.Reason,
            TimeLeft = report.TimeLeft ?? old.TimeLeft,
        },

        // The start of work whose end was tapped first.
        WorkStatus.Started when report.IsTap
            && old is { Status: WorkStatus.Done, IsUnconfirmed: false, Last: { } last } =>
            last.Date == DateOnly.FromDateTime(report.At)
                ? old with
                {
                    Stints = old.Stints.SetItem(
                    old.Stints.Length - 1, last with { Start = Clock(report.At), IsStartAssumed = false })
                }
                : old,
        _ => Worked(),
    };

    /// <summary>Work that has begun becomes unconfirmed, and work without a place waits for one.</summary>
    private WorkRecord? TakenBack()
    {
        if (old is null || old.IsUnconfirmed)
            return old;
        if (old.Status is WorkStatus.Cancelled or WorkStatus.NotDone || old.Attempt.IsEmpty)
        {
            return open.Length > 0 || old.OutsourcingCost is not null
                ? null
                : new() { Status = WorkStatus.NotDone, IsUnconfirmed = true };
        }

        return old with
        {
            IsUnconfirmed = true,
            Stints = [.. old.Stints.Select(stint =>
                stint.GivenUp is null ? stint with { IsStartAssumed = true, IsEndAssumed = true } : stint)],
        };
    }

    private WorkRecord Worked()
    {
        var (earlier, current, later) = Current();
        var record =
            new WorkRecord
            {
                Status = report.Status,
                PlannedDuration = old?.PlannedDuration
            ?? moments.Span(work.Duration)
            };
        if (current is null && report is { Status: WorkStatus.Done, Crew: [] }
            && old?.Status is null or WorkStatus.Done)
        {
            record = record with { OutsourcingCost = old is null ? work.OutsourcingCost : old.OutsourcingCost };
        }

        if (current is null && report.Status == WorkStatus.Done && RealStart is null && GivenEnd is null
            && report.Crew.IsEmpty)
        {
            return record with { Stints = earlier };
        }

        var (stints, left) = Timed(current ?? Unplanned(), later);
        if (RealStart is { } start)
            earlier = earlier.RemoveAll(stint => stint.GivenUp is null && stint.Date >= DateOnly.FromDateTime(start));
        record = record with { Stints = earlier.AddRange(stints) };
        if (report.Status != WorkStatus.NotDone)
        {
            return record with
            {
                TimeLeft = report.Status == WorkStatus.Started
                ? report.TimeLeft ?? Span(left)
                : null
            };
        }

        // By default the day that was given up is lost, and those before it count.
        int whole = later + (current is null ? ledger.Left(work.Id) : moments.Length(current));
        bool isPartlyDone = earlier is [.., { GivenUp: null }] || (whole < work.Duration && !earlier.IsEmpty);
        return record with
        {
            Reason = report.Reason,
            TimeLeft = report.TimeLeft ?? (isPartlyDone ? Span(whole) : null),
            Stints = record.Stints.SetItem(
                record.Stints.Length - 1, record.Last! with { GivenUp = report.Reason ?? "" }),
        };
    }

    /// <summary>The stint that the report is about, those before it, and the units that are planned after it.</summary>
    private (ImmutableArray<Stint> Earlier, Stint? Current, int Later) Current()
    {
        var stints = old?.Stints ?? [];
        int left = ledger.Left(work.Id);
        bool isOnLaterDate = (RealStart ?? (report.Status == WorkStatus.Started ? null : GivenEnd)) is { } moment
            && DateOnly.FromDateTime(moment) > old?.Last?.Date && open.Length > 0;
        if (old is { Status: WorkStatus.Started or WorkStatus.Done, Last: { } last } && !isOnLaterDate)
            return (stints[..^1], last, left);
        if (open.Length > 0 && ledger.StintOf(open[0], left) is var planned)
        {
            return (stints.RemoveAll(stint => stint.Date > planned.Date), planned, open.Length == 1
                ? 0
                : left - moments.Length(planned));
        }

        // A crew that gave up and then finished after all.
        return old?.Last is { Start: not null } tried && report.Status != WorkStatus.NotDone
            && DateOnly.FromDateTime(RealStart ?? GivenEnd ?? tried.From) == tried.Date && !(RealStart >= tried.Until)
            ? (stints[..^1], tried with { GivenUp = null, IsEndAssumed = true }, 0)
            : (stints, null, 0);
    }

    private Stint Unplanned()
    {
        var stint = new Stint { Date = DateOnly.FromDateTime(report.At), IsStartAssumed = true, IsEndAssumed = true };
        int length =
            Math.Min(ledger.Left(work.Id) is > 0 and var left ? left : work.Duration, ledger.Problem.DayLength);
        return report.Status == WorkStatus.NotDone && RealStart is null
            ? stint
            : stint with { Start = Clock(report.At), End = moments.After(Clock(report.At), length) };
    }

    /// <summary>
    /// The stint with the report's times, one for each date that they span, and the units left after them.
    /// </summary>
    private (List<Stint> Stints, int Left) Timed(Stint stint, int later)
    {
        int length = moments.Length(stint);
        bool isStarted = report.Status == WorkStatus.Started;
        if (!report.Crew.IsEmpty)
        {
            stint = stint with
            {
                Crew =
                [.. report.Crew.Select(name => moments.IdsOf([name]) is [var id] ? moments.NameOf(id) : name)]
            };
        }

        var end = GivenEnd;
        if (RealStart is { } start)
        {
            stint = Moved(stint, start, length) with { IsStartAssumed = false };
        }
        else if (stint.Start is null || stint.From > (isStarted ? report.At : end ?? report.At))
        {
            // It has not begun by the plan: given up beforehand, or worked on early.
            if (report.Status == WorkStatus.NotDone)
                return ([new() { Date = stint.Date, Start = null, Crew = [] }], later);
            var moment = isStarted ? report.At : end ?? report.At;
            var begun = isStarted ? Clock(moment) : moments.StartOf(Math.Max(0, moments.Units(Clock(moment)) - length));
            stint = Moved(
                stint, new[] { moment, moment.Date + begun.ToTimeSpan() }.Min(), length) with
            { IsStartAssumed = true };
        }

        if (end is not { } until)
            return ([!isStarted && stint.Until > report.At ? Ended(stint, report.At, isAssumed: true) : stint], later);
        if (until < stint.From)
        {
            throw new ArgumentException(
                $"The end of {ledger.Problem.Labels.Intervention(work.Id)} is before its start. Correct one of them.");
        }

        return Spread(stint, until, later);
    }

    private (List<Stint> Stints, int Left) Spread(Stint stint, DateTime until, int later)
    {
        bool isStarted = report.Status == WorkStatus.Started;
        var (lastDate, today) = (DateOnly.FromDateTime(until), DateOnly.FromDateTime(report.At));
        var (opens, closes) = (moments.StartOf(0), moments.EndOf(ledger.Problem.DayLength));

        // A tap on a later date says that it is over, not that its crew has been there ever since.
        if (lastDate > stint.Date && report.End is null && later == 0)
            return ([stint], 0);
        List<Stint> stints = [];
        while (stint.Date < lastDate
            && !(until < lastDate.ToDateTime(opens) && until - stint.From < TimeSpan.FromDays(1) && !isStarted))
        {
            stints.Add(stint with { End = stint.Start > closes ? stint.End : closes, IsEndAssumed = true });
            var next = new[] { moments.DateOf(Math.Min(Limits.MaxDays, moments.DayAfter(stint.Date))), lastDate }.Min();
            if (isStarted && next > today)
                return (stints, moments.Time(until) - moments.Time(next.ToDateTime(TimeOnly.MinValue)));
            stint = stint with
            {
                Date = next > stint.Date ? next : lastDate,
                Start = next == lastDate
                && Clock(until) < opens ? Clock(until) : opens,
                IsStartAssumed = true
            };
        }

        stints.Add(Ended(stint, until, isAssumed: isStarted));
        return (stints, later);
    }

    private Stint Moved(Stint stint, DateTime start, int length)
    {
        var date = DateOnly.FromDateTime(start);
        return stint with
        {
            Date = date,
            Start = Clock(start),
            End = !stint.IsEndAssumed && date == stint.Date && stint.Until >= start ? stint.End
                : stint.From == start ? stint.End
                : moments.After(Clock(start), length),
            MeetingPlace = date == stint.Date ? stint.MeetingPlace : null,
        };
    }

    private static Stint Ended(Stint stint, DateTime end, bool isAssumed) =>
        stint with { End = end < stint.From ? stint.Start : Clock(end), IsEndAssumed = isAssumed };

    // Files hold no fractions of a second.
    private static TimeOnly Clock(DateTime moment) => new(moment.Hour, moment.Minute, moment.Second);

    private TimeSpan? Span(int units) => units > 0 ? moments.Span(units) : null;
}
