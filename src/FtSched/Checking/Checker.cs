using FtSched.Model;

namespace FtSched.Checking;

/// <summary>Judges schedules. It shares no code with any solver, so that it can catch their mistakes.</summary>
public static class Checker
{
    /// <summary>Finds every rule that a schedule breaks, and its score.</summary>
    public static CheckReport Check(Problem problem, Schedule schedule)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(schedule);

        var violations = new List<Violation>();
        var days = DayRules.Check(schedule, violations);
        var technicians = new TechnicianRules(problem, violations);
        foreach (DayTeams day in schedule.Days)
            technicians.Check(day);

        var scheduled = AssignmentRules.Check(problem, schedule, violations);
        new TeamRules(problem, days, violations).Check(scheduled.Values);
        PrecedenceRules.Check(problem, scheduled, violations);
        var (outsourced, cost) = OutsourcingRules.Check(problem, scheduled, violations);
        if (!problem.Rules.IsEmpty)
            new SupervisorRules(problem, days, scheduled, violations).Check();
        return new CheckReport(ScoreOf(scheduled.Values, problem.Weights), [.. violations], outsourced, cost);
    }

    private static Score ScoreOf(IEnumerable<ScheduledIntervention> scheduled, PriorityWeights weights)
    {
        var ends = new long[4];
        foreach (var item in scheduled)
        {
            int priority = item.Intervention.Priority;
            ends[priority - 1] = Math.Max(ends[priority - 1], item.End);
        }

        long last = ends.Max();

        // Only a day number in the billions, which is invalid anyway, can take the total past 64 bits.
        Int128 total = ((Int128)ends[0] * weights.T1) + ((Int128)ends[1] * weights.T2)
            + ((Int128)ends[2] * weights.T3) + ((Int128)last * weights.T4);
        return new Score(total > long.MaxValue ? long.MaxValue : (long)total, ends[0], ends[1], ends[2], last);
    }
}
