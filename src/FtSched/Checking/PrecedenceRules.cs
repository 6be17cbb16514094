using FtSched.Model;

namespace FtSched.Checking;

/// <summary>The predecessors of a scheduled intervention are scheduled too, and end before it starts.</summary>
internal static class PrecedenceRules
{
    public static void Check(
        Problem problem, Dictionary<int, ScheduledIntervention> scheduled, List<Violation> violations)
    {
        // A predecessor may be listed twice, which must not double its violation.
        var reported = new HashSet<(int, int)>();
        foreach (Intervention intervention in problem.Interventions)
        {
            if (intervention.Predecessors.IsEmpty || !scheduled.TryGetValue(intervention.Id, out var successor))
                continue;
            foreach (int id in intervention.Predecessors)
            {
                if (scheduled.TryGetValue(id, out var predecessor) && predecessor.End <= successor.Start)
                    continue;
                if (reported.Add((id, successor.Id)))
                    violations.Add(predecessor is null ? Outsourced(id, successor) : TooEarly(predecessor, successor));
            }
        }
    }

    private static Violation Outsourced(int predecessorId, ScheduledIntervention successor) => new(
        ViolationKind.OutsourcedPredecessor,
        $"Intervention {successor.Id} is scheduled, but its predecessor {predecessorId} is outsourced.")
    {
        InterventionIds = [predecessorId, successor.Id],
        Day = successor.Day,
        Team = successor.Team,
    };

    private static Violation TooEarly(ScheduledIntervention predecessor, ScheduledIntervention successor)
    {
        string when = FormattableString.Invariant(
            $"on day {successor.Day}, {predecessor.End - successor.Start} time units");
        return new(
            ViolationKind.Precedence,
            $"Intervention {successor.Id} starts {when} before its predecessor {predecessor.Id} ends.")
        {
            InterventionIds = [predecessor.Id, successor.Id],
            Day = successor.Day,
            Team = successor.Team,
            Required = predecessor.End,
            Actual = successor.Start,
        };
    }
}
