using FtSched.Engine;
using FtSched.Model;

namespace FtSched.Proofs;

/// <summary>Words why work that the staff has the skills for has no day.</summary>
internal static class DeadEnds
{
    private const int MostNamed = 5;

    /// <summary>What follows "It".</summary>
    public static string WhyNoDay(Intervention work, Problem problem) =>
        $"has no day with a team that can do it{Leavers(problem, [work])}";

    public static string TooMuchWork(Instance instance)
    {
        var bound = instance.Interventions.Where((_, index) => instance.WantedBy[index] is not null).ToList();
        string names = string.Join(", ", bound.Take(MostNamed).Select(each => instance.Problem.Labels.Title(each.Id)));
        return $"No schedule can exist: {names}{(bound.Count > MostNamed ? " and others" : "")} take more time than the "
            + $"able technicians have{Leavers(instance.Problem, bound)}.\n"
            + "Add technicians or days, or allow more to be outsourced.";
    }

    /// <summary>Those who have a skill that the work needs, and never come back.</summary>
    private static string Leavers(Problem problem, List<Intervention> work)
    {
        var needs = work.SelectMany(each => each.Requirements).Distinct().ToList();
        string[] facts = [.. problem.Technicians
            .Where(each => each.DaysOff.Contains(Limits.MaxDays)
                && (needs.Count == 0 || needs.Exists(need => each.Levels[need.Domain - 1] >= need.Level)))
            .Take(MostNamed)
            .Select(each => $"{problem.Labels.Technician(each.Id)} is absent from {problem.Labels.Day(Gone(each))} on")];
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
