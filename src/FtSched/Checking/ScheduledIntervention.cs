using FtSched.Model;

namespace FtSched.Checking;

/// <summary>An intervention or a part of one, with its assignment. Times count from the start of day 1.</summary>
internal sealed class ScheduledIntervention(Intervention intervention, Assignment assignment, int dayLength)
{
    public Intervention Intervention => intervention;

    public int Id => intervention.Id;

    public int Day { get; } = assignment.Day;

    public int Team { get; } = assignment.Team;

    /// <summary>Its start within its day.</summary>
    public int Time { get; } = assignment.Start;

    public int Length { get; } = assignment.Length ?? intervention.Duration;

    public long Start { get; } = ((assignment.Day - 1L) * dayLength) + assignment.Start;

    public long End => Start + Length;

    /// <summary>The part on the next of its days.</summary>
    public ScheduledIntervention? Next { get; set; }

    public ScheduledIntervention Last => Next is null ? this : Parts.Last();

    public IEnumerable<ScheduledIntervention> Parts
    {
        get
        {
            for (var part = this; part is not null; part = part.Next)
                yield return part;
        }
    }
}
