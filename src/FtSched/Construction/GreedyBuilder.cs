namespace FtSched.Construction;

/// <summary>
/// Adds waiting interventions to a draft, each on the first day that can take it. The result is valid, unless
/// <see cref="BreaksRules"/>.
/// </summary>
internal sealed class GreedyBuilder
{
    // A small problem gets its schedule however short the time is.
    private const int DaysTriedBetweenStopChecks = 4096;

    // Under rules, the dead ends that picking one team may meet.
    private const int TeamEffort = 40;

    private readonly Instance instance;
    private readonly TeamFinder? finder;
    private readonly int[] start;
    private readonly int shortestDuration;
    private readonly List<GreedyDay?> days = [];
    private long daysTried;

    public GreedyBuilder(Instance instance, Draft draft)
    {
        this.instance = instance;
        finder = instance.Rules.IsEmpty ? null : new(instance.Skills, instance.Rules, instance.Absences, TeamEffort);
        start = [.. draft.Start];
        shortestDuration = instance.Count == 0 ? 1 : instance.Duration.Min();
        foreach (var (day, members, work) in draft.Teams)
            Day(day).AddTeam(members, work, start[work[^1]] + instance.Duration[work[^1]]);
    }

    /// <summary>
    /// Some work is past its last day, or has no technicians since no team was found that the rules allow.
    /// </summary>
    public bool BreaksRules { get; private set; }

    public bool TryAddAll(Func<bool> shouldStop) =>
        Enumerable.Range(0, Instance.PriorityCount).All(priority => TryAdd(priority, shouldStop));

    /// <summary>
    /// Adds the work that has a last day, one priority's work, and whatever they wait for. False if it was stopped.
    /// </summary>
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
                if (start[intervention] == Draft.Waiting && finder is not null)
                    ForceIfHopeless(intervention, day, ready);
            }

            BreaksRules |= start[intervention] >= instance.Rules.LatestEnd(intervention);
        }

        return true;
    }

    public Draft ToDraft() => new(instance, [.. start], [.. days.SelectMany(day => day?.Teams ?? [])]);

    private GreedyDay Day(int day)
    {
        while (days.Count <= day)
            days.Add(null);
        return days[day] ??= new GreedyDay(instance, day, shortestDuration, finder);
    }

    /// <summary>If an empty day after the last absence will not do, no later one will.</summary>
    private void ForceIfHopeless(int intervention, int day, int ready)
    {
        if (day < instance.Absences.End || day * instance.DayLength < ready || !Day(day).IsEmpty)
            return;
        start[intervention] = instance.Rules.FirstStart(intervention, day * instance.DayLength);
        Day(day).AddTeam([], [intervention], (day + 1) * instance.DayLength);
        BreaksRules = true;
    }

    /// <summary>
    /// Work with a last day first, by its latest start; then chains of several days, large teams and long work. Each
    /// key is passed on to the predecessors, so they always come earlier.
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

            int? latestStart = instance.WantedBy[intervention] - instance.Duration[intervention];
            if (chain[intervention] == 0 && instance.Priority[intervention] != priority && latestStart is null)
                continue;
            chain[intervention] += instance.Duration[intervention];
            heads[intervention] = Math.Max(heads[intervention], instance.Skills.LargestNeed(intervention));
            long chainDays = (chain[intervention] - 1) / instance.DayLength;
            chosen.Add(intervention);
            long hardness = (chainDays << 44) | ((long)heads[intervention] << 32) | (uint)chain[intervention];
            keys.Add(long.MinValue / 2 + latestStart ?? -hardness);
        }

        int[] order = [.. chosen];
        Array.Sort(keys.ToArray(), order);
        return order;
    }
}
