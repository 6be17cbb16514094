using FtSched.Engine;

namespace FtSched.Construction;

/// <summary>
/// Chooses a set to outsource, closed under successors and within the budget, for the lowest estimated score when the
/// priorities are done in a given order.
/// </summary>
internal sealed class OutsourcingPicker(Instance instance, int[] heads)
{
    // Bounds the time per try; a longer chain can still be outsourced from its end.
    private const int MostAddedAtOnce = 64;

    // The starting temperature, as a share of what an intervention in the greedy set gains on average.
    private const double Heat = 0.3;

    // The estimate is rough, so each pick for deadlines errs in another way.
    private const double MostLoyalty = 0.3;
    private const double WorthNoise = 0.1;
    private const double StretchNoise = 0.03;
    private const double UsualStretch = 1.1;
    private const int TriesForDeadlines = 4000;

    private readonly ScoreEstimate estimate = new(instance, heads);
    private readonly int[] affordable =
        [.. Enumerable.Range(0, instance.Count).Where(index => instance.MayOutsource[index])];
    private readonly IndexSet chosen = new(instance.Count);
    private readonly List<int> flipped = [];

    // What outsourcing each is thought to save, against its workload. It changes only while nothing is chosen.
    private readonly double[] worth = new double[instance.Count];
    private long spent;

    /// <summary>The set with the lowest estimated score.</summary>
    /// <param name="order">The priorities, the first to end first.</param>
    /// <param name="stretch">For each priority, how much longer than its workload it is expected to take.</param>
    /// <param name="tries">The length of the annealing.</param>
    /// <param name="rng">Its random choices.</param>
    public (int[] Outsourced, double Estimate) Pick(int[] order, double[] stretch, int tries, Rng rng)
    {
        Clear();
        Array.Fill(worth, 1);
        return Anneal(() => estimate.Score(order, stretch), tries, rng);
    }

    /// <summary>A set that leaves room for some deadlines, if the work packs as tightly as in a draft.</summary>
    /// <param name="order">The priorities, the first to end first.</param>
    /// <param name="deadlines">One per priority. The draft has the work of those that have one.</param>
    /// <param name="draft">Its own set is favoured, since a walk may know better than the estimate.</param>
    /// <param name="price">As in <see cref="ScoreEstimate.Strain"/>.</param>
    /// <param name="rng">Its random choices.</param>
    public int[] PickFor(int[] order, int[] deadlines, Draft draft, double price, Rng rng)
    {
        Clear();
        double loyalty = MostLoyalty * rng.NextFraction();
        for (int each = 0; each < worth.Length; each++)
        {
            bool isOutsourced = draft.Start[each] == Draft.Outsourced;
            worth[each] = Around1(WorthNoise) + (isOutsourced ? loyalty : 0);
            if (isOutsourced)
                Toggle(each);
        }

        double[] stretch = [.. estimate.WorkTimes(order).Select((work, priority) => Around1(StretchNoise)
            * (deadlines[priority] == Deadlines.None ? UsualStretch : draft.Ends[priority] / Math.Max(1, work)))];
        Clear();
        return Anneal(() => estimate.Strain(order, stretch, deadlines, price), TriesForDeadlines, rng).Outsourced;

        double Around1(double range) => 1 + range * (rng.NextFraction() - 0.5);
    }

    private void Clear()
    {
        while (chosen.Count > 0)
            Toggle(chosen.Items[0]);
    }

    /// <summary>
    /// Takes the best buys first, then anneals: add an intervention, and drop others until the budget holds.
    /// </summary>
    private (int[] Outsourced, double Estimate) Anneal(Func<double> judge, int tries, Rng rng)
    {
        double untouched = judge();
        int[] candidates = BestBuysFirst(judge, untouched);
        foreach (int candidate in candidates)
        {
            if (!AddWithSuccessors(candidate) || spent > instance.Budget)
                Undo();
        }

        double current = judge();
        double heat = Heat * (untouched - current) / Math.Max(1, chosen.Count);
        (int[] Outsourced, double Estimate) best = ([.. chosen.Items], current);
        int promising = Math.Min(candidates.Length, 4 * chosen.Count + 20);
        for (int left = promising == 0 ? 0 : tries; left > 0; left--)
        {
            // The ends of chains gain little alone, so some tries go to any candidate.
            bool isClosed = AddWithSuccessors(candidates[rng.Below(left % 2 == 0 ? promising : candidates.Length)]);
            while (isClosed && spent > instance.Budget)
                Flip(FirstOfChain(rng.Pick(chosen.Items)));
            double score = isClosed ? judge() : double.MaxValue;
            if (score > current - heat * left / tries * Math.Log(rng.NextFraction()))
                Undo();
            else if ((current = score) < best.Estimate)
                best = ([.. chosen.Items], current);
        }

        return best;
    }

    private int[] BestBuysFirst(Func<double> judge, double untouched)
    {
        int[] candidates = [.. affordable];
        double[] changePerCost = new double[candidates.Length];
        for (int index = 0; index < candidates.Length; index++)
        {
            AddWithSuccessors(candidates[index]);
            changePerCost[index] = (judge() - untouched) / (spent + 1e-3);
            Undo();
        }

        Array.Sort(changePerCost, candidates);
        return candidates;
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

    /// <summary>
    /// Walks back to a chosen intervention that waits for no other chosen one, so that it can be dropped.
    /// </summary>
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
        estimate.Count(intervention, -sign, worth[intervention]);
        spent += sign * instance.Cost[intervention];
    }
}
