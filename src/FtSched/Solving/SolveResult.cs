using System.Collections.Immutable;
using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Solving;

/// <summary>The best schedule of a run. It has passed the checker.</summary>
public sealed class SolveResult
{
    private readonly CheckReport report;

    internal SolveResult(Schedule schedule, CheckReport report)
    {
        Schedule = schedule;
        this.report = report;
    }

    /// <summary>The schedule.</summary>
    public Schedule Schedule { get; }

    /// <summary>Its score and ending times.</summary>
    public Score Score => report.Score;

    /// <summary>The ids of the outsourced interventions, lowest first.</summary>
    public ImmutableArray<int> Outsourced => report.Outsourced;

    /// <summary>What they cost together.</summary>
    public long OutsourcingCost => report.OutsourcingCost;

    /// <summary>No valid schedule has a lower score.</summary>
    public long LowerBound { get; internal init; }

    /// <summary>The share of the score that a better schedule might still save: 1 - lower bound / score.</summary>
    public double Gap => IsOptimal ? 0 : 1 - (double)LowerBound / Score.Total;

    /// <summary>Whether it is proven that no schedule is better.</summary>
    public bool IsOptimal => Score.Total == LowerBound;

    /// <summary>The seed that the run used.</summary>
    public int Seed { get; internal init; }

    /// <summary>The moves tried, over all threads.</summary>
    public long Moves { get; internal init; }

    /// <summary>How long the run took.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>Why it ended.</summary>
    public StopReason StopReason { get; internal init; }

    /// <summary>What the user should know about the run, such as a method that had to finish greedily.</summary>
    public ImmutableArray<string> Notes { get; internal init; } = [];

    /// <summary>The checker's report on the schedule, with its routes and late work.</summary>
    public CheckReport Report => report;
}
