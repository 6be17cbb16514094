using System.Text.Json;
using FtSched.Model;
using FtSched.Planning;
using FtSched.Server.Storage;

namespace FtSched.Server.Week;

/// <summary>Statuses, perhaps with the day that they close. Each has its local time. It is stored as JSON.</summary>
internal sealed record Reported(StatusChange[] Changes, DateOnly? Closes = null)
{
    public WorkPlan ApplyTo(WorkPlan plan)
    {
        var reports = Changes.ToDictionary(each => plan.Problem.WorkCalled(each.Intervention), Report);
        return Closes is { } date
            ? plan.CloseDay(date, reports)
            : reports.Aggregate(plan, (sofar, next) => sofar.Report(next.Key, next.Value));
    }

    private static StatusReport Report(StatusChange change) => new(change.Status, change.At!.Value)
    {
        IsTap = change.IsTap,
        Start = change.Start,
        End = change.End,
        Crew = [.. change.Crew ?? []],
        Reason = change.Reason,
        TimeLeft = change.MinutesLeft is { } left ? TimeSpan.FromMinutes(left) : null,
    };
}

/// <summary>
/// The versions that only reported on the work. They arrive all day, so a run that was started before them takes them
/// in, and neither fails nor undoes them.
/// </summary>
internal sealed class Journal(Database database)
{
    public bool Has(long plan, string? key) => key is not null
        && database.Number($"SELECT count(*) FROM report_keys WHERE plan = {plan} AND name = {key}") > 0;

    public void Remember(long plan, string? key)
    {
        if (key is not null)
            database.Execute($"INSERT INTO report_keys VALUES ({plan}, {key}) ON CONFLICT DO NOTHING");
    }

    public void Add(VersionInfo saved, Reported reported) => database.Execute(
        $"INSERT INTO reports VALUES ({saved.Id}, {saved.Version}, {StoredJson.Write(reported)})");

    /// <summary>Whether nothing but reports and publications was saved after a version.</summary>
    public bool HasAllSince(long plan, int version) => database.Number($"""
        SELECT count(*) FROM versions WHERE plan = {plan} AND number > {version}
          AND number NOT IN (SELECT version FROM reports WHERE plan = {plan} AND version > {version})
        """) == 0;

    /// <summary>A plan that was made from a version, with what has been reported since.</summary>
    public WorkPlan CatchUp(long plan, int version, WorkPlan made) => database.Query(
            $"SELECT body FROM reports WHERE plan = {plan} AND version > {version} ORDER BY version",
            row => JsonSerializer.Deserialize<Reported>(row.GetString(0), StoredJson.Options)!)
        .Select(each => each with
        {
            Changes = Array.FindAll(each.Changes, change => made.Problem.FindWork(change.Intervention) is not null),
        })
        .Aggregate(made, (sofar, next) => next.ApplyTo(sofar));
}
