using static System.FormattableString;

namespace FtSched.Cli.Timing;

/// <summary>Shares a time limit out, once the input is read.</summary>
/// <param name="Limit">For the whole process.</param>
/// <param name="Spent">On starting and reading.</param>
/// <param name="Writing">What writing the results is expected to take.</param>
/// <param name="Least">What a first schedule is given, even if that breaks the limit.</param>
internal readonly record struct TimePlan(TimeSpan Limit, TimeSpan Spent, TimeSpan Writing, TimeSpan Least)
{
    /// <summary>On the time of a write, since a machine's other work comes and goes.</summary>
    public const double Margin = 1.2;

    /// <summary>The limit for a solver that writes as it goes, counted from the start of the process.</summary>
    public TimeSpan SolvingEnds => Limit > Spent + Least ? Limit : Spent + Least;

    /// <summary>When the search must have ended, if the writing follows it.</summary>
    public TimeSpan SearchEnds => (this with { Limit = Limit - (Margin * Writing) }).SolvingEnds;

    /// <summary>Null if the limit can hold.</summary>
    public string? Warning => Spent + Least + Writing is var needed && needed <= Limit ? null
        : Invariant($"-t {Limit.TotalSeconds:0.###} is too short for these files. Starting and reading took ")
        + Invariant($"{Spent.TotalSeconds:F1} s, and writing will take about {Writing.TotalSeconds:F1} s, ")
        + Invariant($"so the run may take {needed.TotalSeconds:F1} s, with next to no search.");
}
