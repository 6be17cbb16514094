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
        mayStayPlain = mayStayPlain && !new Ledger(problem, Schedule).HasOldDurations;
    }

    private Past(Past strict, int[] ids, Promises promises)
    {
        (problem, old, released) = (strict.problem, strict.old, ids);
        Schedule = WithRecords(strict.Schedule, ids.Select(id => (id, (WorkRecord?)promises.Released(id))));
        (Report, Strict) = (strict.Report, strict.Schedule);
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
    /// The same with ever fewer of the promises that events have broken or endanger. None if there are no such.
    /// </summary>
    public IEnumerable<Past> WithFewerPromises()
    {
        var promises = new Promises(new Ledger(problem, Schedule), Report, Left);
        return promises.AtStake(Unplanned).Select(ids => new Past(this, ids, promises));
    }

    private static Schedule WithRecords(Schedule schedule, IEnumerable<(int Id, WorkRecord? Record)> changes) =>
        new(schedule.Days, schedule.Assignments)
        {
            Now = schedule.Now,
            Records = changes.Aggregate(schedule.Records, (all, next) =>
                next.Record is null ? all.Remove(next.Id) : all.SetItem(next.Id, next.Record)),
        };
}
