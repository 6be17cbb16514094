using FtSched.Engine;
using FtSched.Model;
using FtSched.Running;
using FtSched.Solving;

namespace FtSched.Search;

/// <summary>
/// Solves each day alone, where all work has its day and nothing ties the days together. One search for all of them
/// would have to be lucky on every day at once.
/// </summary>
internal static class SeparateDays
{
    public static bool Apply(Instance instance)
    {
        var all = Enumerable.Range(0, instance.Count);
        return instance.Weights.Sum() == 0 && !instance.HasParts
            && all.Sum(work => instance.MayOutsource[work] ? instance.Cost[work] : 0) <= instance.Budget
            && all.All(work => DayOf(instance, work) == instance.Timing.LastDay(work))
            && instance.Graph.All.All(link => DayOf(instance, link.Before) == DayOf(instance, link.After))
            && all.DistinctBy(work => DayOf(instance, work)).Skip(1).Any();
    }

    /// <summary>Gives each day its share of what is left of the run, and offers the whole after each.</summary>
    public static Draft Improve(SolveRun run, Draft whole)
    {
        var instance = run.Instance;
        int left = instance.Count;
        foreach (var day in Enumerable.Range(0, instance.Count).GroupBy(work => DayOf(instance, work)))
        {
            double share = (double)day.Count() / left;
            left -= day.Count();
            if (run.Interruption is not null || TrySolve(run, Alone(instance, day), share) is not { } result)
                continue;
            run.Moves += result.Moves;
            var (own, start) = (result.Schedule.ToDraft(instance), whole.Start.ToArray());
            foreach (int work in day)
                start[work] = own.Start[work];
            var joined = new Draft(instance, start, [.. whole.Teams.Where(team => team.Day != day.Key), .. own.Teams]);
            if (joined.Score < whole.Score)
                run.Offer((whole = joined).ToSchedule(instance));
        }

        return whole;
    }

    private static int DayOf(Instance instance, int work) => instance.Days.Of(instance.EarliestStart[work]);

    private static Problem Alone(Instance instance, IEnumerable<int> work)
    {
        var ids = work.Select(each => instance.Interventions[each].Id).ToHashSet();
        return new(instance.Problem.Definition with
        {
            Interventions = instance.Problem.Interventions.RemoveAll(each => !ids.Contains(each.Id)),
            Rules = instance.Problem.Rules.RemoveAll(rule => rule.InterventionId is { } id && !ids.Contains(id)),
        });
    }

    private static SolveResult? TrySolve(SolveRun run, Problem day, double share)
    {
        var (limit, moves) = (run.Options.TimeLimit, run.Options.MoveLimit);
        var options = run.Options with
        {
            TimeLimit = limit is null ? null : run.SearchTimeLeft * share,
            MoveLimit = moves is null ? null : Math.Max(0, (long)((moves.Value - run.Moves) * share)),
            Start = null,
            Prover = null,
        };
        try
        {
            return Solver.Default.Solve(day, options, null, run.Token);
        }
        catch (Exception error) when (error is TimeoutException or OperationCanceledException)
        {
            // The day stays as the first schedule has it.
            return null;
        }
    }
}
