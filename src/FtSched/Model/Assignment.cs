namespace FtSched.Model;

/// <summary>When an intervention is done, and by which team.</summary>
/// <param name="InterventionId">The intervention.</param>
/// <param name="Day">The day, counted from 1.</param>
/// <param name="Start">The time units from the start of that day.</param>
/// <param name="Team">The team's number on that day, counted from 1.</param>
public readonly record struct Assignment(int InterventionId, int Day, int Start, int Team)
{
    /// <summary>
    /// For work longer than a day, which has an assignment for each of its days: the time units done in this part.
    /// Null for work that is done in one go.
    /// </summary>
    public int? Length { get; init; }
}
