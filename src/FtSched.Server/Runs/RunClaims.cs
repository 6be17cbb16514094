using FtSched.Model;
using FtSched.Server.Storage;

namespace FtSched.Server.Runs;

/// <summary>The order in which waiting runs are served.</summary>
internal enum RunLane
{
    /// <summary>Begun by a worker that has gone.</summary>
    Resumed,
    Planner,
    Batch,
}

/// <summary>A worker's right to one run. Once the run is given to another, nothing written under it counts.</summary>
internal sealed record Claim(long Id, string Token, TimeSpan Spent, TimeSpan? Waited);

internal sealed record Backlog(RunLane Lane, long Length, DateTimeOffset? Oldest);

/// <summary>Who has which run. A call that threw a <see cref="StorageException"/> can be made again.</summary>
internal sealed class RunClaims(Database database, IRunStore store)
{
    // A run that takes its worker down must not take them all.
    public const int MostLosses = 3;

    public static string CancelTopic(long id) => $"cancel {id}";

    /// <summary>Plans take turns: first those with the fewest runs under way, then that served longest ago.</summary>
    public Claim? Take(RunLane lane, string worker, string token) => database.InTransaction(() =>
    {
        // The answer to an earlier try may have been lost.
        if (Find(token) is { } taken)
            return taken;
        database.Execute($"""
            UPDATE runs SET state = 'Running', worker = {worker}, claim = {token}, attempts = attempts + 1,
              turn = (SELECT coalesce(max(turn), 0) + 1 FROM runs)
            WHERE id = (
              SELECT head FROM (
                SELECT plan, min(id) AS head FROM runs
                WHERE state = 'Waiting' AND lane = {lane.ToString()} GROUP BY plan
              ) AS heads
              ORDER BY (SELECT count(*) FROM runs WHERE state = 'Running' AND plan = heads.plan),
                (SELECT coalesce(max(turn), 0) FROM runs WHERE plan = heads.plan), head
              LIMIT 1)
            """);
        return Find(token);
    });

    /// <summary>Stores the time used so far. False if the run is cancelled, deleted, or another's by now.</summary>
    public bool MayGoOn(Claim claim, TimeSpan spent) => database.Execute($"""
        UPDATE runs SET spent = {spent.TotalSeconds}
        WHERE id = {claim.Id} AND claim = {claim.Token} AND is_cancelled = 0
        """) > 0;

    public void Keep(Claim claim, Schedule schedule, long score, long? lowerBound) => database.Execute($"""
        UPDATE runs SET schedule = {Documents.Pack(schedule)}, score = {score}, lower_bound = {lowerBound}
        WHERE id = {claim.Id} AND claim = {claim.Token}
        """);

    public bool End(Claim claim, RunState state, string? error = null, RunOutcome? outcome = null) =>
        database.InTransaction(() => database.Execute($"""
            UPDATE runs SET claim = NULL, result = {outcome?.Json}, advice = {outcome?.ForPage}
            WHERE id = {claim.Id} AND claim = {claim.Token}
            """) > 0
            && store.Change(claim.Id, RunState.Running, IsCancelled(claim.Id) ? RunState.Cancelled : state, error));

    /// <summary>Lets any worker go on with it, unless it was cancelled meanwhile.</summary>
    public bool HandBack(Claim claim) => database.InTransaction(() =>
        database.Execute($"UPDATE runs SET lane = 'Resumed' WHERE id = {claim.Id} AND claim = {claim.Token}") > 0
        && End(claim, RunState.Waiting));

    /// <summary>Takes a run away from a worker that is gone. False if another server was first.</summary>
    public bool Reclaim(Claim claim) => database.InTransaction(() => database.Query(
        $"UPDATE runs SET losses = losses + 1 WHERE id = {claim.Id} AND claim = {claim.Token} RETURNING losses",
        row => row.GetInt64(0)) is [var losses]
        && (losses < MostLosses
            ? HandBack(claim)
            : End(claim, RunState.Failed, $"{MostLosses} workers were lost during this run; check their memory.")));

    /// <summary>
    /// For when the only server has ended: a run keeps its best schedule, or waits again if it has none or is a replan,
    /// which is of no use without its list of changes.
    /// </summary>
    public bool Interrupt(long id, RunOutcome? outcome = null) => database.InTransaction(() =>
    {
        database.Execute($"""
            UPDATE runs SET claim = NULL, result = {outcome?.Json}, advice = {outcome?.ForPage}
            WHERE id = {id} AND state = 'Running'
            """);
        bool isOfUse = store.Find(id, null, null) is [{ Score: not null } run]
            && (run.Kind != RunKind.Replan || outcome is not null);
        var state = IsCancelled(id) ? RunState.Cancelled : isOfUse ? RunState.Interrupted : RunState.Waiting;
        return store.Change(id, RunState.Running, state);
    });

    /// <summary>Ends a waiting run at once, and tells the worker of one under way.</summary>
    public void Cancel(long id) => database.InTransaction(() =>
    {
        if (database.Execute($"UPDATE runs SET is_cancelled = 1 WHERE id = {id} AND state = 'Running'") > 0)
            database.Announce(CancelTopic(id));
        return store.Change(id, RunState.Waiting, RunState.Cancelled);
    });

    public List<(Claim Claim, string Worker)> Held() => database.Query(
        $"SELECT id, claim, worker FROM runs WHERE state = 'Running' AND claim IS NOT NULL ORDER BY id",
        row => (new Claim(row.GetInt64(0), row.GetString(1), TimeSpan.Zero, null), row.GetString(2)));

    /// <summary>One for each lane.</summary>
    public List<Backlog> Backlogs()
    {
        var found = database.Query(
            $"SELECT lane, count(*), min(submitted) FROM runs WHERE state = 'Waiting' GROUP BY lane",
            row => new Backlog(
                Enum.Parse<RunLane>(row.GetString(0)), row.GetInt64(1),
                row.IsDBNull(2) ? null : row.GetDateTimeOffset(2)));
        return [.. Enum.GetValues<RunLane>()
            .Select(lane => found.Find(each => each.Lane == lane) ?? new(lane, 0, null))];
    }

    public string? AdviceHtml(long id) =>
        database.Query($"SELECT advice FROM runs WHERE id = {id}", row => row[0] as string).FirstOrDefault();

    private bool IsCancelled(long id) =>
        database.Number($"SELECT count(*) FROM runs WHERE id = {id} AND is_cancelled = 1") > 0;

    private Claim? Find(string token) => database.Query(
        $"SELECT id, spent, submitted, attempts FROM runs WHERE state = 'Running' AND claim = {token}",
        row => new Claim(
            row.GetInt64(0), token, TimeSpan.FromSeconds(row.GetDouble(1)),
            row.IsDBNull(2) || row.GetInt64(3) > 1 ? null : DateTimeOffset.UtcNow - row.GetDateTimeOffset(2)))
        .FirstOrDefault();
}
