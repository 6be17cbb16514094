using static System.FormattableString;

namespace FtSched.Bounds;

/// <summary>How far a score lies above a lower bound, in the words that the command line and the pages use.</summary>
/// <param name="Score">A valid schedule's score.</param>
/// <param name="Bound">A score that no valid schedule goes below.</param>
public readonly record struct Gap(long Score, long Bound)
{
    /// <summary>Such as <c>Gap 3.1%.</c>: the share of the score above the bound, rounded up.</summary>
    public string Headline => Score <= Bound
        ? "Gap 0%."
        : Invariant($"Gap {Math.Ceiling(1000m * (Score - Bound) / Score) / 10:0.0}%.");

    /// <summary>Such as <c>No schedule is below 3,104.</c></summary>
    public string Meaning => Score <= Bound ? "No schedule is better." : Invariant($"No schedule is below {Bound:N0}.");

    /// <summary>Both sentences.</summary>
    public override string ToString() => $"{Headline} {Meaning}";
}
