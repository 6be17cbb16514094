using System.ComponentModel;
using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Web.Internal.Views;

/// <summary>An intervention with its place in the schedule.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InterventionView
{
    internal InterventionView(Intervention source) => Source = source;

    internal Intervention Source { get; }

    internal int Id => Source.Id;

    internal int Priority => Source.Priority;

    internal int Duration => Source.Duration;

    /// <summary>By day. None if it is outsourced, or goes to a team that does not exist.</summary>
    internal List<PartView> Parts { get; } = [];

    /// <summary>The team that begins it.</summary>
    internal TeamView? Team => Parts.FirstOrDefault()?.Team;

    /// <summary>The working time by which it ends too late; null if it is on time.</summary>
    internal long? Lateness { get; set; }

    /// <summary>Null while nothing has happened to it.</summary>
    internal WorkRecord? Record { get; set; }

    internal bool IsOutsourced { get; set; }

    internal List<InterventionView> Predecessors { get; } = [];

    internal List<InterventionView> Successors { get; } = [];

    internal List<Violation> Violations { get; } = [];

    /// <summary>The requirements by domain and rising level, without those that a higher level's implies.</summary>
    internal IEnumerable<IGrouping<int, Requirement>> Needs => Source.Requirements
        .Where(need => need.Count > 0 && !Source.Requirements.Any(other =>
            other.Domain == need.Domain && other.Level > need.Level && other.Count >= need.Count))
        .OrderBy(need => (need.Domain, need.Level))
        .GroupBy(need => need.Domain);
}
