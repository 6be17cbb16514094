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
                if (scheduled.TryGetValue(id, out var predecessor) && predecessor.Last.End <= successor.Start)
                    continue;
                if (!reported.Add((id, successor.Id)))
                    continue;
                violations.Add(predecessor is null
                    ? Outsourced(id, successor, problem.Labels)
                    : TooEarly(predecessor.Last, successor, problem.Labels));
            }
        }
    }

    private static Violation Outsourced(int id, ScheduledIntervention next, Labels labels) => new(
        ViolationKind.OutsourcedPredecessor,
        $"Intervention {labels.Title(next.Id)} is scheduled, but its predecessor {labels.Title(id)} is outsourced.")
    {
        InterventionIds = [id, next.Id],
        Day = next.Day,
        Team = next.Team,
    };

    private static Violation TooEarly(ScheduledIntervention predecessor, ScheduledIntervention successor, Labels labels)
    {
        string when = $"on {labels.Day(successor.Day)}, {labels.Duration(predecessor.End - successor.Start)}";
        var (first, second) = (labels.Title(predecessor.Id), labels.Title(successor.Id));
        return new(
            ViolationKind.Precedence,
            $"Intervention {second} starts {when} before its predecessor {first} ends.")
        {
            InterventionIds = [predecessor.Id, successor.Id],
            Day = successor.Day,
            Team = successor.Team,
            Required = predecessor.End,
            Actual = successor.Start,
        };
    }
}
