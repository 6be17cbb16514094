using FtSched.Engine;

namespace FtSched.Exact.Refuting;

/// <summary>
/// An intervention ends by a time, unless the witness (itself, or one that follows it) is outsourced.
/// </summary>
internal readonly record struct Due(int Intervention, int End, int Witness);

/// <summary>When each intervention must end under given deadlines, and what those leave open to outsourcing.</summary>
internal sealed class Windows
{
    private const int MostDuesEach = 8;

    private readonly long[] closureCosts;
    private readonly List<Due> dues = [];

    public Windows(Choices choices, int[] deadlines)
    {
        var instance = Instance = choices.Instance;
        (Choices, closureCosts) = (choices, choices.ClosureCosts);
        Deadlines = [.. deadlines.Select(deadline => Math.Min(deadline, deadlines[Instance.WholeSchedule]))];
        MustOutsource = new bool[instance.Count];
        AreChainsInTime =
            Engine.Deadlines.TryMarkUnreachable(instance, deadlines, MustOutsource) && TryOutsourceChosen();
        if (AreChainsInTime)
            FindDues();
    }

    public Instance Instance { get; }

    public Choices Choices { get; }

    /// <summary>By priority, none later than that of the whole schedule.</summary>
    public int[] Deadlines { get; }

    /// <summary>False if the budget and the choices do not allow outsourcing what its chain makes late.</summary>
    public bool AreChainsInTime { get; }

    public bool[] MustOutsource { get; }

    /// <summary>An intervention's dues are together: the earliest first, then ones that are dearer to escape.</summary>
    public ReadOnlySpan<Due> Dues => System.Runtime.InteropServices.CollectionsMarshal.AsSpan(dues);

    public bool MayOutsource(int intervention) => closureCosts[intervention] <= Instance.Budget;

    /// <summary>For each intervention that lies within the period, the due that is dearest to escape.</summary>
    public List<Due> Within(Period period)
    {
        var within = new List<Due>();
        foreach (var due in Dues)
        {
            if (due.End > period.To || Instance.EarliestStart[due.Intervention] < period.From)
                continue;
            if (within.Count > 0 && within[^1].Intervention == due.Intervention)
                within[^1] = due;
            else
                within.Add(due);
        }

        return within;
    }

    /// <summary>The priority whose deadline is the first at or after a time; the last such, if they tie.</summary>
    public int PriorityEnding(int time)
    {
        int first = Instance.WholeSchedule;
        for (int priority = first - 1; priority >= 0; priority--)
            first = Deadlines[priority] >= time && Deadlines[priority] < Deadlines[first] ? priority : first;
        return first;
    }

    private bool TryOutsourceChosen()
    {
        long cost = 0;
        for (int own = 0; own < MustOutsource.Length; own++)
        {
            if (MustOutsource[own] |= Choices.Outsourced[own])
                cost += MayOutsource(own) ? Instance.Cost[own] : Instance.Budget + 1;
        }

        return cost <= Instance.Budget;
    }

    private void FindDues()
    {
        var ranges = new (int First, int End)[Instance.Count];
        var candidates = new List<Due>();
        for (int own = Instance.Count - 1; own >= 0; own--)
        {
            candidates.Clear();
            int duration = Instance.Duration[own];
            int deadline = Math.Min(
                Deadlines[Instance.Priority[own]],
                Math.Min(Instance.Timing.LastChance(own), Instance.Timing.LatestEnd(own)));
            if (!MustOutsource[own] && deadline != Engine.Deadlines.None)
                candidates.Add(new(own, Instance.Days.FitBackward(deadline, duration) + duration, own));
            foreach (int successor in Instance.Graph.Successors[own])
            {
                foreach (var (_, end, witness) in Dues[ranges[successor].First..ranges[successor].End])
                {
                    int start = Instance.Days.FitBackward(end - Instance.Duration[successor], duration);
                    candidates.Add(new(own, start + duration, witness));
                }
            }

            int first = dues.Count;
            AddUndominated(candidates);
            ranges[own] = (first, dues.Count);
        }
    }

    private void AddUndominated(List<Due> candidates)
    {
        candidates.Sort(static (a, b) => a.End != b.End ? a.End - b.End : a.Witness - b.Witness);
        int first = dues.Count;
        foreach (var due in candidates)
        {
            bool isFirst = dues.Count == first;
            if (!isFirst && closureCosts[due.Witness] <= closureCosts[dues[^1].Witness]
                && (due.Witness != due.Intervention || !MayOutsource(dues[^1].Witness)))
            {
                continue;
            }

            if (!isFirst && (dues[^1].End == due.End || dues.Count - first == MostDuesEach))
                dues[^1] = due;
            else
                dues.Add(due);
        }
    }
}
