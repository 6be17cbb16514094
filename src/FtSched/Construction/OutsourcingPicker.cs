namespace FtSched.Construction;

/// <summary>
/// Chooses a set to outsource, closed under successors and within the budget, that takes away the most work. Work counts
/// by the weights of the ending times that it would delay, when the priorities are done in a given order.
/// </summary>
internal sealed class OutsourcingPicker
{
    // Bounds the time per try; a longer chain can still be outsourced from its end.
    private const int MostAddedAtOnce = 64;

    // The starting temperature, as a share of the mean value in the greedy set.
    private const double Heat = 0.15;

    private readonly Instance instance;
    private readonly double[] value;
    private readonly int[] candidates;
    private readonly IndexSet chosen;
    private readonly List<int> flipped = [];
    private double chosenValue;
    private long spent;

    public OutsourcingPicker(Instance instance, int[] heads, int[] order)
    {
        this.instance = instance;
        chosen = new IndexSet(instance.Count);
        double[] delayed = new double[Instance.PriorityCount];
        double weights = 0;
        for (int place = order.Length - 1; place >= 0; place--)
            delayed[order[place]] = weights += instance.Weights[order[place]];
        value = new double[instance.Count];
        for (int index = 0; index < value.Length; index++)
            value[index] = delayed[instance.Priority[index]] * instance.Duration[index] * heads[index];
        candidates = [.. Enumerable.Range(0, instance.Count).Where(index => instance.MayOutsource[index])];
    }

    /// <summary>Takes interventions, each with its successors, in order of value for money.</summary>
    public ReadOnlySpan<int> PickGreedily()
    {
        double[] costPerValue = new double[candidates.Length];
        for (int index = 0; index < candidates.Length; index++)
        {
            AddWithSuccessors(candidates[index]);
            costPerValue[index] = spent / (chosenValue + 1);
            Undo();
        }

        Array.Sort(costPerValue, candidates);
        foreach (int candidate in candidates)
        {
            if (!AddWithSuccessors(candidate) || spent > instance.Budget)
                Undo();
        }

        return chosen.Items;
    }

    /// <summary>Improves the greedy set by annealing: add an intervention, and drop others until the budget holds.</summary>
    public ReadOnlySpan<int> PickByAnnealing(Rng rng, int tries)
    {
        int[] best = [.. PickGreedily()];
        double bestValue = chosenValue, heat = Heat * chosenValue / Math.Max(1, chosen.Count);

        // Only the better buys stand a chance, and they come first.
        int promising = Math.Min(candidates.Length, 6 * chosen.Count + 20);
        for (int left = promising == 0 ? 0 : tries; left > 0; left--)
        {
            double floor = chosenValue + heat * left / tries * Math.Log(rng.NextFraction());
            bool isClosed = AddWithSuccessors(candidates[rng.Below(promising)]);
            while (isClosed && spent > instance.Budget && chosenValue >= floor)
                Flip(FirstOfChain(rng.Pick(chosen.Items)));
            if (!isClosed || chosenValue < floor)
                Undo();
            else if (chosenValue > bestValue)
                (best, bestValue) = ([.. chosen.Items], chosenValue);
        }

        return best;
    }

    /// <summary>Begins a step that <see cref="Undo"/> takes back. False if the successors were too many.</summary>
    private bool AddWithSuccessors(int intervention)
    {
        flipped.Clear();
        if (!chosen.Contains(intervention))
            Flip(intervention);
        for (int next = 0; next < flipped.Count; next++)
        {
            foreach (int successor in instance.Graph.Successors[flipped[next]])
            {
                if (flipped.Count > MostAddedAtOnce)
                    return false;
                if (!chosen.Contains(successor))
                    Flip(successor);
            }
        }

        return true;
    }

    /// <summary>Walks back to a chosen intervention that waits for no other chosen one, so that it can be dropped.</summary>
    private int FirstOfChain(int intervention)
    {
        for (int index = 0; index < instance.Graph.Predecessors[intervention].Length; index++)
        {
            int predecessor = instance.Graph.Predecessors[intervention][index];
            if (chosen.Contains(predecessor))
                (intervention, index) = (predecessor, -1);
        }

        return intervention;
    }

    private void Flip(int intervention)
    {
        Toggle(intervention);
        flipped.Add(intervention);
    }

    private void Undo()
    {
        foreach (int intervention in flipped)
            Toggle(intervention);
    }

    private void Toggle(int intervention)
    {
        int sign = chosen.Contains(intervention) ? -1 : 1;
        if (sign > 0)
            chosen.Add(intervention);
        else
            chosen.Remove(intervention);
        chosenValue += sign * value[intervention];
        spent += sign * instance.Cost[intervention];
    }
}
