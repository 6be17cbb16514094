using FtSched.Construction;
using FtSched.Engine;

namespace FtSched.Planning;

/// <summary>A first repair that takes no search: keep what still holds, and add the rest greedily.</summary>
internal static class Patching
{
    /// <summary>Null if that breaks a rule, or was stopped.</summary>
    public static Draft? TryPatch(Instance instance, Draft old, Func<bool> shouldStop)
    {
        int[] start = [.. old.Start.Select(time => time < 0 ? time : Draft.Waiting)];
        var teams = old.Teams.GroupBy(team => team.Day).SelectMany(day => day.Take(instance.Constraints.MostTeams));
        foreach (var team in teams)
        {
            var clock = instance.Timing.Begin(team.Day);
            foreach (int each in team.Work)
            {
                if (clock.Fit(each, old.Start[each], instance.Timing.LatestEnd(each)) == old.Start[each]
                    && instance.IsAble(team.Members, each, team.Day))
                {
                    clock.Do(each, start[each] = old.Start[each]);
                }
            }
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
}
