using FtSched.Model;

namespace FtSched.Planning;

/// <summary>Holds work where a schedule has it, by rules in the problem.</summary>
public static class Pins
{
    /// <summary>The problem with an intervention pinned to its day, its time and its technicians.</summary>
    /// <exception cref="ArgumentException">The schedule does not have it.</exception>
    public static Problem Pin(Problem problem, Schedule schedule, int id)
    {
        ArgumentNullException.ThrowIfNull(schedule);
        if (ScheduleChange.Places(schedule).GetValueOrDefault(id) is not ({ } place, var team))
            throw new ArgumentException($"Intervention {id} is not scheduled, so it cannot be pinned.", nameof(id));
        var plain = Unpin(problem, id).Definition;
        return new(plain with
        {
            Rules =
            [
                .. plain.Rules, Rule.PinToDay(id, place.Day), Rule.PinToTime(id, place.Start),
                .. team.Select(member => Rule.PinToTechnician(id, member)),
            ],
        });
    }

    /// <summary>The problem without the pins of an intervention.</summary>
    public static Problem Unpin(Problem problem, int id)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return new(problem.Definition with
        {
            Rules = problem.Rules.RemoveAll(rule => rule.InterventionId == id
                && rule.Kind is RuleKind.PinToDay or RuleKind.PinToTime or RuleKind.PinToTechnician),
        });
    }
}
