using FtSched.Engine;
using FtSched.Model;

namespace FtSched.Proofs;

/// <summary>Words why work that the staff has the skills for has no day.</summary>
internal static class DeadEnds
{
    private const int MostNamed = 5;

    /// <summary>What follows "It".</summary>
    public static string WhyNoDay(Intervention work, Problem problem)
    {
        var (labels, roads) = (problem.Labels, Roads.Of(problem));
        int place = roads.Number(work.Place);
        var (there, back) = place == Roads.Anywhere
            ? default
            : (LeastDrives.Of(roads).Out[place], LeastDrives.Of(roads).Back[place]);
        string drive = there > problem.DayLength ? "more than a day" : labels.Duration(there);
        if (there + back + (problem.IsLong(work) ? 1 : work.Duration) > problem.DayLength)
        {
            return $"is at '{work.Place}', {drive} from the nearest start: no team can get there, work for "
                + $"{labels.Duration(work.Duration)} and return within a day";
        }

        string[] limits =
        [
            work.Windows.IsEmpty ? "" : $" within {string.Join(" or ", work.Windows.Take(MostNamed))}",
            work.Predecessors.IsEmpty
                ? ""
                : $" after {string.Join(", ", work.Predecessors.Take(MostNamed).Select(labels.Title))}",
            LastDate(problem),
            there + back == 0 ? "" : $", at least {drive} away",
            problem.Features.HasFlag(FieldFeatures.OwnHours) ? ", in its members' hours" : "",
        ];
        return $"has no day with a team that can do it{string.Concat(limits)}{Leavers(problem, [work])}";
    }

    public static string TooMuchWork(Instance instance)
    {
        var bound = instance.Interventions.Where((_, index) => instance.Timing.LatestEnd(index) != Timing.Never)
            .DistinctBy(each => each.Id).ToList();
        string names = string.Join(", ", bound.Take(MostNamed).Select(each => instance.Problem.Labels.Title(each.Id)));
        string others = bound.Count > MostNamed ? " and others" : "";
        return $"No schedule can exist: {names}{others} take more time than the "
            + $"able technicians have{LastDate(instance.Problem)}{Leavers(instance.Problem, bound)}.\n"
            + "Add technicians or days, or allow more to be outsourced.";
    }

    private static string LastDate(Problem problem) =>
        problem.Calendar?.LastDate is { } last ? $" by the last date, {Period.Text(last)}" : "";

    /// <summary>Those who have a skill that the work needs, and never come back.</summary>
    private static string Leavers(Problem problem, List<Intervention> work)
    {
        var needs = work.SelectMany(each => each.Requirements).Distinct().ToList();
        string[] facts = [.. problem.Technicians
            .Where(each => each.DaysOff.Contains(Limits.MaxDays)
                && (needs.Count == 0 || needs.Exists(need => each.Levels[need.Domain - 1] >= need.Level)))
            .Take(MostNamed)
            .Select(each =>
                $"{problem.Labels.Technician(each.Id)} is absent from {problem.Labels.Day(Gone(each))} on")];
        return facts.Length == 0 ? "" : $": {string.Join("; ", facts)}";
    }

    private static int Gone(Technician leaver)
    {
        var off = leaver.DaysOff.ToHashSet();
        int day = Limits.MaxDays;
        while (off.Contains(day - 1))
            day--;
        return day;
    }
}
