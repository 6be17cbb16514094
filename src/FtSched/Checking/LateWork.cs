namespace FtSched.Checking;

/// <summary>An intervention that ends after it is due. That breaks no rule, but adds to the score.</summary>
/// <param name="InterventionId">Which.</param>
/// <param name="Units">The working time past due, counted from the first date at the earliest.</param>
public readonly record struct LateWork(int InterventionId, long Units);
