using FtSched.Model;

namespace FtSched.Engine;

/// <summary>The parts of the score that add up over the work: driving, outsourcing and lateness.</summary>
internal sealed class Sums
{
    private readonly ProblemDefinition problem;
    private readonly long spentAnyway;

    public Sums(Problem problem, Intervention[] interventions, long spentAnyway)
    {
        (this.problem, this.spentAnyway) = (problem.Definition, spentAnyway);
        PerMetre = problem.Geography.HasTravel ? problem.Definition.TravelWeight / 1000.0 : 0;
        Due = Array.ConvertAll(interventions, each => each.Due is { } due && problem.Definition.LatenessWeight > 0
            ? int.CreateSaturating(problem.Timetable!.DueTime(due))
            : Timing.Never);
        HasDueDates = Due.AsSpan().ContainsAnyExcept(Timing.Never);
    }

    public bool AreZero => PerMetre == 0 && PerCost == 0 && !HasDueDates;

    public double PerMetre { get; }

    public int PerCost => problem.OutsourcingWeight;

    /// <summary>By intervention; <see cref="Timing.Never"/> where being late costs nothing.</summary>
    public int[] Due { get; }

    public bool HasDueDates { get; }

    public long Lateness(int work, int end) =>
        end <= Due[work] ? 0 : problem.LatenessWeight * ((long)problem.DayLength + end - Due[work]);

    /// <summary>As the checker counts them. What every schedule outsources is added here.</summary>
    public long Total(long metres, long spent, Int128 lateness) => long.CreateSaturating(
        ((Int128)metres * problem.TravelWeight / 1000) + ((Int128)(spent + spentAnyway) * PerCost) + lateness);
}
