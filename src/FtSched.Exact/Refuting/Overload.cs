namespace FtSched.Exact.Refuting;

/// <summary>How far the work within a period exceeds a measure's supply; negative if it fits.</summary>
/// <param name="Measure">What is counted.</param>
/// <param name="Period">When.</param>
/// <param name="Rate">The supply that one more point of score would buy, roughly.</param>
/// <param name="Excess">In points of score.</param>
internal readonly record struct Overload(Measure Measure, Period Period, double Rate, double Excess);
