using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>What the record leaves: a problem without a past, and what that past adds to its score.</summary>
internal sealed class OpenWork
{
    private readonly Ledger ledger;
    private readonly Problem whole;
    private readonly Moments moments;

    public OpenWork(Ledger ledger)
    {
        (this.ledger, whole, moments) = (ledger, ledger.Problem, ledger.Moments);
        (Today, Time) = ledger.Schedule.Now is { } now ? moments.Locate(now) : (1, 0);
        Spent = ledger.Records.Values.Sum(record => record.OutsourcingCost ?? 0);
        Lapsed = Lapses.Of(ledger);
        Schedule = new Schedule(ledger.Schedule.Days, ledger.Open);
        Definition = Define();
        foreach (var (id, record) in ledger.Records)
        {
            if (record is not { Status: WorkStatus.Started or WorkStatus.Done, OutsourcingCost: null, Last: { } last })
                continue;
            int priority = ledger.Work[id].Priority - 1, end = EndOf(last);
            (Ends[priority], Ends[^1]) = (Math.Max(Ends[priority], end), Math.Max(Ends[^1], end));
        }
    }

    public int Today { get; }

    public int Time { get; }

    public ProblemDefinition Definition { get; }

    public Problem Problem => field ??= new Problem(Definition);

    /// <summary>The assignments that are a plan still.</summary>
    public Schedule Schedule { get; }

    /// <summary>t1 to t4 of the record.</summary>
    public int[] Ends { get; } = new int[4];

    /// <summary>What subcontractors have taken from the budget.</summary>
    public long Spent { get; }

    public ImmutableArray<Lapse> Lapsed { get; }

    private int EndOf(Stint stint) => moments.DayOf(stint.Date) is { } day
        ? ((day - 1) * whole.DayLength) + Math.Clamp(moments.EndUnits(stint), 0, whole.DayLength)
        : moments.Time(stint.From);

    private ProblemDefinition Define()
    {
        var records = ledger.Records;
        bool IsSettled(int id) => records.GetValueOrDefault(id) is { IsSettled: true };
        bool IsBegun(int id) => records.GetValueOrDefault(id)?.Status == WorkStatus.Started;
        var released = Lapsed.SelectMany(lapse => lapse.Rules).ToHashSet();
        var anyTime = Lapsed.Where(lapse => !lapse.Windows.IsEmpty).Select(lapse => lapse.InterventionId).ToHashSet();
        Intervention[] open = [.. whole.Interventions.Where(work => !IsSettled(work.Id))];
        ImmutableArray<Technician> staff = [.. whole.Technicians.Select(each =>
            IsAbsentFrom(each, Time) && Time > 0 ? each with { DaysOff = [.. each.DaysOff.Union([Today])] } : each)];
        return whole.Definition with
        {
            Technicians = staff,
            Budget = Math.Max(0, whole.Budget - Spent),
            Interventions = [.. open.Select(work => work with
            {
                Record = null,
                Duration = ledger.Left(work.Id),
                Predecessors = IsBegun(work.Id) ? [] : work.Predecessors.RemoveAll(IsSettled),
                Windows = IsBegun(work.Id) || anyTime.Contains(work.Id) ? [] : work.Windows,
                OutsourcingCost = IsBegun(work.Id) ? null : work.OutsourcingCost,
            })],
            Rules = whole.Rules.RemoveAll(rule =>
                rule.InterventionId is { } id && (IsSettled(id) || released.Contains(rule)
                || (IsBegun(id) && rule.Kind is RuleKind.PinToDay or RuleKind.PinToTime or RuleKind.AlwaysOutsource))),
            Resumption = new Resumption(Today, Time)
            {
                Outings = ledger.Schedule.Now is null || whole.Calendar is null ? [] : [.. Outings(staff)],
                RecordedUntil =
                    ledger.Schedule.Assignments.Where(at => !ledger.IsOpen(at) && ledger.Schedule.Now is null)
                    .Select(at => at.Day).Append(0).Max(),
                ReadyAt = open.Select(work => (work.Id, Time: ReadyAt(work)))
                    .Where(each => each.Time > ((Today - 1) * whole.DayLength) + Time && whole.Calendar is not null)
                    .ToImmutableDictionary(each => each.Id, each => each.Time),
                InParts = [.. open.Where(work => records.GetValueOrDefault(work.Id)?.TimeLeft is not null
                    && whole.IsLong(work)).Select(work => work.Id)],
                Continuers = open.Select(work => (work.Id, Crew: Continuers(work, staff)))
                    .Where(each => !each.Crew.IsEmpty)
                    .ToImmutableDictionary(each => each.Id, each => each.Crew),
            },
        };
    }

