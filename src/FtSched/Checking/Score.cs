namespace FtSched.Checking;

/// <summary>A schedule's ending times, in time units from the start of day 1, and their weighted sum.</summary>
/// <param name="Total">The weighted sum, with any travel, outsourcing and lateness; lower is better.</param>
/// <param name="T1">The end of the last scheduled intervention of priority 1, or 0 if there is none.</param>
/// <param name="T2">The same for priority 2.</param>
/// <param name="T3">The same for priority 3.</param>
/// <param name="T4">The end of the whole schedule.</param>
public readonly record struct Score(long Total, long T1, long T2, long T3, long T4);
