using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>Moves a plan's first date, and drops whatever lies before it.</summary>
internal sealed class Rolling
{
    private readonly WorkPlan plan;
    private readonly RollOptions options;
    private readonly Dictionary<int, WorkRecord> leaving;
    private readonly ImmutableArray<Lapse> lapsed;

    // The days that go.
    private readonly int shift;

    public Rolling(WorkPlan plan, RollOptions options)
    {
        (this.plan, this.options) = (plan, options);
        var problem = plan.Problem;
        if (options.FirstDate < problem.Calendar!.FirstDate)
        {
            throw new ArgumentException(
                $"The plan starts on {Period.Text(problem.Calendar.FirstDate)} already. Give a later first date.");
        }

        shift = problem.Timetable!.DayOnOrAfter(options.FirstDate) - 1;
        lapsed = Lapses.Of(plan.Ledger);
        leaving = plan.Records.Where(each => each.Value.Status == WorkStatus.Cancelled
            || (each.Value.Status == WorkStatus.Done && !(each.Value.Last?.Date >= options.FirstDate))).ToDictionary();
        foreach (var work in options.HandsOverOutsourced ? Outsourced() : [])
        {
            leaving[work.Id] = (plan.Records.GetValueOrDefault(work.Id) ?? new() { Status = WorkStatus.Done }) with
            {
                Status = WorkStatus.Done,
                IsUnconfirmed = true,
                TimeLeft = null,
                OutsourcingCost = work.OutsourcingCost,
            };
        }
    }

    public RollResult Result()
    {
        var (ledger, old) = (plan.Ledger, plan.Schedule);
        var problem = new Problem(Definition());

        // Work that its day has passed by loses that day, and must not look outsourced.
        int[] missed =
            [.. ledger.Open.Where(at => at.Day <= shift).Select(at => at.InterventionId).Except(leaving.Keys)];
        var records = plan.Records.RemoveRange(leaving.Keys).SetItems(missed.Except(plan.Records.Keys).Select(id =>
            KeyValuePair.Create(id, new WorkRecord { Status = WorkStatus.NotDone, IsUnconfirmed = true })));
        var schedule = new Schedule(
            old.Days.Where(day => day.Day > shift).Select(day => new DayTeams(
                day.Day - shift,
                day.NotWorking,
                day.Teams.Select(team => team.AsEnumerable()),
                day.Teams.Select((_, index) => day.MeetingPlace(index + 1)))),
            old.Assignments.Where(at =>
                at.Day > shift && !leaving.ContainsKey(at.InterventionId) && !missed.Contains(at.InterventionId))
                .Select(at => at with { Day = at.Day - shift }))
        {
            Records = records,
            Now = records.IsEmpty && old.Now <= options.FirstDate.ToDateTime(TimeOnly.MinValue) ? null : old.Now,
        };
        var history = leaving.OrderBy(each => (each.Value.Last?.From, each.Key))
            .Select(each => ledger.Moments.Entry(ledger.Work[each.Key], each.Value));
        return new RollResult(new WorkPlan(problem, schedule), [.. old.Leftovers.History, .. history], lapsed);
    }

    /// <summary>Nothing is handed over that the checker objects to, as that is more likely to be new.</summary>
    private IEnumerable<Intervention> Outsourced()
    {
        var report = plan.Check();
        var faulty = report.Violations.SelectMany(each => each.InterventionIds);
        return report.Outsourced.Except(faulty).Select(id => plan.Ledger.Work[id]);
    }

    private ProblemDefinition Definition()
    {
        var (old, first) = (plan.Problem.Definition, options.FirstDate);
        var calendar = old.Calendar!;
        var released = lapsed.SelectMany(lapse => lapse.Rules).ToHashSet();
        var anyTime = lapsed.Where(lapse => !lapse.Windows.IsEmpty).Select(lapse => lapse.InterventionId).ToHashSet();
        ImmutableArray<Intervention> work =
            [.. old.Interventions.Where(each => !leaving.ContainsKey(each.Id)).Select(each => each with
        {
            Predecessors = each.Predecessors.RemoveAll(leaving.ContainsKey),
            Windows = anyTime.Contains(each.Id) ? [] : each.Windows,
        })];
        var next = calendar with
        {
            FirstDate = first,
            LastDate = options.LastDate ?? calendar.LastDate?.AddDays(first.DayNumber - calendar.FirstDate.DayNumber),
            Holidays = calendar.Holidays.RemoveAll(date => date < first),
        };
        var timetable = new Timetable(next, old.DayLength);
        var rolled = old with
        {
            Calendar = next,
            Budget = options.Budget
                ?? Math.Max(0, old.Budget - leaving.Values.Sum(record => record.OutsourcingCost ?? 0)),
            Interventions = work,
            Technicians = [.. old.Technicians.Select(each => Rolled(each, timetable))],
            Rules = [.. old.Rules.Where(rule =>
                !released.Contains(rule) && !leaving.ContainsKey(rule.InterventionId ?? -1))
                .Select(Rolled).OfType<Rule>().Distinct()],
        };
        var stillUsed = work.Select(each => each.Place).Concat(old.Technicians.Select(each => each.Start))
            .Append(old.Base)
            .Concat(plan.Records.ExceptBy(leaving.Keys, each => each.Key)
            .SelectMany(each => each.Value.Stints, (_, stint) => stint.MeetingPlace));
        return Without(rolled, [.. leaving.Keys.Select(id => plan.Ledger.Work[id].Place).Except(stillUsed)]);
    }

    private Technician Rolled(Technician technician, Timetable timetable)
    {
        // An absence that ran off the end of the old days goes on into the new ones.
        int until = !technician.DaysOff.Contains(Limits.MaxDays) ? 0
            : technician.AbsentUntil is { } date ? Math.Min(Limits.MaxDays, timetable.DayOnOrBefore(date))
            : Limits.MaxDays;
        var tail = Enumerable.Range(Limits.MaxDays - shift + 1, shift).Where(day => day <= until);
        return technician with
        {
            DaysOff = [.. technician.DaysOff.Where(day => day > shift).Select(day => day - shift).Concat(tail)],
            AbsentUntil = until == Limits.MaxDays ? technician.AbsentUntil : null,
            HoursOff = technician.HoursOff.RemoveAll(period => period.LastDate < options.FirstDate),
        };
    }

    /// <summary>Outsourced work whose latest day has passed can only stay outsourced.</summary>
    private Rule? Rolled(Rule rule) => rule.Kind.ValueKind() != RuleValue.Day ? rule
        : rule.Value > shift ? rule with { Value = rule.Value - shift }
        : rule.Kind == RuleKind.LatestDay && !plan.Records.ContainsKey(rule.InterventionId!.Value)
            ? Rule.AlwaysOutsource(rule.InterventionId.Value)
            : null;

    /// <summary>
    /// Drops the places that only finished work had. Those in a matrix stay, as their times cost effort.
    /// </summary>
    private static ProblemDefinition Without(ProblemDefinition definition, HashSet<string?> unused) => definition with
    {
        Places = [.. definition.Places.Where((place, index) => index < definition.Travel?.Size
            || !unused.Contains(place.Name))],
    };
}
