using System.Diagnostics;
using FtSched.Server.Storage;

namespace FtSched.Server.Overview;

/// <summary>A plan's latest version. The summary is null until it has been worked out.</summary>
internal sealed record OverviewRow(long Id, int Version, string Name, DateTimeOffset Saved, PlanSummary? Summary);

/// <summary>All of the caller's plans, summed up.</summary>
internal sealed class PlanOverview(IPlanStore plans, Summaries summaries)
{
    // After an upgrade or an import many are missing. The answer does not wait for them all.
    private const int AlwaysWorkedOut = 10;
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(300);

    public List<OverviewRow> Rows()
    {
        var latest = plans.Latest();
        var clock = Stopwatch.StartNew();
        int missing = 0;
        return [.. latest.Zip(summaries.Of(latest), (version, summary) => new OverviewRow(
            version.Id, version.Version, version.Name, version.Saved, summary
                ?? (++missing <= AlwaysWorkedOut || clock.Elapsed < LongestWait ? summaries.WorkOut(version) : null)))];
    }
}
