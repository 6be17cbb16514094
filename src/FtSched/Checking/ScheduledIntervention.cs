using FtSched.Model;

namespace FtSched.Checking;

/// <summary>An intervention with its assignment. Its times count from the start of day 1.</summary>
internal sealed class ScheduledIntervention(Intervention intervention, Assignment assignment, int dayLength)
{
    public Intervention Intervention => intervention;

    public int Id => intervention.Id;

    public int Day { get; } = assignment.Day;

    public int Team { get; } = assignment.Team;

    public long Start { get; } = ((assignment.Day - 1L) * dayLength) + assignment.Start;

    public long End => Start + intervention.Duration;
}
