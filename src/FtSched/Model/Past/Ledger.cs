using System.Collections.Immutable;

namespace FtSched.Model;

/// <summary>The records of a problem and of its schedule as one, and the assignments that they leave open.</summary>
internal sealed class Ledger
{
    private readonly ILookup<int, Assignment> assignments;

    public Ledger(Problem problem, Schedule schedule, bool readsProblem = true)
    {
        (Problem, Schedule, Moments) = (problem, schedule, new Moments(problem));
        Work = problem.Interventions.ToDictionary(each => each.Id);
        assignments = schedule.Assignments.OrderBy(at => at.Day).ToLookup(at => at.InterventionId);
        foreach (var work in problem.Interventions)
        {
            var stated = readsProblem ? Stated(work.Record) : null;
            if (Newer(stated, Stated(schedule.Records.GetValueOrDefault(work.Id))) is { } record)
                Records[work.Id] = record;
        }
    }

    public Problem Problem { get; }

    public Schedule Schedule { get; }

    public Moments Moments { get; }

    public Dictionary<int, Intervention> Work { get; }

    /// <summary>By id. Whoever changes them makes a schedule of them with <see cref="Layout"/>.</summary>
    public Dictionary<int, WorkRecord> Records { get; } = [];

    /// <summary>The schedule's now, or the last moment in the record if that is later.</summary>
    public DateTime? Latest => Records.Values
        .Where(record => record.Status is WorkStatus.Started or WorkStatus.Done)
        .SelectMany(record => record.Stints, (record, stint) =>
            record.Status == WorkStatus.Done && (Schedule.Now is null || !stint.IsEndAssumed)
                ? stint.Until
                : (DateTime?)stint.From)
        .Append(Schedule.Now).Max();

    public IEnumerable<Assignment> Open => Schedule.Assignments.Where(IsOpen);

    /// <summary>Whether recorded work was planned with another duration than the problem has now.</summary>
    public bool HasOldDurations => Records.Any(each =>
        each.Value.PlannedDuration is { } planned && planned != Moments.Span(Work[each.Key].Duration));

    public static bool IsUsed(Problem problem, Schedule schedule) =>
        schedule.Now is not null || !schedule.Records.IsEmpty || problem.HasRecord;

    /// <summary>By day, whether open or recorded.</summary>
    public IEnumerable<Assignment> AssignmentsOf(int id) => assignments[id];

    /// <summary>Whether it is a plan still, and not a picture of the record.</summary>
    public bool IsOpen(Assignment at) => !Records.TryGetValue(at.InterventionId, out var record)
        || (!record.IsSettled && (record.Status == WorkStatus.NotDone || record.Last is not { } last
            || at.Day >= Moments.DayAfter(last.Date)));

    /// <summary>The time units of an intervention that are still to be planned.</summary>
    public int Left(int id) => Records.GetValueOrDefault(id) switch
    {
        { IsSettled: true } => 0,
        { TimeLeft: { } left } => Moments.Units(left),
        _ => Work[id].Duration,
    };

    /// <summary>An assignment as the record holds it: as it was written, if the problem has changed since.</summary>
    /// <param name="at">The assignment.</param>
    /// <param name="length">Its units, unless it has its own.</param>
    /// <param name="now">Work that is over by then, under its old duration and its new one, keeps its old end.</param>
    public Stint StintOf(Assignment at, int length, DateTime? now = null)
    {
        var date = Moments.DateOf(at.Day);
        var written = Schedule.Written.GetValueOrDefault((at.InterventionId, date));
        if (written?.Start is { } clock && Math.Max(0, Moments.Units(clock)) != Math.Max(0, at.Start))
            written = null;
        var start = written?.Start ?? Moments.StartOf(at.Start);
        var end = Moments.After(start, at.Length ?? length);
        return new Stint
        {
            Date = date,
            Start = start,
            End = written?.End is { } old && date.ToDateTime(old > end ? old : end) <= now ? old : end,
            IsStartAssumed = true,
            IsEndAssumed = true,
            Crew = written is { Crew: [_, ..] crew }
                ? crew
                : [.. Schedule.TechniciansOf(at).Distinct().Order().Select(Moments.NameOf)],
            MeetingPlace = Schedule.Days.FirstOrDefault(day => day.Day == at.Day)?.MeetingPlace(at.Team),
        };
    }

