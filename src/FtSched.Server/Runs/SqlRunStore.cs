using System.Text.Json;
using FtSched.Model;
using FtSched.Server.Storage;
using FtSched.Server.Week;
using Microsoft.AspNetCore.Http;

namespace FtSched.Server.Runs;

internal sealed class SqlRunStore(
    Database database, Documents documents, IPlanStore plans, WorkerCount workers, ServerOptions options,
    PlanClock clock, Journal journal) : IRunStore
{
    private static readonly JsonSerializerOptions Json = RunJson.Configure(new(JsonSerializerDefaults.Web));

    public RunInfo Add(RunRequest request, Plan plan, bool isFromPage, string? by) => database.InTransaction(() =>
    {
        request.ThrowIfWrong(plan.Problem, plan.Schedule);
        options.SolverNamed(request.Algorithm);
        if (plans.LatestNumber(plan.Info.Id) == 0)
            throw Refusal.NotFound($"problem {plan.Info.Id}");
        string json = JsonSerializer.Serialize(request, Json);
        if (Keyed(plan.Info.Id, request.Key, json) is { } earlier)
            return earlier;
        if (!isFromPage && database.Number($"SELECT count(*) FROM runs WHERE state = 'Waiting'") >= options.QueueLimit)
        {
            throw new Refusal(
                StatusCodes.Status429TooManyRequests, $"{options.QueueLimit} runs wait; try again later.");
        }

        var now = request.Now ?? (request is { Kind: RunKind.Replan, FromDay: null } ? clock.Now(plan.Problem) : null);
        plan = clock.Present(plan, now);
        return Get(database.Number($"""
            INSERT INTO runs (plan, version, request, problem, start, from_page, state, lane, submitted, request_key,
              started_by)
            VALUES ({plan.Info.Id}, {plan.Info.Version}, {json},
              {documents.Put(plan.Problem)}, {documents.Put(plan.Schedule)}, {isFromPage}, 'Waiting',
              {request.LaneFor(isFromPage).ToString()}, {DateTimeOffset.UtcNow}, {request.Key}, {by})
            RETURNING id
            """));
    });

    public RunInfo Get(long id) => Find(id, null, null) is [var run] ? run : throw Refusal.NotFound($"run {id}");

    public List<RunInfo> Find(long? id, long? problemId, RunState? state)
    {
        // What is asked for all day has a query that an index serves, however many runs have ended.
        var sql = (id, problemId, state) switch
        {
            (not null, null, null) => (FormattableString)$"""
                SELECT id, plan, version, request, state, score, lower_bound, error, attempts, accepted_as FROM runs
                WHERE id = {id}
                """,
            (null, not null, not null) => (FormattableString)$"""
                SELECT id, plan, version, request, state, score, lower_bound, error, attempts, accepted_as FROM runs
                WHERE state = {state.ToString()} AND plan = {problemId} ORDER BY id
                """,
            _ => (FormattableString)$"""
                SELECT id, plan, version, request, state, score, lower_bound, error, attempts, accepted_as FROM runs
                WHERE id BETWEEN {id ?? 0} AND {id ?? long.MaxValue}
                  AND plan BETWEEN {problemId ?? 0} AND {problemId ?? long.MaxValue}
                  AND state = coalesce({state?.ToString()}, state) ORDER BY id
                """,
        };
        return database.Query(sql, row => new RunInfo(
            row.GetInt64(0), row.GetInt64(1), row.GetInt32(2), RequestOf(row.GetString(3)).Kind,
            Enum.Parse<RunState>(row.GetString(4)), row[5] as long?, row[6] as long?, row[7] as string,
            database.Health?.Fault ?? workers.Warning, row.GetInt32(8), (int?)(row[9] as long?)));
    }

    public RunInfo? Unsettled(long problemId) => database.Query(
        $"SELECT id FROM runs WHERE plan = {problemId} AND from_page = 1 AND is_settled = 0 ORDER BY id",
        row => row.GetInt64(0)) is [.., long id] ? Get(id) : null;

    public Job Open(long id) => database.Query(
        $"SELECT request, problem, start FROM runs WHERE id = {id}",
        row => (Request: row.GetString(0), Problem: row.GetString(1), Start: row[2] as string)) is [var found]
        ? new Job(
            Get(id),
            RequestOf(found.Request),
            documents.Problem(found.Problem),
            documents.Schedule(found.Start),
            database.Number($"SELECT count(*) FROM runs WHERE id = {id} AND from_page = 1") > 0)
        : throw Refusal.NotFound($"run {id}");

    public long ProvenBound(long problemId, Problem problem) => database.Number($"""
        SELECT coalesce(max(lower_bound), 0) FROM runs
        WHERE plan = {problemId} AND problem = {documents.HashOf(problem)}
        """);

    public Schedule? Schedule(long id) =>
        database.Query($"SELECT schedule FROM runs WHERE id = {id}", row => row[0] as byte[]) is [{ } body]
            ? Documents.Unpack(body)
            : null;

    public string? Result(long id) =>
        database.Query($"SELECT result FROM runs WHERE id = {id}", row => row[0] as string).FirstOrDefault();

    public List<Schedule> Repairs(long id) => Get(id).Kind != RunKind.Replan ? [] : StoredRepairs.Read(
        database.Query($"SELECT advice FROM runs WHERE id = {id}", row => row[0] as string).FirstOrDefault());

    public void Choose(long id, int repair)
    {
        var schedule = Repairs(id).ElementAtOrDefault(repair) ?? throw Refusal.NotFound($"such repair of run {id}");
        long score = Checking.Checker.Check(Open(id).Problem, schedule).Score.Total;
        database.Execute(
            $"UPDATE runs SET schedule = {Documents.Pack(schedule)}, score = {score} WHERE id = {id} AND is_settled = 0");
    }

    public bool Change(long id, RunState from, RunState to, string? error = null) => database.InTransaction(() =>
    {
        bool isChanged = database.Execute($"""
            UPDATE runs SET state = {to.ToString()}, error = {error} WHERE id = {id} AND state = {from.ToString()}
            """) > 0;
        if (isChanged && Get(id) is { Kind: RunKind.Solve, HasEnded: true, Score: not null } run
            && journal.HasAllSince(run.ProblemId, run.Version) && !Open(id).Request.Trial)
        {
            Accept(id, null);
        }

        return isChanged;
    });

    public Plan Accept(long id, int? basedOn, string? by = null) => database.InTransaction(() =>
    {
        var job = Open(id);
        if (!job.Info.HasEnded || Schedule(id) is not { } schedule)
            throw new Refusal(StatusCodes.Status409Conflict, $"Run {id} has not ended with a schedule.");
        if (job.Info.AcceptedAs is { } earlier && basedOn is not null)
        {
            return earlier == plans.LatestNumber(job.Info.ProblemId) ? plans.Get(job.Info.ProblemId, earlier)
                : throw new Refusal(StatusCodes.Status409Conflict, $"Run {id} was already saved as version {earlier}.");
        }

        var (plan, version) = (job.Info.ProblemId, basedOn ?? job.Info.Version);
        if (version <= plans.LatestNumber(plan) && journal.HasAllSince(plan, version))
            version = plans.LatestNumber(plan);
        var made = journal.CatchUp(plan, job.Info.Version, new(job.Problem, schedule));
        database.Execute($"UPDATE runs SET is_settled = 1, accepted_as = {version + 1} WHERE id = {id}");
        string note = job.Info.Kind == RunKind.Replan ? "Replanned" : "Solved";
        by ??= database.Query($"SELECT started_by FROM runs WHERE id = {id}", row => row[0] as string)[0];
        return plans.Save(plan, version, made.Problem, made.Schedule, note, by);
    });

    public bool IsSettled(long id) =>
        database.Number($"SELECT count(*) FROM runs WHERE id = {id} AND is_settled = 1") > 0;

    public void Settle(long id) => database.Execute($"UPDATE runs SET is_settled = 1 WHERE id = {id}");

    private static RunRequest RequestOf(string json) => JsonSerializer.Deserialize<RunRequest>(json, Json)!;

    private RunInfo? Keyed(long problemId, string? key, string request) => database.Query(
        $"SELECT id, request FROM runs WHERE plan = {problemId} AND request_key = {key}",
        row => (Id: row.GetInt64(0), IsSame: JsonSerializer.Serialize(RequestOf(row.GetString(1)), Json) == request))
        switch
    {
        [var (id, isSame)] => isSame ? Get(id)
            : throw new Refusal(StatusCodes.Status409Conflict, $"Run {id} has this key, and other settings."),
        _ => null,
    };
}
