using FtSched.Model;

namespace FtSched.Checking;

/// <summary>An assignment names a known intervention, once, and keeps it within its day.</summary>
internal static class AssignmentRules
{
    /// <summary>Returns the scheduled interventions by id; of a repeated or long one, the first assignment.</summary>
    public static Dictionary<int, ScheduledIntervention> Check(
        Problem problem, Schedule schedule, List<Violation> violations)
    {
        var interventions = new Dictionary<int, Intervention>(problem.Interventions.Length);
        foreach (Intervention intervention in problem.Interventions)
            interventions.Add(intervention.Id, intervention);

        var scheduled = new Dictionary<int, ScheduledIntervention>(interventions.Count);
        var assignments = problem.Features.HasFlag(FieldFeatures.LongWork)
            ? [.. schedule.Assignments.OrderBy(assignment => assignment.Day)]
            : schedule.Assignments;
        foreach (Assignment assignment in assignments)
        {
            int id = assignment.InterventionId;
            long start = assignment.Start;
            if (!interventions.TryGetValue(id, out var intervention))
                Report(ViolationKind.UnknownIntervention, assignment, $"is not in the problem");
            else if (!TryAdd(new ScheduledIntervention(intervention, assignment, problem.DayLength)))
                Report(ViolationKind.RepeatedIntervention, assignment, $"is scheduled more than once");
            else if (start < 0)
                Report(ViolationKind.OutsideDay, assignment, $"starts at {start}, before the day does", 0, start);
            else if (start + (assignment.Length ?? intervention.Duration) > problem.DayLength)
                ReportLateEnd(assignment, start + (assignment.Length ?? intervention.Duration), problem.DayLength);
        }

        return scheduled;

        bool TryAdd(ScheduledIntervention item)
        {
            if (scheduled.TryAdd(item.Id, item))
                return true;
            var last = scheduled[item.Id].Last;
            if (problem.IsLong(item.Intervention) && last.Day < item.Day)
                last.Next = item;
            return last.Next is not null;
        }

        void ReportLateEnd(Assignment assignment, long end, int limit)
        {
            string late = problem.Calendar is null ? $"{end}" : problem.Labels.End((int)Math.Min(end, int.MaxValue));
            FormattableString complaint = $"ends at {late}, but the day ends at {problem.Labels.End(limit)}";
            Report(ViolationKind.OutsideDay, assignment, complaint, limit, end);
        }

        void Report(
            ViolationKind kind, Assignment at, FormattableString complaint, long? required = null, long? actual = null)
        {
            string text = FormattableString.Invariant(complaint), work = problem.Labels.Title(at.InterventionId);
            violations.Add(new(kind, $"Intervention {work} on {problem.Labels.Day(at.Day)} {text}.")
            {
                InterventionIds = [at.InterventionId],
                Day = at.Day,
                Team = at.Team,
                Required = required,
                Actual = actual,
            });
        }
    }
}
