using FtSched.Checking;
using FtSched.Model;
using Microsoft.AspNetCore.Http;

namespace FtSched.Server.Storage;

internal sealed class SqlPlanStore(Database database, Documents documents) : IPlanStore
{
    public List<VersionInfo> Latest() => database.Query(
        $"""
        SELECT versions.* FROM plans JOIN versions
          ON plan = plans.id AND number = (SELECT max(number) FROM versions WHERE plan = plans.id)
        ORDER BY saved DESC
        """,
        Info);

    public List<VersionInfo> Versions(long id, int skip = 0, int take = int.MaxValue) => LatestNumber(id) > 0
        ? database.Query(
            $"SELECT * FROM versions WHERE plan = {id} ORDER BY number DESC LIMIT {take} OFFSET {skip}", Info)
        : throw Refusal.NotFound($"problem {id}");

    public int LatestNumber(long id) =>
        (int)database.Number($"SELECT coalesce(max(number), 0) FROM versions WHERE plan = {id}");

    public Plan Get(long id, int? version = null) => database.Query(
        $"SELECT * FROM versions WHERE plan = {id} AND number = {version ?? LatestNumber(id)}",
        row => (Info: Info(row), Problem: row.GetString(6), Schedule: row[7] as string)) is [var found]
        ? new Plan(found.Info, documents.Problem(found.Problem), documents.Schedule(found.Schedule))
        : throw Refusal.NotFound($"problem {id}{(version is null ? "" : $" of version {version}")}");

    public Plan Create(Problem problem, Schedule? schedule, string note, string? by) => database.InTransaction(
        () => Save(database.Number($"INSERT INTO plans DEFAULT VALUES RETURNING id"), 0, problem, schedule, note, by));

    public Plan Save(long id, int basedOn, Problem problem, Schedule? schedule, string note, string? by)
    {
        long? score = schedule is not null && Checker.Check(problem, schedule) is { IsValid: true } report
            ? report.Score.Total
            : null;
        var info = new VersionInfo(id, basedOn + 1, problem.Name, note, DateTimeOffset.UtcNow, score, by);
        return database.InTransaction(() =>
        {
            if (LatestNumber(id) is var latest && latest != basedOn)
            {
                throw new Refusal(
                    StatusCodes.Status412PreconditionFailed,
                    $"Nothing was saved: this is based on version {basedOn}, but the latest is {latest}.");
            }

            database.Execute($"""
                INSERT INTO versions VALUES ({id}, {info.Version}, {info.Name}, {note}, {info.Saved}, {score},
                  {documents.Put(problem)}, {documents.Put(schedule)}, {by})
                """);
            return new Plan(info, problem, schedule);
        });
    }

    public void Delete(long id) => database.InTransaction(() =>
    {
        if (database.Execute($"DELETE FROM plans WHERE id = {id}") == 0)
            throw Refusal.NotFound($"problem {id}");
        documents.DropUnused();
        return id;
    });

    private static VersionInfo Info(Row row) => new(
        Id: row.GetInt64(0), Version: row.GetInt32(1), Name: row.GetString(2), Note: row.GetString(3),
        Saved: row.GetDateTimeOffset(4), Score: row[5] as long?, SavedBy: row[8] as string);
}
