using FtSched.Engine;

namespace FtSched.Bounds;

/// <summary>
/// For each set of priorities, a time before which they cannot all end. Some priority ends first, some two next, and
/// so on, so the cheapest order of these floors bounds the score. A set is a bit mask. Safe on any thread once built.
/// </summary>
internal sealed class QuickBound
{
    // The sets of the first three priorities are 1 to 7. All work counts for the whole schedule.
    private const int AllWork = 1 << Instance.WholeSchedule;

    private readonly Instance instance;
    private readonly int[] floors = new int[AllWork + 1];
    private readonly Bottleneck[] bottlenecks = new Bottleneck[AllWork + 1];

    /// <param name="instance">The problem.</param>
    /// <param name="shouldStop">Ends the work early, with a weaker bound.</param>
    public QuickBound(Instance instance, Func<bool>? shouldStop = null)
    {
        this.instance = instance;
        shouldStop ??= () => false;
        for (int set = 1; set <= AllWork && !shouldStop(); set++)
            RaiseByChains(set);
        if (!shouldStop())
            RaiseByWorkloads(shouldStop);
        Floors = [floors[1], floors[2], floors[4], floors.Max()];
        Bound = CheapestOrder();
    }

    /// <inheritdoc cref="LeastSums.Of"/>
    public long Sums => LeastSums.Of(instance);

    /// <summary>By priority: no valid schedule has that ending time earlier.</summary>
    public int[] Floors { get; }

    public LowerBound Bound { get; }

    /// <summary>
    /// False proves that no schedule meets the deadlines. Free ones are <see cref="Deadlines.None"/>.
    /// </summary>
    public bool MayMeet(int[] deadlines) => Obstacle(deadlines) is null;

    /// <summary>What rules the deadlines out, if anything does. It takes constant time.</summary>
    public Bottleneck? Obstacle(int[] deadlines)
    {
        for (int set = 1; set <= AllWork; set++)
        {
            int latest = 0;
            for (int priority = 0; priority < Instance.PriorityCount; priority++)
                latest = Math.Max(latest, (set >> priority & 1) * Deadlines.For(deadlines, priority));
            if (latest < floors[set])
                return bottlenecks[set];
        }

        return null;
    }

    private void RaiseByChains(int set)
    {
        bool[] unreachable = new bool[instance.Count];
        int[] deadlines = new int[Instance.PriorityCount];
        Raise(set, new(BoundCause.Chain), time =>
        {
            for (int priority = 0; priority < deadlines.Length; priority++)
                deadlines[priority] = (set >> priority & 1) == 0 ? Deadlines.None : time;
            return Deadlines.TryMarkUnreachable(instance, deadlines, unreachable);
        });
    }

    private void RaiseByWorkloads(Func<bool> shouldStop)
    {
        var workload = new Workload(instance, DeadlineSets());
        var packings = Packing.For(instance);
        foreach (var resource in BasicResources.Of(instance))
        {
            if (shouldStop())
                return;
            foreach (var packing in packings)
            {
                workload.Measure(resource, packing);
                for (int set = 1; set <= AllWork; set++)
                {
                    if (workload.Total(set) <= resource.Supply(packing, 0, floors[set]))
                        continue;
                    long kept = workload.LeastKept(set);
                    Raise(set, resource.Bottleneck, time => resource.Supply(packing, 0, time) >= kept);
                }
            }
        }
    }

    /// <summary>The ending times that each intervention counts for, unless it is outsourced.</summary>
    private int[] DeadlineSets()
    {
        int[] sets = new int[instance.Count];
        for (int intervention = instance.Count - 1; intervention >= 0; intervention--)
        {
            sets[intervention] = AllWork | 1 << instance.Priority[intervention];
            foreach (int successor in instance.Graph.Successors[intervention])
                sets[intervention] |= instance.MayOutsource[successor] ? 0 : sets[successor];
        }

        return sets;
    }

    private void Raise(int set, Bottleneck bottleneck, Func<int, bool> isEnough)
    {
        if (isEnough(floors[set]))
            return;

        // Some schedule ends by then: one intervention a day, after the last absence.
        long surelyEnough = (long)(Model.Limits.MaxDays + instance.Count) * instance.DayLength;
        int tooEarly = floors[set], enough = instance.Days.Capped(surelyEnough);
        while (enough - tooEarly > 1)
        {
            int middle = tooEarly + (enough - tooEarly) / 2;
            (tooEarly, enough) = isEnough(middle) ? (tooEarly, middle) : (middle, enough);
        }

        (floors[set], bottlenecks[set]) = (enough, bottleneck);
    }

    private LowerBound CheapestOrder()
    {
        int[][] orders = [[0, 1, 2, 3], [1, 0, 2, 3], [0, 2, 1, 3], [1, 2, 0, 3], [2, 0, 1, 3], [2, 1, 0, 3]];
        LowerBound? cheapest = null;
        foreach (int[] order in orders)
        {
            var ends = new EndingTimeBound[Instance.PriorityCount];
            int done = 0;
            foreach (int priority in order)
            {
                done |= 1 << priority;
                int tightest = 1 << priority;
                for (int set = 1; set <= AllWork; set++)
                    tightest = (set & ~done) == 0 && floors[set] > floors[tightest] ? set : tightest;
                ends[priority] = new(Floors[priority], floors[tightest], bottlenecks[tightest]);
            }

            var bound = new LowerBound(instance, [.. ends]);
            if (cheapest is null || bound.Score < cheapest.Score)
                cheapest = bound;
        }

        return cheapest!;
    }
}
