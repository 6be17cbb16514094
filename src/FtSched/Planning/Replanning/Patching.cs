using FtSched.Construction;

namespace FtSched.Planning;

/// <summary>A first repair that takes no search: keep what still holds, and add the rest greedily.</summary>
internal static class Patching
{
    /// <summary>Null if that breaks a rule, or was stopped.</summary>
    public static Draft? TryPatch(Instance instance, Draft old, Func<bool> shouldStop)
    {
        int[] start = [.. old.Start.Select(time => time < 0 ? time : Draft.Waiting)];
        foreach (var team in old.Teams.GroupBy(team => team.Day).SelectMany(day => day.Take(instance.Rules.MostTeams)))
        {
            int free = 0;
            foreach (int each in team.Work.Where(each => old.Start[each] >= free && Holds(instance, old, team, each)))
                free = (start[each] = old.Start[each]) + instance.Duration[each];
        }

        for (int each = 0; each < start.Length; each++)
        {
            bool IsLate(int before) => start[before] < 0 || start[before] + instance.Duration[before] > start[each];
            if (start[each] >= 0 && instance.Graph.Predecessors[each].Any(IsLate))
                start[each] = Draft.Waiting;
        }

        var builder = new GreedyBuilder(instance, old.With(instance, start));
        return builder.TryAddAll(shouldStop) && !builder.BreaksRules ? builder.ToDraft() : null;
    }

    private static bool Holds(Instance instance, Draft old, DraftTeam team, int intervention)
    {
        int start = old.Start[intervention];
        return start / instance.DayLength == team.Day
            && instance.Rules.FirstStart(intervention, start) == start
            && start < instance.Rules.LatestEnd(intervention)
            && instance.IsAble(team.Members, intervention, team.Day);
    }
}
