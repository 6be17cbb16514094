using FtSched.Engine;

namespace FtSched.Exact.Refuting;

/// <summary>A case of a proof: what it takes to be outsourced, and what to be kept.</summary>
internal sealed class Choices
{
    private Choices(Instance instance, long[] closureCosts, bool[] outsourced) =>
        (Instance, ClosureCosts, Outsourced) = (instance, closureCosts, outsourced);

    public Instance Instance { get; }

    /// <summary>By intervention, what outsourcing it costs at least; above the budget for all that is kept.</summary>
    public long[] ClosureCosts { get; }

    public bool[] Outsourced { get; }

    /// <summary>The case that holds all schedules.</summary>
    public static Choices Open(Instance instance) => new(instance, Closures.Costs(instance), new bool[instance.Count]);

    /// <summary>The part of this case in which an intervention is kept, and so all that it waits for.</summary>
    public Choices Keeping(int intervention)
    {
        long[] costs = [.. ClosureCosts];
        costs[intervention] = Instance.Budget + 1;
        for (int own = intervention - 1; own >= 0; own--)
        {
            if (Array.Exists(Instance.Graph.Successors[own], successor => costs[successor] > Instance.Budget))
                costs[own] = Instance.Budget + 1;
        }

        return new(Instance, costs, Outsourced);
    }

    /// <summary>The other part, in which it is outsourced with all that waits for it.</summary>
    public Choices Outsourcing(int intervention)
    {
        bool[] outsourced = [.. Outsourced];
        outsourced[intervention] = true;
        for (int own = intervention + 1; own < outsourced.Length; own++)
            outsourced[own] |= Array.Exists(Instance.Graph.Predecessors[own], predecessor => outsourced[predecessor]);
        return new(Instance, ClosureCosts, outsourced);
    }
}
