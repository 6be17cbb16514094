using System.Collections.Immutable;
using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>A repaired schedule, which has passed the checker, and how it differs from the old one.</summary>
public sealed class ReplanResult
{
    internal ReplanResult(Problem problem, Schedule old, Schedule schedule)
    {
        Schedule = schedule;
        Report = Checker.Check(problem, schedule);
        if (!Report.IsValid)
            throw new InvalidOperationException($"A bug in replanning broke a rule: {Report.Violations[0]}");
        OldScore = Checker.Check(problem, old).Score;
        var ledger = new Ledger(problem, schedule);

        // Of long work that has begun, only the days that were still to come count.
        Changes = ScheduleChange.Between(
            new(old.Days, old.Assignments.Where(at => ledger.IsOpen(at) || IsWithdrawn(at))),
            new(schedule.Days, ledger.Open));

        bool IsWithdrawn(Assignment at) =>
            ledger.Records[at.InterventionId] is { Status: WorkStatus.Cancelled, Stints: [] }
            && Moments.IsDay(at.Day) && !(ledger.Moments.StartOf(at) < schedule.Now);
    }

    /// <summary>The pins and windows that were overtaken, and are released.</summary>
    public ImmutableArray<Lapse> Lapsed => Report.Lapsed;

    /// <summary>The whole schedule, with the days that stayed.</summary>
    public Schedule Schedule { get; }

    /// <summary>Its score and outsourced work.</summary>
    public CheckReport Report { get; }

    /// <summary>The score of the old schedule's times under the changed problem, as if they were valid.</summary>
    public Score OldScore { get; }

    /// <summary>Each intervention whose day, time or technicians changed. The record is no change.</summary>
    public ImmutableArray<ScheduleChange> Changes { get; }

    /// <summary>The ids of the technicians whose own work changed, lowest first.</summary>
    public ImmutableArray<int> AffectedTechnicians =>
        [.. Changes.SelectMany(change => change.AffectedTechnicians).Distinct().Order()];

    /// <summary>
    /// Up to three repairs to choose from, this one among them: from the one that disturbs the fewest technicians to
    /// the one with the best score. Just this one, unless <see cref="ReplanOptions.WithAlternatives"/> is set.
    /// </summary>
    public ImmutableArray<ReplanResult> Alternatives { get => field.IsDefault ? [this] : field; internal set; }
}
