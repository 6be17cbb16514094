using FtSched.Engine;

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
    private readonly Sketch sketch;
    private readonly int[] start;
    private readonly int shortestDuration;
    private readonly List<GreedyDay?> days = [];
    private long daysTried;

    public GreedyBuilder(Instance instance, Draft draft)
    {
        this.instance = instance;
        if (!instance.Constraints.IsEmpty)
            finder = new(instance.Skills, instance.Constraints, instance.Absences, TeamEffort);
        sketch = new Sketch(instance, draft);
        start = sketch.Start;
        shortestDuration = instance.Count == 0 ? 1 : instance.Duration.Min();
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
            int ready = Math.Max(instance.EarliestStart[intervention], sketch.Ready(intervention) ?? 0);
            for (int day = instance.Days.Of(ready); start[intervention] == Draft.Waiting; day++)
            {
                if (++daysTried % DaysTriedBetweenStopChecks == 0 && shouldStop())
                    return false;
                if (!Day(day).TryAdd(intervention, ready) && finder is not null)
                    ForceIfHopeless(intervention, day, ready);
            }

            BreaksRules |= start[intervention] >= instance.Timing.LatestEnd(intervention);
        }

        return true;
    }

    public Draft ToDraft() => sketch.ToDraft();

    private GreedyDay Day(int day)
    {
        while (days.Count <= day)
            days.Add(null);
        return days[day] ??= new GreedyDay(sketch, day, shortestDuration, finder);
    }

    /// <summary>If an empty day after the last absence will not do, no later one will.</summary>
    private void ForceIfHopeless(int intervention, int day, int ready)
    {
        if (day < instance.HopelessAfter(intervention, instance.Days.Of(ready + instance.DayLength - 1))
            || sketch.TeamsOn(day).Count > 0)
        {
            return;
        }

        int first = instance.Timing.FirstStart(intervention, instance.Days.Start(day));
        sketch.Place(intervention, new Slot(first, null, []));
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
            long chainDays = instance.Days.Of(chain[intervention] - 1);
            chosen.Add(intervention);
            long hardness = (chainDays << 44) | ((long)heads[intervention] << 32) | (uint)chain[intervention];
            keys.Add(long.MinValue / 2 + latestStart ?? -hardness);
        }

        int[] order = [.. chosen];
        Array.Sort(keys.ToArray(), order);
        return order;
    }
}
