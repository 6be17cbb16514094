using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>What a pin holds.</summary>
[Flags]
public enum PinParts
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>The day.</summary>
    Day = 1,

    /// <summary>The time of day.</summary>
    Time = 2,

    /// <summary>The technicians.</summary>
    Crew = 4,

    /// <summary>All three.</summary>
    All = Day | Time | Crew,
}

/// <summary>Holds work where a schedule has it, by rules in the problem.</summary>
public static class Pins
{
    /// <summary>The problem with an intervention pinned to its day, its time and its technicians.</summary>
    /// <exception cref="ArgumentException">The schedule does not have it.</exception>
    public static Problem Pin(Problem problem, Schedule schedule, int id) => Pin(problem, schedule, id, PinParts.All);

    /// <summary>The problem with some parts of an intervention pinned. Its other pins stay.</summary>
    /// <exception cref="ArgumentException">The schedule does not have it, or it has begun.</exception>
    public static Problem Pin(Problem problem, Schedule schedule, int id, PinParts parts)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(schedule);
        var ledger = new Ledger(problem, schedule);
        if (ledger.AssignmentsOf(id).ToArray() is not [var first, ..] all)
            throw new ArgumentException($"Intervention {id} is not scheduled, so it cannot be pinned.", nameof(id));
        if (!ledger.IsOpen(first))
            throw new ArgumentException($"Intervention {problem.Labels.Title(id)} has begun, so it stays anyway.");

        // Of long work, only those who are there on all of its days.
        var crew = schedule.TechniciansOf(first).Distinct().Order()
            .Where(member => all.All(at => schedule.TechniciansOf(at).Contains(member)));
        Rule[] pins =
        [
            Rule.PinToDay(id, first.Day), Rule.PinToTime(id, first.Start),
            .. crew.Select(member => Rule.PinToTechnician(id, member)),
        ];
        return new(problem.Definition with
        {
            Rules = [.. Without(problem, id, parts), .. pins.Where(rule => (PartOf(rule) & parts) != 0)],
        });
    }

    /// <summary>The problem without the pins of an intervention.</summary>
    public static Problem Unpin(Problem problem, int id) => Unpin(problem, id, PinParts.All);

    /// <summary>The problem without some pins of an intervention.</summary>
    public static Problem Unpin(Problem problem, int id, PinParts parts)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return new(problem.Definition with { Rules = Without(problem, id, parts) });
    }

    /// <summary>What is pinned of an intervention.</summary>
    public static PinParts Of(Problem problem, int id)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return problem.Rules.Where(rule => rule.InterventionId == id)
            .Aggregate(PinParts.None, (all, rule) => all | PartOf(rule));
    }

    private static ImmutableArray<Rule> Without(Problem problem, int id, PinParts parts) =>
        problem.Rules.RemoveAll(rule => rule.InterventionId == id && (PartOf(rule) & parts) != 0);

    private static PinParts PartOf(Rule rule) => rule.Kind switch
    {
        RuleKind.PinToDay => PinParts.Day,
        RuleKind.PinToTime => PinParts.Time,
        RuleKind.PinToTechnician => PinParts.Crew,
        _ => PinParts.None,
    };
}
