using FtSched.Checking;
using FtSched.Model;
using Microsoft.AspNetCore.Http;
using Microsoft.Data.Sqlite;

namespace FtSched.Server.Storage;

/// <summary>One saved version of a problem. It has a score if it has a valid schedule.</summary>
internal sealed record VersionInfo(long Id, int Version, string Name, string Note, DateTimeOffset Saved, long? Score);

internal sealed record Plan(VersionInfo Info, Problem Problem, Schedule? Schedule);

/// <summary>Each problem with its schedule, as a list of versions that only ever grows.</summary>
internal sealed class Plans(Database database)
{
    public Documents Documents { get; } = new(database);

    public List<VersionInfo> Latest() => database.Query(
        $"SELECT plan, max(number), name, note, saved, score FROM versions GROUP BY plan ORDER BY saved DESC", Info);

    /// <summary>The newest first.</summary>
    public List<VersionInfo> Versions(long id) =>
        database.Query($"SELECT * FROM versions WHERE plan = {id} ORDER BY number DESC", Info) is [_, ..] all
            ? all
            : throw Refusal.NotFound($"problem {id}");

    /// <summary>0 if there is no such problem.</summary>
    public int LatestNumber(long id) =>
        (int)database.Number($"SELECT coalesce(max(number), 0) FROM versions WHERE plan = {id}");

    public Plan Get(long id, int? version = null) => database.Query(
        $"SELECT * FROM versions WHERE plan = {id} AND number = {version ?? LatestNumber(id)}",
        row => (Info: Info(row), Problem: row.GetString(6), Schedule: row[7] as string)) is [var found]
        ? new Plan(found.Info, Documents.Problem(found.Problem), Documents.Schedule(found.Schedule))
        : throw Refusal.NotFound($"problem {id}{(version is null ? "" : $" of version {version}")}");

    public Plan Create(Problem problem, Schedule? schedule, string note) => database.InTransaction(
        () => Save(database.Number($"INSERT INTO plans DEFAULT VALUES RETURNING id"), 0, problem, schedule, note));

    /// <summary>Adds a version, unless another was saved since the one that this is based on.</summary>
    public Plan Save(long id, int basedOn, Problem problem, Schedule? schedule, string note)
    {
        long? score = schedule is not null && Checker.Check(problem, schedule) is { IsValid: true } report
            ? report.Score.Total
            : null;
        var info = new VersionInfo(id, basedOn + 1, problem.Name, note, DateTimeOffset.UtcNow, score);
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
                  {Documents.Put(problem)}, {Documents.Put(schedule)})
                """);
            return new Plan(info, problem, schedule);
        });
    }

    public void Delete(long id) => database.InTransaction(() =>
    {
        if (database.Execute($"DELETE FROM plans WHERE id = {id}") == 0)
            throw Refusal.NotFound($"problem {id}");
        Documents.DropUnused();
        return id;
    });

    private static VersionInfo Info(SqliteDataReader row) => new(
        Id: row.GetInt64(0), Version: row.GetInt32(1), Name: row.GetString(2), Note: row.GetString(3),
        Saved: row.GetDateTimeOffset(4), Score: row[5] as long?);
}
