using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Office;

/// <summary>A problem, and how its files were understood.</summary>
public sealed class ProblemReading
{
    internal ProblemReading(Problem problem, ImmutableArray<Notice> notices, ImmutableArray<SheetReading> sheets) =>
        (Problem, Notices, Sheets) = (problem, notices, sheets);

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>What had no effect on the schedule, and what was assumed.</summary>
    public ImmutableArray<Notice> Notices { get; }

    /// <summary>The columns of each sheet or CSV file that was read; none for JSON and ROADEF files.</summary>
    public ImmutableArray<SheetReading> Sheets { get; }

    /// <summary>The order of day and month, if the files tell it.</summary>
    internal bool? IsDayFirst { get; init; }

    /// <summary>What the user has said that the headings of the interventions mean.</summary>
    internal ImmutableArray<HeadingMeaning> WorkHeadings { get; init; } = [];
}
