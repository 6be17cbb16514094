namespace FtSched.Engine;

/// <summary>A team that has work: its day, its technicians, and its interventions in order.</summary>
internal sealed record DraftTeam(int Day, int[] Members, int[] Work);

/// <summary>
/// An immutable schedule for part of the work. The rest is outsourced or still waiting; whatever follows an outsourced
/// intervention is outsourced too, and paid for.
/// </summary>
internal sealed class Draft
{
    public const int Outsourced = -1;
    public const int Waiting = -2;

    public Draft(Instance instance, int[] start, DraftTeam[] teams)
    {
        Start = start;
        Teams = teams;
        IsWhole = !start.AsSpan().Contains(Waiting);
        for (int intervention = 0; intervention < start.Length; intervention++)
        {
            if (start[intervention] < 0)
                continue;
            int end = start[intervention] + instance.Duration[intervention];
            int priority = instance.Priority[intervention];
            Ends[priority] = Math.Max(Ends[priority], end);
            Ends[Instance.WholeSchedule] = Math.Max(Ends[Instance.WholeSchedule], end);
        }

        for (int priority = 0; priority < Ends.Length; priority++)
            Score += (long)instance.Weights[priority] * Ends[priority];
    }

    /// <summary>
    /// Each intervention's time from the start of day 0, or <see cref="Outsourced"/> or <see cref="Waiting"/>.
    /// </summary>
    public int[] Start { get; }

    public DraftTeam[] Teams { get; }

    /// <summary>t1 to t4.</summary>
    public int[] Ends { get; } = new int[Instance.PriorityCount];

    public long Score { get; }

    public bool IsWhole { get; }

    /// <summary>
    /// Nothing scheduled yet. The outsourced set must be closed under successors and within the budget.
    /// </summary>
    public static Draft Empty(Instance instance, ReadOnlySpan<int> outsourced)
    {
        int[] start = new int[instance.Count];
        start.AsSpan().Fill(Waiting);
        foreach (int intervention in outsourced)
            start[intervention] = Outsourced;
        return new Draft(instance, start, []);
    }
}
