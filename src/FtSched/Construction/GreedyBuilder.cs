namespace FtSched.Construction;

/// <summary>
/// Adds waiting interventions to a draft, each on the first day that can take it. The result is valid.
/// </summary>
internal sealed class GreedyBuilder
{
    // A small problem gets its schedule however short the time is.
    private const int DaysTriedBetweenStopChecks = 4096;

    private readonly Instance instance;
    private readonly int[] start;
    private readonly int shortestDuration;
    private readonly List<GreedyDay?> days = [];
    private long daysTried;

    public GreedyBuilder(Instance instance, Draft draft)
    {
        this.instance = instance;
        start = [.. draft.Start];
        shortestDuration = instance.Count == 0 ? 1 : instance.Duration.Min();
        foreach (var (day, members, work) in draft.Teams)
            Day(day).AddTeam(members, work, start[work[^1]] + instance.Duration[work[^1]]);
    }

    /// <summary>Adds one priority's interventions and whatever they wait for. False if it was stopped first.</summary>
    public bool TryAdd(int priority, Func<bool> shouldStop)
    {
        foreach (int intervention in HardestFirst(priority))
        {
            int ready = instance.EarliestStart[intervention];
            foreach (int predecessor in instance.Graph.Predecessors[intervention])
                ready = Math.Max(ready, start[predecessor] + instance.Duration[predecessor]);
            for (int day = ready / instance.DayLength; start[intervention] == Draft.Waiting; day++)
            {
                if (++daysTried % DaysTriedBetweenStopChecks == 0 && shouldStop())
                    return false;
                start[intervention] = Day(day).TryAdd(intervention, ready) ?? Draft.Waiting;
            }
        }

        return true;
    }

    public Draft ToDraft() => new(instance, [.. start], [.. days.SelectMany(day => day?.Teams ?? [])]);

    private GreedyDay Day(int day)
    {
        while (days.Count <= day)
            days.Add(null);
        return days[day] ??= new GreedyDay(instance, day, shortestDuration);
    }

    /// <summary>
    /// Chains of several days first, then large teams, then long work. Each key is passed on to the predecessors, so
    /// they always come earlier.
    /// </summary>
    private int[] HardestFirst(int priority)
    {
        int[] chain = new int[instance.Count], heads = new int[instance.Count];
        List<int> chosen = [];
        List<long> keys = [];
        for (int intervention = instance.Count - 1; intervention >= 0; intervention--)
        {
            if (start[intervention] != Draft.Waiting)
                continue;
            foreach (int successor in instance.Graph.Successors[intervention])
            {
                chain[intervention] = Math.Max(chain[intervention], chain[successor]);
                heads[intervention] = Math.Max(heads[intervention], heads[successor]);
            }

            if (chain[intervention] == 0 && instance.Priority[intervention] != priority)
                continue;
            chain[intervention] += instance.Duration[intervention];
            heads[intervention] = Math.Max(heads[intervention], instance.Skills.LargestNeed(intervention));
            long chainDays = (chain[intervention] - 1) / instance.DayLength;
            chosen.Add(intervention);
            keys.Add(-((chainDays << 44) | ((long)heads[intervention] << 32) | (uint)chain[intervention]));
        }

        int[] order = [.. chosen];
        Array.Sort(keys.ToArray(), order);
        return order;
    }
}