    /// <summary>The record of work whose first few open parts are taken as begun by a moment.</summary>
    public WorkRecord Begun(Assignment[] open, int count, DateTime now)
    {
        int id = open[0].InterventionId, left = Left(id);
        Stint[] begun = [.. open.Take(count).Select(at => StintOf(at, left, now))];
        var old = Records.GetValueOrDefault(id);
        int rest = left - begun.Sum(Moments.Length), later = open.Skip(count).Sum(at => at.Length ?? 0);
        bool hasOldEnd = open is [{ Length: null } whole] && begun[0].End != StintOf(whole, left).End;
        return new WorkRecord
        {
            Status = WorkStatus.Started,
            IsUnconfirmed = old is not { Status: WorkStatus.Started, IsUnconfirmed: false } || later == 0,
            Stints = [.. (old?.Stints ?? []).Where(stint => stint.Date <= begun[0].Date), .. begun],
            TimeLeft = later == 0 ? null : Moments.Span(rest > 0 ? rest : later),
            PlannedDuration =
                old?.PlannedDuration ?? Moments.Span(hasOldEnd ? Moments.Length(begun[0]) : Work[id].Duration),
        };
    }

    /// <summary>The ids of some work, and of what waits for it through work that passes a test.</summary>
    public IEnumerable<(int Id, int WaitsFor)> Behind(IEnumerable<int> roots, Func<int, bool> passes)
    {
        var successors = Problem.Interventions
            .SelectMany(work => work.Predecessors, (work, before) => (before, work.Id))
            .ToLookup(arc => arc.before, arc => arc.Id);
        var seen = roots.ToHashSet();
        for (var queue = new Queue<int>(seen); queue.TryDequeue(out int id);)
        {
            foreach (int next in successors[id].Where(next => passes(next) && seen.Add(next)))
            {
                queue.Enqueue(next);
                yield return (next, id);
            }
        }
    }

    public ImmutableDictionary<int, WorkRecord> Snapshot() => Records.ToImmutableDictionary();

    private static WorkRecord? Stated(WorkRecord? record) => record?.Status == WorkStatus.Planned ? null : record;

    /// <summary>The schedule's record is the fuller one, unless the problem's brings news.</summary>
    private static WorkRecord? Newer(WorkRecord? stated, WorkRecord? kept)
    {
        if (stated is null || kept is null)
            return stated ?? kept;
        if (stated.Status == kept.Status)
        {
            return !Agrees(stated, kept) ? stated
                : kept.IsUnconfirmed && !stated.IsUnconfirmed ? kept with { IsUnconfirmed = false }
                : kept;
        }

        bool isFinal = stated is { IsUnconfirmed: false, Status: WorkStatus.Done or WorkStatus.Cancelled };
        bool hasMovedOn = !kept.IsUnconfirmed || stated.IsUnconfirmed || kept.Last?.From > stated.Last?.Until
            || (stated.Status == WorkStatus.NotDone && kept.Stints.Any(each => each.GivenUp is not null));
        if (!isFinal && hasMovedOn && !(stated.Last?.From > kept.Last?.Until))
            return kept;
        return stated.Stints.IsEmpty && kept.Status != WorkStatus.NotDone
            && stated.Status is WorkStatus.Done or WorkStatus.Started
            ? stated with { Stints = kept.Stints, PlannedDuration = kept.PlannedDuration }
            : stated;
    }

    private static bool Agrees(WorkRecord stated, WorkRecord kept) =>
        (stated.Reason ?? kept.Reason) == kept.Reason
        && (stated.TimeLeft ?? kept.TimeLeft) == kept.TimeLeft
        && (stated.OutsourcingCost ?? kept.OutsourcingCost) == kept.OutsourcingCost
        && stated.Stints.All(one => kept.Stints.Any(other => one.Date == other.Date
            && (one.Start is null || one.IsStartAssumed || one.Start == other.Start)
            && (one.End is null || one.IsEndAssumed || one.End == other.End)
            && (one.Crew.IsEmpty || one.Crew.ToHashSet().SetEquals(other.Crew))));
}
