using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Planning;

/// <summary>Another place for one intervention, which moves no other work and has passed the checker.</summary>
public sealed class Alternative
{
    internal Alternative(Schedule schedule, int interventionId, long scoreChange)
    {
        Schedule = schedule;
        ScoreChange = scoreChange;
        (Place, TechnicianIds) = ScheduleChange.Places(schedule).GetValueOrDefault(interventionId, (null, []));
    }

    /// <summary>The whole schedule with this change.</summary>
    public Schedule Schedule { get; }

    /// <summary>The place in that schedule; null for outsourcing it.</summary>
    public Assignment? Place { get; }

    /// <summary>Who would do it.</summary>
    public ImmutableArray<int> TechnicianIds { get; }

    /// <summary>What it adds to the score; below 0 for a gain.</summary>
    public long ScoreChange { get; }

    /// <summary>Its day, time and technicians in words, or "Outsourced".</summary>
    public string Describe(Labels labels) => labels.Assignment(Place, TechnicianIds);
}
