using FtSched.Server.Runs;

namespace FtSched.Server.Queue;

/// <summary>
/// Frees the runs of workers whose heartbeat has stopped, and sees that each waiting run has a turn. Hangfire would
/// hand out a dead worker's job again too, but only after every job that waits.
/// </summary>
internal sealed class QueueKeeper(RunClaims claims, Turns turns, RunEvents events, WorkerCount workers)
{
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    /// <summary>Counting looks needs no agreement between clocks, and leaves out the database's own outages.</summary>
    public const int SilentLooks = 5;

    // Every server and worker adds what it misses, so each adds only so many at a time.
    private const int MostAdded = 50;

    private Dictionary<string, (DateTime? Heartbeat, int Looks)> seen = [];

    public void Look(bool isShared)
    {
        try
        {
            if (isShared)
                Reclaim();
            foreach (var (lane, length, _) in claims.Backlogs().Where(each => each.Length > 0))
            {
                for (long missing = Math.Min(MostAdded, length - turns.Count(lane)); missing > 0; missing--)
                    turns.Add(lane);
            }
        }
        catch (Exception error) when (Turns.IsOutage(error))
        {
            seen = [];
        }
    }

    private void Reclaim()
    {
        var (held, heartbeats) = (claims.Held(), turns.Heartbeats());
        seen = held.Select(run => run.Worker).Union(heartbeats.Keys).ToDictionary(worker => worker, worker =>
        {
            var now = heartbeats.GetValueOrDefault(worker);
            return (now, seen.TryGetValue(worker, out var last) && last.Heartbeat == now ? last.Looks + 1 : 0);
        });
        workers.Live = heartbeats.Keys.Count(worker => seen[worker].Looks < SilentLooks);
        foreach (var (claim, worker) in held.Where(run => seen[run.Worker].Looks >= SilentLooks))
        {
            if (claims.Reclaim(claim))
                events.Reclaimed(claim.Id, worker);
        }
    }
}
