using FtSched.Checking;
using FtSched.Model;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>What stays as it was in a replan, and the problem that is left after it.</summary>
internal sealed class Past
{
    private readonly Problem problem;
    private readonly Schedule old;
    private readonly bool mayStayPlain;
    private readonly int[] released;

    public Past(Problem problem, Schedule old, ReplanOptions options)
    {
        (this.problem, this.old, released) = (problem, old, []);
        mayStayPlain = options.Now is null && problem.Features == FieldFeatures.None && !Ledger.IsUsed(problem, old);
        var first = new Moments(problem).DateOf(options.FromDay).ToDateTime(TimeOnly.MinValue);
        DateTime? now = options.FromDay > 1 && !(options.Now > first) ? first : options.Now;
        Schedule = Passing.To(problem, old, now);
        foreach (int id in options.NotDone)
            Schedule = Reporting.Apply(problem, Schedule, id, new(WorkStatus.NotDone, Schedule.Now ?? first));
        Report = Checker.Check(problem, Schedule);
    }

    private Past(Past strict, int[] promised)
    {
        (problem, old, released) = (strict.problem, strict.old, promised);
        var today = problem.Timetable!.DateOf(strict.Left.Today);
        Schedule = WithRecords(strict.Schedule, promised.Select(Released));
        (Report, Strict) = (strict.Report, strict.Schedule);

        (int, WorkRecord?) Released(int id) =>
            (id, Lapses.Missed(strict.Schedule.Records.GetValueOrDefault(id), today));
    }

    /// <summary>The old schedule, brought up to now.</summary>
    public Schedule Schedule { get; }

    public CheckReport Report { get; }

    public Remainder Left => field ??= new Remainder(problem, Schedule, Report);

    /// <summary>t1 to t4 of the work that stays.</summary>
    public int[] Ends => Left.Ends;

    /// <summary>The work that was given up and has no new place yet.</summary>
    public IEnumerable<int> Unplanned => Schedule.Records.Where(each => !each.Value.IsSettled).Select(each => each.Key)
        .Except(Schedule.Assignments.Where(new Ledger(problem, Schedule).IsOpen).Select(at => at.InterventionId))
        .Order();

    private Schedule? Strict { get; }

    /// <summary>The schedule to return if nothing needs repair.</summary>
    public Schedule Unchanged() => mayStayPlain && Checker.Check(problem, old).IsValid ? old : Schedule;

    /// <summary>The record, followed by a schedule of the rest.</summary>
    public Schedule Join(Schedule rest)
    {
        var whole = Left.Join(rest);
        if (Strict is not null)
        {
            // Only the promises that were broken after all are released.
            var kept = released.Select(id => (Id: id, Record: Strict.Records.GetValueOrDefault(id))).ToList();
            var broken = Checker.Check(problem, WithRecords(whole, kept))
                .Violations.SelectMany(each => each.InterventionIds);
            return WithRecords(whole, kept.ExceptBy(broken, each => each.Id));
        }

        // A past that the problem still allows needs no record, so that its files stay readable by older programs.
        var plain = new Schedule(whole.Days, whole.Assignments);
        return mayStayPlain && Checker.Check(problem, plain).IsValid ? plain : whole;
    }

    /// <summary>
    /// The same without the promises for today that the day's events have broken, and then without those that they
    /// endanger too. None if there are no such promises.
    /// </summary>
    public IEnumerable<Past> WithFewerPromises()
    {
        if (Report.IsValid || problem.Timetable is not { } timetable || Schedule.Now is not { } now
            || now.TimeOfDay == TimeSpan.Zero || DateOnly.FromDateTime(now) != timetable.DateOf(Left.Today))
        {
            yield break;
        }

        var ledger = new Ledger(problem, Schedule);
        var faults = Report.Violations.Where(each => each.Day is not null).ToList();
        int[] broken = [.. faults.SelectMany(each => each.InterventionIds).Concat(Unplanned)];
        var shaken = Left.Old.Assignments.Where(at => at.Day <= Left.Today && faults.Exists(fault => Hits(fault, at)))
            .Select(at => at.InterventionId).Union(broken).ToList();
        var pinned = Left.Problem.Rules
            .Where(rule => rule.Kind is RuleKind.PinToDay or RuleKind.LatestDay && rule.Value == Left.Today)
            .Select(rule => rule.InterventionId).ToHashSet();
        int[] promised = [.. Left.Problem.Interventions.Where(IsPromised).Select(work => work.Id)];
        int[] first = [.. promised.Intersect(broken)];
        int[] all = [.. promised.Intersect(shaken.Concat(ledger.Behind(shaken, _ => true).Select(each => each.Id)))];
        if (first.Length > 0)
            yield return new Past(this, first);
        if (all.Length > first.Length)
            yield return new Past(this, all);

        bool Hits(Violation fault, Assignment at) => fault.Day == at.Day
            && (fault.Team == at.Team || fault.TechnicianIds.Intersect(Schedule.TechniciansOf(at)).Any());

        bool IsPromised(Intervention work) => ledger.Records.GetValueOrDefault(work.Id)?.Status != WorkStatus.Started
            && (pinned.Contains(work.Id)
                || (!work.Windows.IsEmpty && work.Windows.All(each => each.LastDate <= DateOnly.FromDateTime(now))));
    }

    private static Schedule WithRecords(Schedule schedule, IEnumerable<(int Id, WorkRecord? Record)> changes) =>
        new(schedule.Days, schedule.Assignments)
        {
            Now = schedule.Now,
            Records = changes.Aggregate(schedule.Records, (all, next) =>
                next.Record is null ? all.Remove(next.Id) : all.SetItem(next.Id, next.Record)),
        };
}
