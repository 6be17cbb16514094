namespace FtSched.Engine;

/// <summary>What the tours of one schedule share: which tour has each intervention, and when it ends there.</summary>
internal sealed class TourTable(Instance instance)
{
    // How far to look past successors that have no tour, for those that have one.
    private const int MostStepsAhead = 3;

    public Instance Instance { get; } = instance;

    public TimePrices Prices { get; } = new(instance);

    /// <summary>Null for work that is in none.</summary>
    public Tour?[] TourOf { get; } = new Tour?[instance.Count];

    public int[] End { get; } = new int[instance.Count];

    public int Start(int work) => End[work] - Instance.Duration[work];

    /// <summary>When its predecessors in other tours have ended. Within a tour, the order sees to that.</summary>
    public int Ready(int work, Tour? own)
    {
        int ready = 0;
        foreach (int predecessor in Instance.Graph.Predecessors[work])
            ready = TourOf[predecessor] is { } tour && tour != own ? Math.Max(ready, End[predecessor]) : ready;
        return ready;
    }

    /// <summary>When its successors in other tours start, less the time for any between that wait for a tour.</summary>
    public int Due(int work, Tour? own, Func<int, bool>? waits = null, int steps = MostStepsAhead)
    {
        int due = Timing.Never;
        foreach (int successor in Instance.Graph.Successors[work])
        {
            if (TourOf[successor] is { } tour)
                due = tour == own ? due : Math.Min(due, Start(successor));
            else if (steps > 0 && waits?.Invoke(successor) == true)
                due = Math.Min(due, Before(successor, Due(successor, null, waits, steps - 1)));
        }

        return due;
    }

    private int Before(int work, int due) =>
        Math.Min(due, Instance.Timing.LastChance(work)) is var end && end == Timing.Never
            ? end
            : end - Instance.Duration[work];
}
