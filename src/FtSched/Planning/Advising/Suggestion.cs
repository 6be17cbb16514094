using System.Collections.Immutable;
using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>A changed problem with a checked schedule, and what it gains over the unchanged one.</summary>
public sealed class Suggestion
{
    internal Suggestion(Trial trial, Problem unchanged, Score? before)
    {
        (Changes, Problem, Schedule, Score) = (trial.Changes, trial.Problem, trial.Schedule!, trial.Score);
        Description = string.Join("; ", Changes.Select(change => change.Describe(unchanged)));
        Before = before;
        var old = before ?? Score;
        Gain = old.Total - Score.Total;
        DaysGained = [.. new[] { (old.T1, Score.T1), (old.T2, Score.T2), (old.T3, Score.T3), (old.T4, Score.T4) }
            .Select(ends => (double)ends.Item1 / unchanged.DayLength - (double)ends.Item2 / Problem.DayLength)];
    }

    /// <summary>What to do; empty if two whole problems were compared.</summary>
    public ImmutableArray<Change> Changes { get; }

    /// <summary>The changes in the problem's own names and dates.</summary>
    public string Description { get; }

    /// <summary>The changed problem.</summary>
    public Problem Problem { get; }

    /// <summary>The schedule that shows the gain.</summary>
    public Schedule Schedule { get; }

    /// <summary>Its score.</summary>
    public Score Score { get; }

    /// <summary>The unchanged problem's score after as much effort; null if it has no schedule.</summary>
    public Score? Before { get; }

    /// <summary>How much lower the score is; 0 if that is within the noise, and below 0 for a loss.</summary>
    public long Gain { get; internal init; }

    /// <summary>How many days sooner t1 to t4 are. One may be later, where that pays.</summary>
    public ImmutableArray<double> DaysGained { get; }

    /// <summary>
    /// Whether the better score is below the other problem's lower bound. Otherwise it is only observed.
    /// </summary>
    public bool IsProven { get; internal init; }

    /// <summary>What the changes cost; null if a cost was not given. Moving an absence is free.</summary>
    public long? Cost { get; internal init; }
}
