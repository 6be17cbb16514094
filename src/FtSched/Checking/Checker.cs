using FtSched.Model;

namespace FtSched.Checking;

/// <summary>Judges schedules. It shares no code with any solver, so that it can catch their mistakes.</summary>
public static class Checker
{
    /// <summary>Finds every rule that a schedule breaks, and its score.</summary>
    /// <remarks>
    /// The record is not judged. It counts in the ending times and the budget; distance and lateness are those to come.
    /// </remarks>
    public static CheckReport Check(Problem problem, Schedule schedule)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(schedule);
        if (!Ledger.IsUsed(problem, schedule))
            return Check(problem, schedule, null);
        var open = new OpenWork(new Ledger(problem, schedule));
        return Check(open.Problem, open.Schedule, open);
    }

    private static CheckReport Check(Problem problem, Schedule schedule, OpenWork? past)
    {
        var resumption = problem.Definition.Resumption;
        var violations = new List<Violation>();
        var days = DayRules.Check(schedule, violations);
        var technicians = new TechnicianRules(problem, violations);
        foreach (DayTeams day in schedule.Days)
        {
            var ahead = ResumptionRules.TeamsAhead(resumption, day, schedule);
            technicians.Check(ahead ?? day, listsAll: ahead is null);
        }

        var scheduled = AssignmentRules.Check(problem, schedule, violations);
        var routes = (problem.Features & (FieldFeatures.Travel | FieldFeatures.OwnHours)) == 0
            ? null
            : new RouteRules(problem, violations);
        var parts = problem.Features.HasFlag(FieldFeatures.LongWork)
            ? scheduled.Values.SelectMany(item => item.Parts)
            : scheduled.Values;
        new TeamRules(problem, days, violations).Check(parts, routes);
        var dates = new DateRules(problem, days, violations);
        var late = new List<LateWork>();
        foreach (var item in scheduled.Values)
        {
            dates.Check(item);
            if (dates.Lateness(item) is { } lateness)
                late.Add(lateness);
        }

        PrecedenceRules.Check(problem, scheduled, violations);
        if (resumption is not null)
            new ResumptionRules(problem, resumption, days, violations).Check(scheduled.Values);
        var (outsourced, cost) = OutsourcingRules.Check(problem, scheduled, violations);
        if (!problem.Rules.IsEmpty)
            new SupervisorRules(problem, days, scheduled, violations).Check();
        long metres = routes?.Routes.Sum(route => route.Metres) ?? 0;
        cost += past?.Spent ?? 0;
        var score = ScoreOf(parts, past?.Ends, problem.Weights, Sums(problem.Definition, metres, cost, late));
        return new CheckReport(score, [.. violations], outsourced, cost)
        {
            Metres = metres,
            Lapsed = past?.Lapsed ?? [],
            Routes = [.. routes?.Routes ?? []],
            Late = [.. late.OrderBy(each => each.InterventionId)],
        };
    }

    private static Int128 Sums(ProblemDefinition problem, long metres, long outsourcingCost, List<LateWork> late)
    {
        Int128 sum =
            ((Int128)metres * problem.TravelWeight / 1000) + ((Int128)outsourcingCost * problem.OutsourcingWeight);
        foreach (var work in late)
            sum += (Int128)problem.LatenessWeight * (problem.DayLength + work.Units);
        return sum;
    }

    private static Score ScoreOf(
        IEnumerable<ScheduledIntervention> scheduled, int[]? recorded, PriorityWeights weights, Int128 sums)
    {
        long[] ends = Array.ConvertAll(recorded ?? new int[4], end => (long)end);
        foreach (var item in scheduled)
        {
            int priority = item.Intervention.Priority;
            ends[priority - 1] = Math.Max(ends[priority - 1], item.End);
        }

        long last = ends.Max();

        // Only a day number in the billions, which is invalid anyway, can take the total past 64 bits.
        Int128 total = sums + ((Int128)ends[0] * weights.T1) + ((Int128)ends[1] * weights.T2)
            + ((Int128)ends[2] * weights.T3) + ((Int128)last * weights.T4);
        return new Score(total > long.MaxValue ? long.MaxValue : (long)total, ends[0], ends[1], ends[2], last);
    }
}
