using FtSched.Engine;

namespace FtSched.Literature.Common;

/// <summary>Interventions of one priority that one team does back to back; usually a single one.</summary>
internal sealed record Job(int[] Parts, int Duration, int Priority, Tally Need, int[] Predecessors, int[] Successors);

/// <summary>The jobs that a method schedules, each after its predecessors. Work in no job is outsourced.</summary>
internal sealed class Workload
{
    /// <param name="instance">The problem.</param>
    /// <param name="staff">Its technicians.</param>
    /// <param name="packs">The parts of each job, in an order that puts every predecessor first.</param>
    public Workload(Instance instance, Staff staff, IReadOnlyList<int[]> packs)
    {
        Instance = instance;
        Staff = staff;
        int[] jobOf = new int[instance.Count];
        Array.Fill(jobOf, -1);
        for (int job = 0; job < packs.Count; job++)
            Array.ForEach(packs[job], part => jobOf[part] = job);

        Jobs = [.. packs.Select((parts, job) => new Job(
            parts,
            parts.Sum(part => instance.Duration[part]),
            instance.Priority[parts[0]],
            NeedOf(parts),
            Linked(job, instance.Graph.Predecessors),
            Linked(job, instance.Graph.Successors)))];

        int[] Linked(int job, int[][] links) => [.. packs[job]
            .SelectMany(part => links[part], (_, other) => jobOf[other])
            .Where(other => other >= 0 && other != job)
            .Distinct()];
    }

    public Instance Instance { get; }

    public Staff Staff { get; }

    public Job[] Jobs { get; }

    public int Count => Jobs.Length;

    /// <summary>A job for each intervention that is not outsourced.</summary>
    public static Workload Of(Instance instance, Staff staff, IEnumerable<int> outsourced) => new(
        instance, staff, [.. Enumerable.Range(0, instance.Count).Except(outsourced).Select(part => new[] { part })]);

    /// <summary>For each job, the lowest class among the priorities of itself and of all that waits for it.</summary>
    public int[] Urgencies(int[] classOfPriority)
    {
        int[] urgency = new int[Count];
        for (int job = Count - 1; job >= 0; job--)
        {
            urgency[job] = classOfPriority[Jobs[job].Priority];
            foreach (int successor in Jobs[job].Successors)
                urgency[job] = Math.Min(urgency[job], urgency[successor]);
        }

        return urgency;
    }

    /// <summary>The longest path from each job through successors of its own urgency, itself included.</summary>
    public int[] Tails(int[] urgency, Func<Job, int> length)
    {
        int[] tail = new int[Count];
        for (int job = Count - 1; job >= 0; job--)
        {
            foreach (int successor in Jobs[job].Successors)
                tail[job] = Math.Max(tail[job], urgency[successor] == urgency[job] ? tail[successor] : 0);
            tail[job] += length(Jobs[job]);
        }

        return tail;
    }

    private Tally NeedOf(int[] parts)
    {
        var need = Staff.NewTally();
        foreach (var (cell, count) in parts.SelectMany(part => Instance.Skills.Needs[part]))
            need.Cells[cell] = Math.Max(need.Cells[cell], (short)count);
        return need;
    }
}
