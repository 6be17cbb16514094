using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Office;

/// <summary>A schedule, and what in its files was not used.</summary>
public sealed class ScheduleReading
{
    internal ScheduleReading(Schedule schedule, ImmutableArray<Notice> notices) =>
        (Schedule, Notices) = (schedule, notices);

    /// <summary>The schedule, not yet judged.</summary>
    public Schedule Schedule { get; }

    /// <summary>What had no effect on the schedule, and what was assumed.</summary>
    public ImmutableArray<Notice> Notices { get; }
}
