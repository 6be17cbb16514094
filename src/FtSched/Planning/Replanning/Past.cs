using FtSched.Checking;
using FtSched.Model;
using FtSched.Proofs;

namespace FtSched.Planning;

/// <summary>The days that stay as they were, and the problem that is left after them.</summary>
internal sealed class Past
{
    private const int MostListed = 10;

    private readonly Problem problem;
    private readonly int fromDay;
    private readonly Schedule kept;

    /// <exception cref="ArgumentException">Those days break the changed problem's rules.</exception>
    public Past(Problem problem, Schedule old, ReplanOptions options)
    {
        this.problem = problem;
        fromDay = options.FromDay;
        var notDone =
            Feasibility.WithSuccessors(problem, problem.Interventions.IntersectBy(options.NotDone, each => each.Id));
        var open = problem.Interventions.Except(notDone).Select(each => each.Id).ToHashSet();
        var days = old.Days.ToLookup(day => day.Day);
        kept = new Schedule(
            Enumerable.Range(1, fromDay - 1).Select(day => WithTodaysStaff(day, days[day].FirstOrDefault())),
            old.Assignments.Where(at => at.Day < fromDay && open.Contains(at.InterventionId)));

        var report = Checker.Check(problem, kept);
        Ends = [(int)report.Score.T1, (int)report.Score.T2, (int)report.Score.T3, (int)report.Score.T4];

        // The rest counts as outsourced here, and what that breaks has no day.
        string[] faults = [.. report.Violations.Where(each => each.Day is not null).Select(each => each.Message)];
        if (faults.Length > 0)
        {
            string fix = report.Violations.Any(each => each is { Day: not null, Rule.InterventionId: null })
                ? "A rule about teams binds those days too. To add one from now on, remove the work that is done "
                    + "from the problem, and move its first date forward."
                : "Replan from an earlier day, or mark that work as not done. "
                    + "Keep someone who has left in the problem, as absent.";
            throw new ArgumentException(
                $"The days before {problem.Labels.Day(fromDay)} cannot stay as they were:\n  "
                + $"{string.Join("\n  ", faults.Take(MostListed))}\n{fix}");
        }
    }

    /// <summary>t1 to t4 of the work that is done.</summary>
    public int[] Ends { get; }

    /// <summary>The work that is not done, for a staff that is absent on the past days.</summary>
    public Problem Rest()
    {
        var done = kept.Assignments.Select(at => (int?)at.InterventionId).ToHashSet();
        return new Problem(problem.Definition with
        {
            Technicians = [.. problem.Technicians.Select(
                each => each with { DaysOff = [.. each.DaysOff.Union(Enumerable.Range(1, fromDay - 1))] })],
            Interventions = [.. problem.Interventions.Where(each => !done.Contains(each.Id)).Select(
                each => each with { Predecessors = each.Predecessors.RemoveAll(id => done.Contains(id)) })],
            Rules = problem.Rules.RemoveAll(rule => done.Contains(rule.InterventionId)),
        });
    }

    /// <summary>These days, followed by a schedule of the rest.</summary>
    public Schedule Join(Schedule rest) => new(
        kept.Days.Concat(rest.Days.Where(day => day.Day >= fromDay)),
        kept.Assignments.Concat(rest.Assignments).OrderBy(at => at.InterventionId));

    /// <summary>Those who have joined since did not work, nor did the absent who had no work anyway.</summary>
    private DayTeams WithTodaysStaff(int day, DayTeams? given)
    {
        var onDuty = problem.Technicians.Where(each => !each.DaysOff.Contains(day)).Select(each => each.Id).ToHashSet();
        int[][] teams = [.. (given?.Teams ?? []).Select(team => team.Where(onDuty.Contains).ToArray())];
        return new DayTeams(
            day, problem.Technicians.Select(each => each.Id).Except(teams.SelectMany(ids => ids)), teams);
    }
}
