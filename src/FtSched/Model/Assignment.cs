namespace FtSched.Model;

/// <summary>When an intervention is done, and by which team.</summary>
/// <param name="InterventionId">The intervention.</param>
/// <param name="Day">The day, counted from 1.</param>
/// <param name="Start">The time units from the start of that day.</param>
/// <param name="Team">The team's number on that day, counted from 1.</param>
public readonly record struct Assignment(int InterventionId, int Day, int Start, int Team);
