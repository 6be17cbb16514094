using System.Collections.Concurrent;
using System.Text.Json;
using FtSched.Server.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace FtSched.Server.Overview;

/// <summary>Keeps a summary of each plan's latest version, so that the overview need not open any plan.</summary>
internal sealed partial class Summaries(
    Database database, IPlanStore plans, ServerOptions options, ILogger<Summaries> logger) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);

    private readonly ConcurrentDictionary<long, (int Version, PlanSummary? Summary)> known = [];

    /// <summary>Null for each that has not been worked out yet.</summary>
    public PlanSummary?[] Of(List<VersionInfo> versions)
    {
        if (!versions.TrueForAll(IsKnown))
            Load();
        return [.. versions.Select(each => known.GetValueOrDefault(each.Id) is var found
            && found.Version >= each.Version ? found.Summary : null)];
    }

    /// <summary>Null if the plan has gone, or cannot be summed up.</summary>
    public PlanSummary? WorkOut(VersionInfo version)
    {
        if (known.GetValueOrDefault(version.Id) is var found && found.Version >= version.Version)
            return found.Summary;
        PlanSummary? summary = null;
        try
        {
            var plan = plans.Get(version.Id, version.Version);
            summary = PlanSummary.Of(plan.Problem, plan.Schedule);
            known[version.Id] = (version.Version, summary);
            Store(version, summary);
        }
        catch (Exception error) when (error is Refusal or StorageException)
        {
            // It was deleted, or the database is away; the next look will tell.
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // One plan must not take the overview, or the server, from all the others.
            known[version.Id] = (version.Version, null);
            LogFailure(logger, error, version.Id);
        }

        return summary;
    }

    // One user's few plans are summed up when the page asks.
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        while (!options.IsOpen && await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                var latest = plans.Latest();
                Of(latest);
                foreach (var version in latest.TakeWhile(_ => !stoppingToken.IsCancellationRequested))
                    WorkOut(version);
            }
            catch (StorageException)
            {
                // The storage's own log has it.
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "Problem {Id} cannot be summed up for the overview.")]
    private static partial void LogFailure(ILogger logger, Exception error, long id);

    private bool IsKnown(VersionInfo version) => known.GetValueOrDefault(version.Id).Version >= version.Version;

    private void Load()
    {
        var rows = database.Query(
            $"SELECT plan, version, body FROM summaries WHERE edition = {PlanSummary.Edition}",
            row => (Plan: row.GetInt64(0), Version: row.GetInt32(1), Body: row.GetString(2)));
        foreach (var row in rows.Where(each => each.Version > known.GetValueOrDefault(each.Plan).Version))
            known[row.Plan] = (row.Version, JsonSerializer.Deserialize<PlanSummary>(row.Body));
    }

    private void Store(VersionInfo version, PlanSummary summary) => database.InTransaction(() =>
        plans.LatestNumber(version.Id) != version.Version ? 0 : database.Execute($"""
            INSERT INTO summaries
            VALUES ({version.Id}, {version.Version}, {PlanSummary.Edition}, {JsonSerializer.Serialize(summary)})
            ON CONFLICT (plan) DO UPDATE
            SET version = excluded.version, edition = excluded.edition, body = excluded.body
            """));
}
