using FtSched.Model;
using FtSched.Planning;

namespace FtSched.Server.Editing;

/// <summary>The page's pin holds an intervention to its day, its time and its technicians.</summary>
internal static class Pins
{
    public static Problem Pin(Problem problem, Schedule schedule, int id)
    {
        var (place, team) = ScheduleChange.Places(schedule)[id];
        var plain = Unpin(problem, id).Definition;
        return new(plain with
        {
            Rules =
            [
                .. plain.Rules, Rule.PinToDay(id, place!.Value.Day), Rule.PinToTime(id, place.Value.Start),
                .. team.Select(member => Rule.PinToTechnician(id, member)),
            ],
        });
    }

    public static Problem Unpin(Problem problem, int id) => new(problem.Definition with
    {
        Rules = problem.Rules.RemoveAll(rule => rule.InterventionId == id
            && rule.Kind is RuleKind.PinToDay or RuleKind.PinToTime or RuleKind.PinToTechnician),
    });
}
