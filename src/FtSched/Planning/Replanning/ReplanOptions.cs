using System.Collections.Immutable;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>From when to replan, and how calmly.</summary>
public sealed record ReplanOptions
{
    /// <summary>The first day that may change, counted from 1. Nothing before the old schedule's now does.</summary>
    public int FromDay { get; init; } = 1;

    /// <summary>
    /// The local time to replan from. Work under way stays with its team, and teams that have set out stay together and
    /// go on from where they are. It needs a calendar.
    /// </summary>
    public DateTime? Now { get; init; }

    /// <summary>
    /// The percent of the score to give up to keep one percent of the interventions on their day, or to spare about
    /// two percent of the technicians any change; 0.6 by default. With 0, the rest is solved afresh.
    /// </summary>
    public double Calm { get; init; } = 0.6;

    /// <summary>
    /// The ids of work in the past that was not done. Nor then was what waits for it, unless it was reported.
    /// </summary>
    public ImmutableArray<int> NotDone { get; init; } = [];

    /// <summary>
    /// The ids of new work. The old schedule cannot tell it from outsourced work, so without this it stays outsourced
    /// as long as the budget holds; the last in the problem is taken for new first.
    /// </summary>
    public ImmutableArray<int> New { get; init; } = [];

    /// <summary>The limits, seed and threads. Its <see cref="SolveOptions.Start"/> is not used.</summary>
    public SolveOptions Limits { get; init; } = new();

    /// <summary>Whether to spend a fifth of the effort on <see cref="ReplanResult.Alternatives"/>.</summary>
    public bool WithAlternatives { get; init; }

    /// <summary>Is told of each better repair, on a searching thread, so it should return at once.</summary>
    public IProgress<ReplanProgress>? Progress { get; init; }

    /// <summary>
    /// A repair from an earlier run with the same problem, old schedule and options, to go on from. The result is no
    /// worse in score and calm together. One that is not valid for the work that is left is passed over.
    /// </summary>
    public Model.Schedule? Resume { get; init; }
}
