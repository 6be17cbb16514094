using System.Numerics;
using FtSched.Model;

namespace FtSched.Office;

/// <summary>Stretches time so that a day has the 120 units of the ROADEF files, where that is exact.</summary>
internal static class RoadefScale
{
    public const int DayLength = 120;

    /// <summary>A problem with rules, travel or the like is left as it is, for the writer to refuse.</summary>
    public static Problem Apply(Problem problem)
    {
        if (problem.DayLength == DayLength || !problem.Rules.IsEmpty
            || (problem.Features & ~FieldFeatures.LongWork) != FieldFeatures.None)
        {
            return problem;
        }

        var scaled = problem.Interventions.Select(
            each => each with { Duration = Scale(problem, each.Duration, "duration", each.Id), Place = null });
        return new(problem.Definition with
        {
            DayLength = DayLength,
            Calendar = null,
            Interventions = [.. scaled],
            Technicians = [.. problem.Technicians.Select(each => each with { Start = null })],
            Places = [],
            Travel = null,
            Base = null,
        });
    }

    /// <summary>A team that names no meeting place meets at the base, so that one is left out.</summary>
    public static Schedule Apply(Problem problem, Schedule schedule) => new(
        problem.Definition.Base is not { } usual ? schedule.Days : schedule.Days.Select(day => new DayTeams(
            day.Day, day.NotWorking, day.Teams.Select(team => team.AsEnumerable()),
            day.Teams.Select((_, index) => day.MeetingPlace(index + 1) is var place && place == usual ? null : place))),
        schedule.Assignments
            .Select(each => schedule.Records.ContainsKey(each.InterventionId) ? each with { Length = null } : each)
            .Select(each => problem.DayLength == DayLength || each.Length is not null
            ? each
            : each with { Start = Scale(problem, each.Start, "start", each.InterventionId) }));

    /// <summary>A schedule from ROADEF files, in the problem's own units.</summary>
    public static Schedule Undo(Problem problem, Schedule schedule, string path) => problem.DayLength == DayLength
        ? schedule
        : new(schedule.Days, schedule.Assignments.Select(each =>
            Math.DivRem((long)each.Start * problem.DayLength, DayLength) is ( <= int.MaxValue and var start, 0)
                ? each with { Start = (int)start }
                : throw new TableException(path, $"intervention {each.InterventionId} starts at {each.Start} of "
                    + $"{DayLength}, which is no whole time in a day of {problem.DayLength} units.")));

    private static int Scale(Problem problem, int time, string what, int id)
    {
        if (Math.DivRem((long)time * DayLength, problem.DayLength) is ( <= int.MaxValue and var scaled, 0))
            return (int)scaled;
        var labels = problem.Labels;
        int step = problem.DayLength / (int)BigInteger.GreatestCommonDivisor(problem.DayLength, DayLength);
        throw new ArgumentException(
            $"The ROADEF format divides a day into {DayLength} units, so with a day of "
            + $"{labels.Duration(problem.DayLength)} it holds only multiples of {labels.Duration(step)}. The {what} of "
            + $"{labels.Intervention(id)} is {labels.Duration(time)}; round it, or choose another form.");
    }
}
