using System.Collections.Immutable;
using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>Which skills are critical, and what would help.</summary>
public sealed class Advice
{
    internal Advice(Problem problem) => Problem = problem;

    /// <summary>The unchanged problem.</summary>
    public Problem Problem { get; }

    /// <summary>Its best schedule, after as much effort as any suggestion had; null if it has none.</summary>
    public Schedule? Schedule { get; internal init; }

    /// <summary>That schedule's score.</summary>
    public Score? Score { get; internal init; }

    /// <summary>Why no schedule exists or was found, if so. The suggestions then each make one possible.</summary>
    public string? Obstacle { get; internal init; }

    /// <summary>No schedule of the unchanged problem scores less.</summary>
    public long LowerBound { get; internal init; }

    /// <summary>A gain up to this may be the search's luck, and counts as none unless it is proven.</summary>
    public long Noise { get; internal init; }

    /// <summary>Demand against supply for each skill that some work needs, and each priority with work.</summary>
    public ImmutableArray<SkillPressure> Pressures { get; internal init; } = [];

    /// <summary>The needed skills that rest on one or two technicians.</summary>
    public ImmutableArray<ScarceSkill> ScarceSkills { get; internal init; } = [];

    /// <summary>For each technician, the dearest to lose first.</summary>
    public ImmutableArray<AbsenceCost> AbsenceCosts { get; internal init; } = [];

    /// <summary>By technician's id: the time units by which their absence is estimated to delay t1 to t4.</summary>
    public ImmutableDictionary<int, ImmutableArray<int>> AbsenceDelays { get; internal init; } = [];

    /// <summary>The changes that gain, the best first.</summary>
    public ImmutableArray<Suggestion> Suggestions { get; internal init; } = [];

    /// <summary>The changes that were solved too, and gained nothing beyond the noise.</summary>
    public ImmutableArray<Change> WithoutGain { get; internal init; } = [];

    /// <summary>
    /// The best few together within <see cref="AdviceOptions.Sum"/>; null without a sum, or if none fits.
    /// </summary>
    public Suggestion? Together { get; internal init; }

    /// <summary>The best score found at the current budget, and at larger ones.</summary>
    public ImmutableArray<BudgetPoint> BudgetCurve { get; internal init; } = [];

    /// <summary>The same scores with their ending times, one for each point.</summary>
    public ImmutableArray<Score> BudgetScores { get; internal init; } = [];
}

/// <summary>The technician-time of one skill's holders, up to one ending time of the current schedule.</summary>
/// <param name="Domain">The domain, counted from 1.</param>
/// <param name="Level">The level; higher ones count too.</param>
/// <param name="Priority">1 to 4, for t1 to t4.</param>
/// <param name="Demand">What the scheduled work needs of them, over the priorities that end by then.</param>
/// <param name="Supply">The time that they are present until then.</param>
public readonly record struct SkillPressure(int Domain, int Level, int Priority, long Demand, long Supply)
{
    /// <summary>Demand over supply, from 0 to 1.</summary>
    public double Share => (double)Demand / Math.Max(1, Supply);
}

/// <summary>A needed skill with one or two holders.</summary>
/// <param name="Domain">The domain, counted from 1.</param>
/// <param name="Level">The level.</param>
/// <param name="TechnicianIds">Who has it.</param>
/// <param name="Interventions">How many interventions need it.</param>
public readonly record struct ScarceSkill(int Domain, int Level, ImmutableArray<int> TechnicianIds, int Interventions);

/// <summary>What it would cost if a technician were absent for the whole schedule.</summary>
/// <param name="TechnicianId">Who.</param>
/// <param name="EstimatedScore">The rise in the score, estimated from workloads and not solved.</param>
/// <param name="BlockedInterventions">How many interventions no team could then do. This is exact.</param>
public readonly record struct AbsenceCost(int TechnicianId, long EstimatedScore, int BlockedInterventions);

/// <summary>The best score found within a budget.</summary>
/// <param name="Budget">The whole budget.</param>
/// <param name="Score">The score.</param>
public readonly record struct BudgetPoint(long Budget, long Score);
