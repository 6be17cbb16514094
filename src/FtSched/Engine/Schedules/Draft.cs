namespace FtSched.Engine;

/// <summary>A team that has work: its day, its technicians, its interventions in order, and where it meets.</summary>
internal sealed record DraftTeam(int Day, int[] Members, int[] Work, int Meeting = Roads.Depot);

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
        if (!instance.Sums.AreZero)
            Score = long.CreateSaturating((Int128)Score + (Sums = SumsOf(instance)));
    }

    /// <summary>
    /// Each intervention's time from the start of day 0, or <see cref="Outsourced"/> or <see cref="Waiting"/>.
    /// </summary>
    public int[] Start { get; }

    public DraftTeam[] Teams { get; }

    /// <summary>t1 to t4.</summary>
    public int[] Ends { get; } = new int[Instance.PriorityCount];

    public long Score { get; }

    /// <summary>What driving, outsourcing and lateness add to the score.</summary>
    public long Sums { get; }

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

    /// <summary>Whether all teams keep their times. Taking work out can break that: a detour may be quicker.</summary>
    public bool IsTimely(Instance instance) =>
        Array.TrueForAll(Teams, team => MetresOf(team, instance.Timing) is not null);

    private long? MetresOf(DraftTeam team, Timing timing) =>
        team.Work.Length == 0
            ? 0
            : timing.Metres(timing.Hours.ShiftOf(team.Day, team.Members, team.Meeting), team.Work, Start);

    private long SumsOf(Instance instance)
    {
        long metres = instance.Sums.PerMetre == 0 ? 0 : Teams.Sum(team => MetresOf(team, instance.Timing) ?? 0);
        long spent = 0;
        Int128 lateness = 0;
        for (int work = 0; work < Start.Length; work++)
        {
            spent += Start[work] == Outsourced ? instance.Cost[work] : 0;
            lateness += Start[work] < 0 ? 0 : instance.Sums.Lateness(work, Start[work] + instance.Duration[work]);
        }

        return instance.Sums.Total(metres, spent, lateness);
    }
}