    /// <summary>Whether absences of some hours take all that is left of someone's day.</summary>
    public bool IsAbsentFrom(Technician technician, int time)
    {
        int from = time;
        foreach (var (first, until) in HoursOff(technician).Order())
            time = first <= time ? Math.Max(time, until) : time;
        return time > from && time >= Closes(technician);
    }

    private int Closes(Technician technician) =>
        technician.WorkingHours?.Until is { } until ? whole.Timetable!.UnitsBy(until) : whole.DayLength;

    private IEnumerable<(int From, int Until)> HoursOff(Technician technician) =>
        technician.HoursOff.Where(period => period.Has(moments.DateOf(Today))).Select(period => (
            period.From is { } from ? whole.Timetable!.UnitsBy(from) : 0,
            period.Until is { } until ? whole.Timetable!.UnitsBefore(until) : whole.DayLength));

    /// <summary>Started work goes on at a later date, and other work waits for the ends in the record.</summary>
    private int ReadyAt(Intervention work) =>
        ledger.Records.GetValueOrDefault(work.Id) is { Status: WorkStatus.Started } own
        ? (Math.Min(Limits.MaxDays, own.Last is { } last ? moments.DayAfter(last.Date) : 1) - 1) * whole.DayLength
        : work.Predecessors.Select(ledger.Records.GetValueOrDefault)
            .Select(before => before is { Status: WorkStatus.Started, TimeLeft: null, Last: { } end } ? EndOf(end) : 0)
            .Append(0).Max();

    /// <summary>Its last crew, as far as it is on duty on the first day that the work can go on.</summary>
    private ImmutableArray<int> Continuers(Intervention work, ImmutableArray<Technician> staff)
    {
        if (ledger.Records.GetValueOrDefault(work.Id) is not { TimeLeft: not null, Last: { } last } record
            || (record.Status != WorkStatus.Started && !whole.IsLong(work)))
        {
            return [];
        }

        int day = Math.Max(Today, moments.DayAfter(last.Date));
        return [.. staff.IntersectBy(moments.IdsOf(last.Crew), each => each.Id)
            .Where(each => whole.IsOnDuty(each, day) && !whole.Rules.Contains(Rule.Barred(work.Id, each.Id)))
            .Select(each => each.Id)];
    }

    /// <summary>Those whose last stint today is the same one are together.</summary>
    private IEnumerable<Outing> Outings(ImmutableArray<Technician> staff)
    {
        var onDuty = staff.Where(each => whole.IsOnDuty(each, Today)).ToDictionary(each => each.Id);
        var visits = (
            from entry in ledger.Records
            from stint in entry.Value.Stints
            where stint.Date == moments.DateOf(Today) && stint.Start is not null
                && (stint.GivenUp is null || stint.From <= ledger.Schedule.Now)
            orderby stint.From, entry.Key
            from member in moments.IdsOf(stint.Crew).Where(onDuty.ContainsKey)
            select (Member: member, Work: ledger.Work[entry.Key], Stint: stint)).ToLookup(visit => visit.Member);
        foreach (var team in visits.GroupBy(own => own.Last().Work.Id).OrderBy(team => team.Key))
        {
            Technician[] members = [.. team.Select(own => onDuty[own.Key]).OrderBy(each => each.Id)];
            string? meeting = team.First().Select(visit => visit.Stint.MeetingPlace)
                .LastOrDefault(name => whole.Geography.IndexOf(name) is not null) ?? whole.Definition.Base
                    ?? members[0].Start;
            int[] leaving = [.. members
                .Where(each => Closes(each) < whole.DayLength || HoursOff(each).Any(off => off.Until > Time))
                .Select(each => each.Id)];
            yield return new Outing(
                [.. members.Select(each => each.Id).Except(leaving)],
                [.. leaving],
                team.First().Select(visit => visit.Work.Place).LastOrDefault(place => place is not null) ?? meeting,
                Math.Clamp(team.SelectMany(own => own).Max(visit => moments.EndUnits(visit.Stint)), 0, whole.DayLength),
                meeting);
        }
    }
}
