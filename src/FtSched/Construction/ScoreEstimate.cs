using FtSched.Engine;

namespace FtSched.Construction;

/// <summary>
/// Guesses the score from what is outsourced, without scheduling: each priority ends when the staff has worked off all
/// that comes up to it in the order, or when its longest chain ends.
/// </summary>
internal sealed class ScoreEstimate
{
    // Resource 0 is the whole staff; the others are the holders of the cells in most demand.
    private const int MostResources = 8;

    // The price of work doubles with each 3.5% by which it passes its deadline. A chain that passes it is dearer still.
    private const double Steepness = 20;
    private const double ChainMarkup = 10;

    private readonly Instance instance;
    private readonly int resources;
    private readonly double[] demand;
    private readonly double[] load;
    private readonly ChainEnds[] chains;

    public ScoreEstimate(Instance instance, int[] heads)
    {
        this.instance = instance;
        var skills = instance.Skills;
        int[] cells = BusiestCells(instance);
        resources = cells.Length + 1;
        demand = new double[instance.Count * resources];
        load = new double[Instance.PriorityCount * resources];
        chains = [.. Enumerable.Range(0, Instance.PriorityCount).Select(priority => new ChainEnds(instance, priority))];
        for (int intervention = 0; intervention < instance.Count; intervention++)
        {
            double duration = instance.Duration[intervention];
            var row = demand.AsSpan(intervention * resources, resources);
            row[0] = duration * heads[intervention] / instance.TechnicianCount;
            foreach (var (cell, count) in skills.Needs[intervention])
            {
                for (int index = 0; index < cells.Length; index++)
                {
                    if (skills.Implies(cell, cells[index]))
                    {
                        row[index + 1] =
                            Math.Max(row[index + 1], duration * count / skills.Holders[cells[index]].Length);
                    }
                }
            }

            Count(intervention, 1);
        }
    }

    /// <summary>Counts an intervention in, with 1, or out, with -1, as so many times its work.</summary>
    public void Count(int intervention, int sign, double worth = 1)
    {
        int priority = instance.Priority[intervention];
        for (int resource = 0; resource < resources; resource++)
            load[priority * resources + resource] += sign * worth * demand[intervention * resources + resource];
        chains[priority].Count(intervention, sign);
    }

    /// <param name="order">The priorities, the first to end first.</param>
    /// <param name="stretch">For each priority, how much longer than its workload it is expected to take.</param>
    public double Score(int[] order, double[] stretch)
    {
        Span<double> total = stackalloc double[MostResources];
        double score = 0, latest = 0;
        foreach (int priority in order)
        {
            double chain = chains[priority].Longest();
            double work = stretch[priority] * TimeWith(priority, total);
            double end = chain == 0 ? 0 : Math.Max(chain, work) + 0.05 * Math.Min(chain, work);
            latest = Math.Max(latest, end);
            score += instance.Weights[priority] * (priority == Instance.WholeSchedule ? latest : end);
        }

        return score;
    }

    /// <summary>By priority: how long the work up to it takes, chains apart.</summary>
    public double[] WorkTimes(int[] order)
    {
        Span<double> total = stackalloc double[MostResources];
        double[] times = new double[Instance.PriorityCount];
        foreach (int priority in order)
            times[priority] = TimeWith(priority, total);
        return times;
    }

    /// <summary>The score of the priorities without a deadline, and a steep price for nearing the others'.</summary>
    /// <param name="order">The priorities, the first to end first.</param>
    /// <param name="stretch">For each priority, how much longer than its workload it is expected to take.</param>
    /// <param name="deadlines">One per priority.</param>
    /// <param name="price">For each time unit of work, where that just fills the time to its deadline.</param>
    public double Strain(int[] order, double[] stretch, int[] deadlines, double price)
    {
        Span<double> total = stackalloc double[MostResources];
        double strain = 0;
        foreach (int priority in order)
        {
            double work = stretch[priority] * TimeWith(priority, total), chain = chains[priority].Longest();
            double time = Math.Max(1, deadlines[priority]), chainOverrun = Math.Max(0, chain - time);
            strain += deadlines[priority] == Deadlines.None
                ? instance.Weights[priority] * Math.Max(work, chain)
                : price * (time * Math.Pow(work / time, Steepness) / Steepness + ChainMarkup * chainOverrun);
        }

        return strain;
    }

    /// <summary>Adds a priority's work to each resource's total, and returns when all of it is done.</summary>
    private double TimeWith(int priority, Span<double> total)
    {
        // The 8-norm is near the busiest resource's time, and a little more where several are nearly as busy.
        double powers = 0;
        for (int resource = 0; resource < resources; resource++)
        {
            double time = total[resource] += load[priority * resources + resource];
            time *= time;
            time *= time;
            powers += time * time;
        }

        return Math.Sqrt(Math.Sqrt(Math.Sqrt(powers)));
    }

    private static int[] BusiestCells(Instance instance)
    {
        var skills = instance.Skills;
        double[] asked = new double[skills.Count];
        for (int intervention = 0; intervention < instance.Count; intervention++)
        {
            foreach (var (cell, count) in skills.Needs[intervention])
                asked[cell] += (double)instance.Duration[intervention] * count;
        }

        double Pressure(int cell) =>
            Enumerable.Range(0, skills.Count).Sum(other => skills.Implies(other, cell) ? asked[other] : 0)
            / skills.Holders[cell].Length;
        return [.. Enumerable.Range(1, skills.Count - 1).OrderByDescending(Pressure).Take(MostResources - 1)];
    }

    /// <summary>The earliest ends of one priority's interventions, and how many of each are still in.</summary>
    private sealed class ChainEnds
    {
        private readonly int[] ends;
        private readonly int[] levelOf;
        private readonly int[] all;
        private readonly int[] remaining;
        private int top;

        public ChainEnds(Instance instance, int priority)
        {
            int[] members =
                [.. Enumerable.Range(0, instance.Count).Where(index => instance.Priority[index] == priority)];
            ends = [0, .. members.Select(instance.EarliestEnd).Distinct()];
            Array.Sort(ends);
            levelOf = new int[instance.Count];
            all = new int[ends.Length];
            remaining = new int[ends.Length];
            foreach (int member in members)
                all[levelOf[member] = Array.BinarySearch(ends, instance.EarliestEnd(member))]++;
        }

        public void Count(int intervention, int sign)
        {
            remaining[levelOf[intervention]] += sign;
            top = Math.Max(top, levelOf[intervention]);
        }

        /// <summary>
        /// Falls a little with each of the last ones that goes, which leads a search across the plateau.
        /// </summary>
        public double Longest()
        {
            while (top > 0 && remaining[top] == 0)
                top--;
            return top == 0
                ? 0
                : ends[top] - (ends[top] - ends[top - 1]) * 0.7 * (1 - (double)remaining[top] / all[top]);
        }
    }
}
