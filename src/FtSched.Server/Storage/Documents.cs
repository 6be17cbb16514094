using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text.Json;
using FtSched.Model;
using FtSched.Office;

namespace FtSched.Server.Storage;

/// <summary>
/// Stores problems in the JSON form, and schedules by id, so that an invalid one is kept exactly too.
/// </summary>
internal sealed class Documents(Database database)
{
    private const int MostCached = 16;

    private readonly ConcurrentDictionary<string, Problem> cache = [];
    private readonly ConditionalWeakTable<Problem, byte[]> texts = [];

    /// <summary>
    /// The problem as it will be read back: with a calendar, and its ids as the JSON form gives them.
    /// </summary>
    public static Problem Normal(Problem problem) =>
        JsonFormat.ReadProblem(JsonFormat.WriteProblem(problem), "problem");

    public static byte[] Pack(Schedule schedule)
    {
        var stored = new StoredSchedule(
            [.. schedule.Days.Select(Pack)],
            [.. schedule.Assignments.Select(Pack)],
            schedule.Leftovers is { Cancelled: [], Dateless: [], UnknownTechnicians: [], History: [] }
                ? null
                : schedule.Leftovers,
            schedule.Records.IsEmpty ? null : new(schedule.Records),
            schedule.Now);
        byte[] text = JsonSerializer.SerializeToUtf8Bytes(stored, StoredJson.Options);
        if (stored.Records is null)
            return text;

        // Each report saves the whole record once more.
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal))
            zip.Write(text);
        return packed.ToArray();
    }

    public static Schedule Unpack(byte[] body)
    {
        using var bytes = new MemoryStream(body);
        using Stream text = body is [0x1f, 0x8b, ..] ? new GZipStream(bytes, CompressionMode.Decompress) : bytes;
        var (days, work, leftovers, records, now) =
            JsonSerializer.Deserialize<StoredSchedule>(text, StoredJson.Options)!;
        return new(
            days.Select(day => new DayTeams(day.Day, day.NotWorking, day.Teams, day.MeetingPlaces ?? [])),
            work.Select(at => new Assignment(at[0], at[1], at[2], at[3]) { Length = at.Length > 4 ? at[4] : null }))
        {
            Leftovers = leftovers ?? Leftovers.None,
            Records = records?.ToImmutableDictionary() ?? [],
            Now = now,
        };
    }

    public string Put(Problem problem) => Put(texts.GetValue(problem, JsonFormat.WriteProblem));

    public string HashOf(Problem problem) => HashOf(texts.GetValue(problem, JsonFormat.WriteProblem));

    public string? Put(Schedule? schedule) => schedule is null ? null : Put(Pack(schedule));

    public Problem Problem(string hash)
    {
        if (cache.Count > MostCached)
            cache.Clear();
        return cache.GetOrAdd(hash, _ => JsonFormat.ReadProblem(Body(hash), "problem"));
    }

    public Schedule? Schedule(string? hash) => hash is null ? null : Unpack(Body(hash));

    public void DropUnused() => database.Execute($"""
        DELETE FROM documents WHERE hash NOT IN (
          SELECT problem FROM versions UNION SELECT schedule FROM versions WHERE schedule IS NOT NULL
          UNION SELECT problem FROM runs UNION SELECT start FROM runs WHERE start IS NOT NULL)
        """);

    private static StoredDay Pack(DayTeams day)
    {
        string?[] places = [.. Enumerable.Range(1, day.Teams.Length).Select(day.MeetingPlace)];
        return new(
            day.Day,
            [.. day.NotWorking],
            [.. day.Teams.Select(team => team.ToArray())],
            places.Any(place => place is not null) ? places : null);
    }

    private static int[] Pack(Assignment at) => at.Length is { } length
        ? [at.InterventionId, at.Day, at.Start, at.Team, length]
        : [at.InterventionId, at.Day, at.Start, at.Team];

    private static string HashOf(byte[] body) => Convert.ToHexStringLower(SHA256.HashData(body));

    private string Put(byte[] body)
    {
        string hash = HashOf(body);
        database.Execute($"INSERT INTO documents VALUES ({hash}, {body}) ON CONFLICT DO NOTHING");
        return hash;
    }

    private byte[] Body(string hash) =>
        database.Query($"SELECT body FROM documents WHERE hash = {hash}", row => (byte[])row[0]!) is [var body]
            ? body
            : throw Refusal.NotFound("such problem any more");

    // The names of these members, and of those of Leftovers, are part of the stored format.
    private sealed record StoredSchedule(
        StoredDay[] Days, int[][] Work, Leftovers? Leftovers, SortedDictionary<int, WorkRecord>? Records,
        DateTime? Now);

    private sealed record StoredDay(int Day, int[] NotWorking, int[][] Teams, string?[]? MeetingPlaces);
}
