using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Solving;

/// <summary>
/// What is left to plan at a schedule's now, as a problem that any solver can take, and the way back.
/// </summary>
internal sealed class Remainder
{
    private readonly Ledger ledger;
    private readonly OpenWork open;
    private readonly Assignment[] held;

    /// <param name="problem">The whole problem.</param>
    /// <param name="schedule">Brought up to now by <see cref="Passing"/>.</param>
    /// <param name="report">The checker's report on it, if work that teams are driving to is to stay.</param>
    public Remainder(Problem problem, Schedule schedule, CheckReport? report)
    {
        ledger = new Ledger(problem, schedule);
        open = new OpenWork(ledger);
        Ends = open.Ends;
        var (t1, t2, t3, t4) = problem.Weights;
        Floor = Ends.Zip([t1, t2, t3, t4], (end, weight) => (long)end * weight).Sum();
        held = report is null ? [] : [.. Approached(report)];
        if (held.Length > 0)
        {
            var ahead = new Ledger(problem, schedule);
            foreach (var at in held)
            {
                ahead.Records[at.InterventionId] =
                    new()
                    {
                        Status = WorkStatus.Started,
                        Stints = [ledger.StintOf(at, ledger.Left(at.InterventionId))]
                    };
            }

            open = new OpenWork(ahead);
            Ends = open.Ends;
        }

        Old = open.Schedule;
    }

    public int Today => open.Today;

    /// <summary>The work that is left, for a staff that is absent on the past days.</summary>
    public Problem Problem => field ??= new Problem(Define(steers: true));

    /// <summary>The same with no more than the checker asks, for moves by hand.</summary>
    public Problem Unsteered => field ??= new Problem(Define(steers: false));

    /// <summary>The old assignments of that work.</summary>
    public Schedule Old { get; }

    /// <summary>t1 to t4 of the work that stays.</summary>
    public int[] Ends { get; }

    /// <summary>What the record's ending times add to the score of any schedule.</summary>
    public long Floor { get; }

    /// <summary>
    /// Whether a bound on <see cref="Problem"/> holds for the whole, which is so if it asks for no more.
    /// </summary>
    public bool KeepsBounds => ledger.Records.Values.All(record => record.IsSettled);

    private int Time => open.Time;

    /// <summary>At the last moment that a schedule or its problem knows of.</summary>
    public static Remainder Of(Problem problem, Schedule schedule) =>
        new(problem, Passing.To(problem, schedule, null), null);

    /// <summary>A problem and a schedule without their record, for what looks at the work to come.</summary>
    public static (Problem Problem, Schedule Schedule) Ahead(Problem problem, Schedule schedule)
    {
        if (!Ledger.IsUsed(problem, schedule))
            return (problem, schedule);
        schedule = Passing.To(problem, schedule, null);
        var left = new Remainder(problem, schedule, Checker.Check(problem, schedule));
        return (left.Unsteered, left.Old);
    }

    /// <summary>Null unless the old assignments hold for teams that leave no sooner than now.</summary>
    public Schedule? OldIfValid() => Checker.Check(Problem, Old) is { IsValid: true } report
        && report.Routes.All(route => route.Day != Today || route.Legs.All(leg => leg.Leaves >= Time))
            ? Old
            : null;

    /// <summary>The record, followed by a schedule of the rest.</summary>
    public Schedule Join(Schedule rest)
    {
        var old = ledger.Schedule;
        var days = old.Days.Where(day => day.Day < Today).Concat(rest.Days.Where(day => day.Day >= Today));
        List<Assignment> work = [.. rest.Assignments];
        if (held.Length == 0)
            return Layout.Of(ledger, days, work, old.Now);

        // Held work joins the team that goes on after it, or else has its team to itself.
        var (before, after) =
            (old.Days.First(day => day.Day == Today), rest.Days.FirstOrDefault(day => day.Day == Today));
        var busy = work.Where(at => at.Day == Today).Select(at => at.Team).ToHashSet();
        var crews = held.SelectMany(at => old.TechniciansOf(at)).ToHashSet();
        List<int[]> teams = [.. (after?.Teams ?? [])
            .Select((team, index) => busy.Contains(index + 1) ? [.. team] : team.Except(crews).ToArray())];
        List<string?> places = [.. teams.Select((_, index) => after!.MeetingPlace(index + 1))];
        foreach (var at in held)
        {
            int[] crew = [.. old.TechniciansOf(at)];
            int index = teams.FindIndex(team => team.Intersect(crew).Any());
            if (index < 0)
            {
                index = teams.Count;
                teams.Add(crew);
                places.Add(before.MeetingPlace(at.Team));
            }

            work.Add(at with { Team = index + 1 });
        }

        var others = ledger.Problem.Technicians.Select(each => each.Id).Except(teams.SelectMany(team => team));
        return Layout.Of(
            ledger, days.Where(day => day.Day != Today).Append(new(Today, others, teams, places)), work, old.Now);
    }

    /// <summary>The next work of each sound team that had to leave for it before now.</summary>
    private IEnumerable<Assignment> Approached(CheckReport report)
    {
        var (problem, schedule) = (ledger.Problem, ledger.Schedule);
        var faults = report.Violations.Where(each => each.Day == Today).ToList();

        // A solver would not count a team whose only work is held.
        if (problem.Rules.Any(rule => rule.Kind == RuleKind.MostTeams && rule.Value < problem.Technicians.Length))
            yield break;
        foreach (var route in report.Routes.Where(route =>
            route.Day == Today && route.Legs.Any(leg => leg.Leaves < Time)))
        {
            var work = open.Schedule.Assignments.Where(at => at.Day == Today && at.Team == route.Team).ToList();
            var next = work.MinBy(at => at.Start);
            var (crew, first) = (schedule.TechniciansOf(next), ledger.Work[next.InterventionId]);
            bool isSound = !faults.Exists(fault => fault.InterventionIds.Contains(first.Id)
                || fault.TechnicianIds.Intersect(crew).Any() || (fault.Team == route.Team
                    && fault.Kind is ViolationKind.TeamUnderWay or ViolationKind.MeetingPlace));
            bool isFree = first.Predecessors.All(id => ledger.Records.GetValueOrDefault(id) is { IsSettled: true });

            // Nobody could leave such a team after the work, since the schedule has one crew for both.
            bool isSteady = problem.Technicians.IntersectBy(crew, each => each.Id)
                .All(each => !each.HoursOff.Any(period => period.Has(ledger.Moments.DateOf(Today))));
            if (isSound && isFree && isSteady && !problem.IsLong(first) && !report.Violations.Any(IsAboutAllTeams))
                yield return next;
        }

        static bool IsAboutAllTeams(Violation fault) => fault.Rule is { InterventionId: null };
    }

    private ProblemDefinition Define(bool steers)
    {
        var (left, moments) = (open.Definition, ledger.Moments);
        var resumption = left.Resumption!;
        var heldCrews = held.SelectMany(at => ledger.Schedule.TechniciansOf(at)).ToHashSet();
        var partners = left.Rules.Where(rule => rule.Kind == RuleKind.AlwaysTogether)
            .SelectMany(rule => new[] { rule.TechnicianId, rule.OtherTechnicianId }).ToHashSet();

        // Whoever leaves before their team is free is as good as gone.
        var gone = resumption.Outings.SelectMany(outing =>
            left.Technicians.IntersectBy(outing.MayLeave, each => each.Id)
            .Where(each => !partners.Contains(each.Id) && open.IsAbsentFrom(each, Math.Max(Time, outing.FreeAt))))
            .Select(each => each.Id).ToHashSet();
        var planned = Old.Assignments.ToLookup(at => at.InterventionId);
        List<Rule> rules = [];
        foreach (var (id, crew) in steers ? resumption.Continuers.OrderBy(each => each.Key).ToList() : [])
        {
            if (!crew.Any(member => left.Rules.Contains(Rule.PinToTechnician(id, member))))
            {
                rules.Add(Rule.PinToTechnician(
                    id, crew.MaxBy(member => planned[id].Count(at => Old.TechniciansOf(at).Contains(member)))));
            }
        }

        // A crew that has given work up is not sent straight back, unless the supervisor has it so.
        foreach (var (id, record) in ledger.Records.Where(_ => steers).OrderBy(each => each.Key))
        {
            if (record is { Status: WorkStatus.NotDone, IsUnconfirmed: false, Last: { } last } && !planned.Contains(id)
                && moments.DayAfter(last.Date) is var day && day > Today && Moments.IsDay(day)
                && left.Interventions.Any(work =>
                    work.Id == id && work.Windows.All(window => !(window.LastDate <= last.Date))))
            {
                rules.Add(Rule.EarliestDay(id, day));
            }
        }

        return left with
        {
            Technicians = [.. left.Technicians.Select(each => each with
            {
                DaysOff = [.. each.DaysOff.Union(Enumerable.Range(1, gone.Contains(each.Id) ? Today : Today - 1))],
            })],
            Interventions = steers ? [.. left.Interventions.Select(Hastened)] : left.Interventions,
            Rules = [.. left.Rules, .. rules],
            Resumption = resumption with
            {
                RecordedUntil = 0,
                Outings = [.. resumption.Outings.Select(outing => outing.MayLeave.Any(heldCrews.Contains)
                    ? outing with { Members = outing.Members.AddRange(outing.MayLeave), MayLeave = [] }
                    : outing with { MayLeave = outing.MayLeave.RemoveAll(gone.Contains) })],
            },
        };
    }

    /// <summary>
    /// A due date draws the rest of started work to the next days, and a released promise to its time.
    /// </summary>
    private Intervention Hastened(Intervention work)
    {
        var (moments, whole) = (ledger.Moments, ledger.Problem);
        if (whole.Calendar is null || ledger.Records.GetValueOrDefault(work.Id) is not { Last: { } last } record)
            return work;
        DueDate? due = null;
        if (record.Status == WorkStatus.Started)
        {
            int planned = Old.Assignments.Count(at => at.InterventionId == work.Id);
            int days = Math.Max(planned, 1 + ((work.Duration - 1) / whole.DayLength));
            int end = Math.Max(Today, moments.DayAfter(last.Date)) + days - 1;
            due = new DueDate(moments.DateOf(Math.Min(Limits.MaxDays, end)));
        }
        else if (record.IsUnconfirmed)
        {
            var latest = ledger.Work[work.Id].Windows.Max(window => window.Until);
            due = new DueDate(last.Date, latest is { } start ? moments.After(start, work.Duration) : null);
        }

        return due is null || work.Due?.Date < due.Value.Date ? work : work with { Due = due };
    }
}
